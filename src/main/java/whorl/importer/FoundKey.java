package whorl.importer;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.App;
import whorl.model.Bytes;
import whorl.model.Certificate;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.KnownKeys;
import whorl.model.Role;
import whorl.model.Spellings;
import whorl.model.Texts;

/**
 * A certificate met in a file.
 *
 * @param role what the file says or strongly suggests about its use
 * @param app the package that the file ties it to
 * @param encoded the whole certificate, where the file has it
 */
@RecordBuilder
public record FoundKey(
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        @Nullable String name,
        @Nullable String subject,
        @Nullable Instant expires,
        @Nullable Role role,
        @Nullable String app,
        @Nullable Bytes encoded) {
    @Deprecated
    public FoundKey(
            @Nullable Fingerprint sha1,
            @Nullable Fingerprint sha256,
            @Nullable String name,
            @Nullable String subject,
            @Nullable Instant expires,
            @Nullable Role role,
            @Nullable String app) {
        this(sha1, sha256, name, subject, expires, role, app, null);
    }

    /** For its own app, or else for the given one. */
    public List<Finding.Value> spellings(@Nullable String packageName) {
        return Spellings.of(sha1, sha256, encoded, app != null ? app : packageName);
    }

    public static FoundKey of(Certificate certificate, @Nullable String name, @Nullable String app) {
        return new FoundKey(
                certificate.sha1(),
                certificate.sha256(),
                name,
                certificate.subject(),
                certificate.expires(),
                KnownKeys.isDebug(certificate.subject()) ? Role.DEBUG : null,
                app,
                certificate.encoded());
    }

    public static FoundKey of(Fingerprint hash) {
        FoundKeyBuilder key = FoundKeyBuilder.builder();
        return (hash.isSha1() ? key.sha1(hash) : key.sha256(hash)).build();
    }

    public Key asKey(App owner, Role use) {
        return (Key) FactKind.KEY.parse(
                new Key(owner.project(), owner.id(), use, sha1, sha256, name, subject, expires).fields());
    }

    public FoundKey withRole(@Nullable Role use) {
        return FoundKeyBuilder.builder(this).role(use).build();
    }

    /** With the role that its alias or its file's name shows, as Android's tools and Play Console give them. */
    FoundKey withRoleFrom(String file) {
        String names = Texts.lower(name + " " + file.substring(file.lastIndexOf('/') + 1));
        if (role != null) {
            return this;
        }
        if (names.contains("androiddebugkey")) {
            return withRole(Role.DEBUG);
        }
        if (names.contains("deployment_cert") || (names.contains("hybrid_") && names.contains("_cert"))) {
            return withRole(Role.PLAY);
        }
        return names.contains("upload_cert") ? withRole(Role.UPLOAD) : this;
    }
}

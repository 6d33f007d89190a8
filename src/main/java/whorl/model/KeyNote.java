package whorl.model;

import static java.util.Objects.requireNonNull;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a team knows of a certificate, whatever it signs.
 *
 * @param holder whose key it is; its field is named "owner"
 * @param retired from when on it must sign nothing
 */
@RecordBuilder
public record KeyNote(
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        @Nullable String holder,
        @Nullable String notes,
        @Nullable Instant retired)
        implements Fact {
    static final List<Field> FIELDS = List.of(
            Key.SHA1,
            Field.text("sha256", text -> Fingerprint.parseSha256(text).toString()),
            Field.text("owner"),
            Field.text("notes"),
            Field.text("retired", text -> Names.instant(text).toString()));

    static KeyNote from(Fields fields) {
        return new KeyNote(
                fields.optional("sha1", Fingerprint::parse),
                fields.optional("sha256", Fingerprint::parse),
                fields.optional("owner"),
                fields.optional("notes"),
                fields.optional("retired", Names::instant));
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("sha1", sha1)
                .set("sha256", sha256)
                .set("owner", holder)
                .set("notes", notes)
                .set("retired", retired);
    }

    @Override
    public void validate() {
        if (sha1 == null && sha256 == null) {
            throw new Field.Invalid("sha1", "a key needs its SHA-1 or its SHA-256");
        }
    }

    /** The SHA-1 where it is known. */
    public Fingerprint fingerprint() {
        return requireNonNull(sha1 != null ? sha1 : sha256);
    }

    /** Whether one of the given hashes is this certificate's. */
    public boolean is(@Nullable Fingerprint otherSha1, @Nullable Fingerprint otherSha256) {
        return (sha1 != null && sha1.equals(otherSha1)) || (sha256 != null && sha256.equals(otherSha256));
    }

    @Override
    public FactKind kind() {
        return FactKind.KEY_NOTE;
    }

    @Override
    public String ref() {
        return "key-note " + fingerprint().hex();
    }

    @Override
    public @Nullable String owner() {
        return null;
    }

    @Override
    public String project() {
        return "";
    }

    @Override
    public String title() {
        return "note on the key " + fingerprint();
    }
}

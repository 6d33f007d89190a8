package whorl.model;

import static java.util.Objects.requireNonNull;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signing certificate of an Android app, known by either hash or in full. Holding a key does not register it. */
@RecordBuilder
public record Key(
        String project,
        String app,
        Role role,
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        @Nullable String name,
        @Nullable String subject,
        @Nullable Instant expires)
        implements Fact {
    static final Field SHA1 =
            Field.text("sha1", text -> Fingerprint.parseSha1(text).toString());
    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.text("app", Names::packageName).needed(),
            Field.choice("role", Role.class),
            SHA1,
            Field.text("sha256", text -> Fingerprint.parseSha256(text).toString()),
            Field.text("name"),
            Field.text("subject"),
            Field.text("expires", text -> Names.instant(text).toString()));

    static Key from(Fields fields) {
        return KeyBuilder.builder()
                .project(fields.text("project"))
                .app(fields.text("app"))
                .role(Words.parse(Role.class, fields.text("role")))
                .sha1(fields.optional("sha1", Fingerprint::parse))
                .sha256(fields.optional("sha256", Fingerprint::parse))
                .name(fields.optional("name"))
                .subject(fields.optional("subject"))
                .expires(fields.optional("expires", Names::instant))
                .build();
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("project", project)
                .set("app", app)
                .set("role", role)
                .set("sha1", sha1)
                .set("sha256", sha256)
                .set("name", name)
                .set("subject", subject)
                .set("expires", expires);
    }

    @Override
    public void validate() {
        if (sha1 == null && sha256 == null) {
            throw new Field.Invalid("sha1", "a key needs its SHA-1 or its SHA-256");
        }
    }

    /** The SHA-1 where it is known, since that is what Google registers. */
    public Fingerprint fingerprint() {
        return requireNonNull(sha1 != null ? sha1 : sha256);
    }

    /** Whether one of the given hashes is this key's. */
    public boolean is(@Nullable Fingerprint otherSha1, @Nullable Fingerprint otherSha256) {
        return (sha1 != null && sha1.equals(otherSha1)) || (sha256 != null && sha256.equals(otherSha256));
    }

    @Override
    public FactKind kind() {
        return FactKind.KEY;
    }

    @Override
    public String ref() {
        return refBy(fingerprint());
    }

    String refBy(Fingerprint hash) {
        return "key " + project + " " + app + " " + Words.of(role) + " " + hash.hex();
    }

    @Override
    public String owner() {
        return App.ref(project, Platform.ANDROID, app);
    }

    @Override
    public String title() {
        return Words.of(role) + " key " + fingerprint() + " of " + app;
    }
}

package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An OAuth client at Google. Origins and redirects are kept as written, so that the audit can judge them.
 *
 * @param gone the date of a newer config file that no longer lists it; from then on it is no evidence
 */
@RecordBuilder
public record Client(
        String id,
        String project,
        ClientType type,
        @Nullable String app,
        @Nullable Fingerprint sha1,
        @Nullable String name,
        List<String> origins,
        List<String> redirects,
        @Nullable Instant gone)
        implements Fact {
    static final List<Field> FIELDS = List.of(
            Field.text("id", Names::clientId).needed(),
            Field.text("project", Names::projectId).needed(),
            Field.choice("type", ClientType.class),
            Field.text("app"),
            Key.SHA1,
            Field.text("name"),
            Field.text("origins").many(),
            Field.text("redirects").many(),
            Field.text("gone", text -> Names.instant(text).toString()));

    static Client from(Fields fields) {
        return ClientBuilder.builder()
                .id(fields.text("id"))
                .project(fields.text("project"))
                .type(Words.parse(ClientType.class, fields.text("type")))
                .app(fields.optional("app"))
                .sha1(fields.optional("sha1", Fingerprint::parse))
                .name(fields.optional("name"))
                .origins(fields.list("origins"))
                .redirects(fields.list("redirects"))
                .gone(fields.optional("gone", Names::instant))
                .build();
    }

    public static String ref(String id) {
        return "client " + id;
    }

    @Override
    public String ref() {
        return ref(id);
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("id", id)
                .set("project", project)
                .set("type", type)
                .set("app", app)
                .set("sha1", sha1)
                .set("name", name)
                .setAll("origins", origins)
                .setAll("redirects", redirects)
                .set("gone", gone);
    }

    @Override
    public void validate() {
        Platform platform = type.platform();
        String appId = app;
        if (appId != null) {
            if (platform == null) {
                throw new Field.Invalid("app", type.phrase() + " belongs to the project, not to an app");
            }
            Field.check("app", () -> Names.appId(platform, appId));
        }
        if (sha1 != null && type != ClientType.ANDROID) {
            throw new Field.Invalid("sha1", "only an Android client has a SHA-1");
        }
        if (sha1 != null && app == null) {
            throw new Field.Invalid("app", "a SHA-1 is registered together with a package name; give the app too");
        }
        if (type != ClientType.WEB && !(origins.isEmpty() && redirects.isEmpty())) {
            throw new Field.Invalid(
                    origins.isEmpty() ? "redirects" : "origins", "only a web client has origins and redirects");
        }
    }

    /** The pair that this client makes known to Google. */
    public Optional<Registration> registration() {
        return app == null || sha1 == null || gone != null
                ? Optional.empty()
                : Optional.of(new Registration(project, app, sha1));
    }

    /** The project number that the ID starts with. */
    public String number() {
        return Names.numberInClientId(id).orElseThrow();
    }

    @Override
    public FactKind kind() {
        return FactKind.CLIENT;
    }

    @Override
    public String owner() {
        Platform platform = type.platform();
        return app == null || platform == null ? Project.ref(project) : App.ref(project, platform, app);
    }

    @Override
    public String title() {
        return type.phrase().substring(type.phrase().indexOf(' ') + 1) + " " + id;
    }
}

package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import whorl.io.Json;
import whorl.model.Certificate;
import whorl.model.Draft;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Source;
import whorl.model.Texts;

/** Builds a registry in a test: project "shop" with the app {@link #APP} and a web client, then what the test adds. */
public final class Facts {
    public static final Instant NOW = Instant.parse("2030-06-01T12:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);
    public static final String APP = "com.example.shop";
    public static final String WEB = clientId("111", "web");

    private final Draft draft = Registry.EMPTY.draft();
    private int clients;
    private Source source = Source.typed(NOW);

    public static Facts none() {
        return new Facts();
    }

    public static Facts shop() {
        return none().project("shop", "111")
                .app("shop", APP)
                .add(FactKind.CLIENT, "id", WEB, "project", "shop", "type", "web");
    }

    public static String clientId(String number, String suffix) {
        return number + "-" + suffix + ".apps.googleusercontent.com";
    }

    /** A made-up certificate that is the same for the same name. */
    public static Certificate certificate(String name) {
        return new Certificate(
                Fingerprint.sha1Of(name.getBytes(UTF_8)),
                Fingerprint.sha256Of(name.getBytes(UTF_8)),
                "CN=" + name,
                NOW.plus(Duration.ofDays(9000)),
                null);
    }

    /** A fact from names and values in turn; a list stays a list. */
    public static Fact fact(FactKind kind, Object... namesAndValues) {
        Fields fields = new Fields();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String name = (String) namesAndValues[i];
            if (namesAndValues[i + 1] instanceof List<?> list) {
                fields.setAll(name, list.stream().map(String::valueOf).toList());
            } else {
                fields.set(name, namesAndValues[i + 1]);
            }
        }
        return kind.parse(fields);
    }

    /** Firebase's config file for project "shop", with an Android client for each SHA-1. */
    public static String googleServices(Fingerprint... registered) {
        List<Object> oauth = new ArrayList<>();
        for (Fingerprint sha1 : registered) {
            oauth.add(Json.object(
                    "client_id",
                    clientId("111", Texts.lower(sha1.hex().substring(0, 8))),
                    "client_type",
                    1,
                    "android_info",
                    Json.object("package_name", APP, "certificate_hash", Texts.lower(sha1.hex()))));
        }
        oauth.add(Json.object("client_id", WEB, "client_type", 3));
        return Json.pretty(Json.object(
                "project_info",
                Json.object("project_number", "111", "project_id", "shop"),
                "client",
                List.of(Json.object(
                        "client_info",
                        Json.object("android_client_info", Json.object("package_name", APP)),
                        "oauth_client",
                        oauth)),
                "configuration_version",
                "1"));
    }

    public Facts add(FactKind kind, Object... namesAndValues) {
        draft.merge(fact(kind, namesAndValues), source);
        return this;
    }

    /** The facts added from here on come from a file of this kind, such as "google-services". */
    public Facts from(String kind) {
        source = new Source(kind, kind, NOW);
        return this;
    }

    public Facts project(String id, String number) {
        return add(FactKind.PROJECT, "id", id, "number", number);
    }

    public Facts app(String project, String id) {
        return add(FactKind.APP, "project", project, "platform", "android", "id", id);
    }

    public Facts key(Role role, Certificate certificate) {
        return add(
                FactKind.KEY,
                "project",
                "shop",
                "app",
                APP,
                "role",
                role,
                "sha1",
                certificate.sha1(),
                "sha256",
                certificate.sha256());
    }

    public Facts registered(Certificate certificate) {
        return registered("shop", APP, certificate);
    }

    public Facts registered(String project, String app, Certificate certificate) {
        String number =
                ((Project) draft.entry(Project.ref(project)).orElseThrow().fact()).number();
        return add(
                FactKind.CLIENT,
                "id",
                clientId(number, "android" + clients++),
                "project",
                project,
                "type",
                "android",
                "app",
                app,
                "sha1",
                certificate.sha1());
    }

    public Registry registry() {
        return draft.registry();
    }
}

package whorl.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.google.Permission;
import whorl.google.session.Session;
import whorl.io.Home;
import whorl.io.Json;
import whorl.model.Fingerprint;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;

/** Runs the commands that print, over a registry in which every free text is the given one. */
public final class Tour {
    private static final String OTHER = Facts.APP + ".pro";
    private static final String HOST = "shop.example.com";
    static final Map<String, String> PASSPHRASE = Map.of("WHORL_PASSPHRASE", "passphrase-of-the-tour");

    private final Shell shell;
    private final Path folder;
    private final String text;
    private final Map<String, Shell.Result> results = new LinkedHashMap<>();

    public Tour(Path folder, String text) {
        this.folder = folder;
        this.text = text;
        shell = new Shell(folder).clock(Facts.CLOCK);
    }

    /** Prints a tour in a folder with spaces and accents, which a process under another locale must print alike. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0], "Données de l'équipe İı");
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        new Tour(folder, "TITLE Iıİi 1234")
                .offline(Path.of(arguments[1]))
                .results()
                .forEach((name, result) -> out.println((name + " " + result).replace(arguments[0], "")));
    }

    /** By the name of the step. */
    public Map<String, Shell.Result> results() {
        return results;
    }

    Shell shell() {
        return shell;
    }

    public Tour offline(Path apk) {
        Fingerprint sha1 = Facts.certificate("key").sha1();
        shell.file("home/config.properties", "links.mirror=sites\ntokens.keychain=false");
        shell.file(
                "home/sites/" + HOST + "/.well-known/assetlinks.json",
                Json.compact(List.of(
                        statement(Facts.APP, Facts.certificate("key").sha256().toString()), statement(text, text))));
        step("import", "import", Exports.fixture(4, "export.json"), "--json");
        step("project edit", "project", "edit", "shop", "--name", text, "--json");
        step(
                "app edit as text",
                "app",
                "edit",
                Facts.APP,
                "--platform",
                "android",
                "--name",
                text,
                "--handle",
                text,
                "--handle",
                "item/*");
        step("app edit", "app", "edit", "com.example.Shop", "--platform", "ios", "--host", HOST, "--json");
        step(
                "key add",
                "key",
                "add",
                sha1,
                "--app",
                Facts.APP,
                "--role",
                "release",
                "--name",
                text,
                "--subject",
                text,
                "--json");
        step("client edit as text", "client", "edit", Facts.WEB, "--name", text, "--origin", text, "--redirect", text);
        step("api-key edit as text", "api-key", "edit", "example-key", "--name", text);
        step("accept a finding as text", "accept", "key-not-registered", Facts.APP, sha1, "--reason", text);
        step(
                "branding edit as text",
                "branding",
                "--project",
                "shop",
                "--name",
                text,
                "--support-email",
                text,
                "--terms",
                text);
        for (String kind : List.of("project", "app", "key", "client", "registration", "api-key", "links saved")) {
            both(kind + " list");
        }
        for (String name : List.of("audit", "accept", "history", "explain", "export")) {
            both(name);
        }
        both("branding", "--project", "shop");
        both("inspect", apk);
        both("check", apk);
        both("why", "10", "--app", Facts.APP);
        both("links check");
        both("links order", "--project", "shop", "--platform", "android");
        both("links route", "--project", "shop", "--installed", Facts.APP + "," + OTHER, "--link", text);
        both("links resolve", "https://" + HOST + "/item/1", "--build", apk);
        both("links statements", HOST);
        step("links generate", "links", "generate", "aasa", HOST, "--json");
        step("scopes", "branding", "--scopes", "--json");
        step("export with sources", "export", "--sources", "--json");
        for (String format : List.of("sarif", "junit", "html")) {
            step("audit as " + format, "audit", "--format", format);
            step("check as " + format, "check", apk, "--format", format);
        }
        step("a bad value as text", "project", "add", text + " and spaces");
        step("a bad option as text", "audit", "--" + text);
        step("backup", "backup", folder.resolve("copy.db"), "--json");
        both("undo");
        step("restore", "restore", folder.resolve("copy.db"), "--json");
        step("backups", "backup", "--list", "--json");
        return this;
    }

    private static Object statement(String app, String hash) {
        return Json.object(
                "relation",
                List.of("delegate_permission/common.handle_all_urls"),
                "target",
                Json.object(
                        "namespace", "android_app", "package_name", app, "sha256_cert_fingerprints", List.of(hash)));
    }

    /** Signs in, and stays so. Returns the ID token that it checked. */
    public String online(TestIssuer issuer, TestGoogle google) {
        PASSPHRASE.forEach(shell::env);
        shell.clock(Clock.systemUTC());
        google.project("shop", "111")
                .androidApp("shop", Facts.APP, Facts.certificate("remote").sha1())
                .project("closed", "222")
                .fault("projects/closed", 100, TestGoogle.error(403, text, ""));
        shell.file("home/config.properties", issuer.config() + "\n" + google.config());
        step("sync, signed out, as text", "sync");
        issuer.profile(Map.of("name", text, "email", text));
        new Session(new Home(shell.home()), PASSPHRASE, Clock.systemUTC())
                .signIn(Permission.WRITE_FIREBASE, false, issuer::browse, Optional::empty);
        both("whoami");
        step("sync as text", "sync", "--dry-run");
        step("sync", "sync", "--json");
        step("register", "register", Facts.certificate("new").sha1(), "--app", Facts.APP, "--json");
        String token = issuer.idToken(Map.of("aud", Facts.WEB, "azp", text, "name", text));
        shell.input(token);
        both("token");
        return token;
    }

    private void both(String command, Object... more) {
        List<Object> words =
                Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toList();
        step(command + " as text", words.toArray());
        step(command, Stream.concat(words.stream(), Stream.of("--json")).toArray());
    }

    public void step(String name, Object... arguments) {
        results.put(name, shell.run(arguments));
    }
}

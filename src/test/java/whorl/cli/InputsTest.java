package whorl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.ErrorLog;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.io.JsonNode;
import whorl.io.Version;
import whorl.model.Channel;
import whorl.model.Fingerprint;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestAab;
import whorl.testing.TestApk;
import whorl.testing.TestIpa;
import whorl.testing.TestKey;
import whorl.testing.TestWorkbook;
import whorl.testing.TestZip;
import whorl.workspace.Workspace;

/** Whatever a command is given is read, or named. */
class InputsTest {
    private static final String APP = Facts.APP;
    private static final TestKey KEY = TestKey.named("release");
    private static final Fingerprint SHA1 = KEY.certificate().sha1();
    private static final Fingerprint SHA256 = KEY.certificate().sha256();
    private static final Fingerprint OTHER = Facts.certificate("other").sha1();
    private static final String ANDROID = Facts.clientId("111", "android");
    private static final String CONFIG = Facts.googleServices(SHA1);

    @TempDir
    Path folder;

    private Shell whorl;
    private Path apk;
    private Path config;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
        apk = good().writeTo(folder.resolve("app.apk"));
        config = whorl.file("google-services.json", CONFIG);
    }

    private static TestApk good() {
        return TestApk.of(APP).string("default_web_client_id", Facts.WEB);
    }

    private static List<String> kinds(Shell.Result result) {
        return result.json().get("builds").items().stream()
                .map(build -> build.get("kind").text())
                .toList();
    }

    private void provesTheBuild(Path facts) {
        assertThat(whorl.ok("check", apk, "--with", facts).out()).startsWith("PASS");
    }

    private Path zipOf(Path root) throws IOException {
        TestZip zip = new TestZip();
        try (Stream<Path> files = Files.walk(root)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> zip.entry(
                            root.relativize(file).toString().replace('\\', '/'), FileAccess.read(file, 1 << 24)));
        }
        return zip.writeTo(folder.resolve("all.zip"));
    }

    @Test
    void everyBuildOfAFolderOrZipIsCheckedWithTheConfigBesideIt() throws IOException {
        good().writeTo(folder.resolve("dist/a.apk"));
        good().signedBy(TestKey.named("other")).writeTo(folder.resolve("dist/b.apk"));
        TestAab.of(APP).writeTo(folder.resolve("dist/bundle/c.aab"));
        TestIpa.of(APP).writeTo(folder.resolve("dist/d.ipa"));
        good().writeTo(folder.resolve("dist/splits/base.apk"));
        good().split("config.de").writeTo(folder.resolve("dist/splits/de.apk"));
        whorl.file("dist/google-services.json", CONFIG);
        whorl.file("dist/mapping.txt", "a -> b");
        for (Path all : List.of(folder.resolve("dist"), zipOf(folder.resolve("dist")))) {
            Shell.Result result = whorl.run("check", all, "--json");
            assertThat(kinds(result)).containsExactly("apk", "apk", "aab", "ipa", "split-set");
            assertThat(result.rules()).contains("fingerprint-not-registered", "play-key-unknown");
            assertThat(result.json().get("notes").texts()).anyMatch(note -> note.contains("mapping.txt"));
        }
        assertThat(whorl.ok("inspect", folder.resolve("dist"), "--json").json().items())
                .hasSize(6);
    }

    @Test
    void oneBadFileInAFolderFailsTheRunAndCostsOnlyItself() {
        good().writeTo(folder.resolve("dist/a.apk"));
        whorl.file("dist/b.aab", "version https://git-lfs.github.com/spec/v1\n");
        Shell.Result result = whorl.run("check", folder.resolve("dist"), config, "--json");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(kinds(result)).containsExactly("apk");
        assertThat(result.err()).contains("b.aab", "Git LFS");
    }

    @Test
    void anXcodeArchiveAndAnAppFolderAreRead() throws IOException {
        String info = "<plist><dict><key>CFBundleIdentifier</key><string>%s</string></dict></plist>";
        Path app = whorl.file("out/A.xcarchive/Products/Applications/A.app/Info.plist", info.formatted("a.b"))
                .getParent();
        whorl.file("out/A.xcarchive/Products/Applications/A.app/Watch/W.app/Info.plist", info.formatted("a.b.watch"));
        whorl.file("out/A.xcarchive/Info.plist", "<plist><dict/></plist>");
        assertThat(kinds(whorl.run("check", app, "--json"))).containsExactly("app");
        for (Path archive :
                List.of(folder.resolve("out/A.xcarchive"), folder.resolve("out"), zipOf(folder.resolve("out")))) {
            Shell.Result result = whorl.run("check", archive, "--json");
            assertThat(kinds(result)).containsExactly("xcarchive");
            assertThat(result.json().get("notes").texts()).isEmpty();
        }
    }

    @Test
    void aResultThatRestsOnFactsForOneRunIsNotRemembered() {
        Path bundle =
                TestAab.of(APP).string("default_web_client_id", "", Facts.WEB).writeTo(folder.resolve("app.aab"));
        whorl.ok("check", apk, config);
        whorl.ok("import", config);
        whorl.ok("check", bundle, "--key", "play=" + SHA1);
        whorl.ok("check", bundle, whorl.file("deployment_cert.der", KEY.der()));
        whorl.ok("check", Path.of("").toAbsolutePath().relativize(apk), "--channel", "debug");
        try (Workspace workspace = new Workspace(new Home(whorl.home()), Facts.CLOCK)) {
            assertThat(workspace.pastChecks()).singleElement().satisfies(check -> {
                assertThat(Path.of(check.file())).isAbsolute().exists();
                assertThat(check.channel()).isEqualTo(Channel.DEBUG);
            });
        }
    }

    @Test
    void linksBesideACheckIncludeTheAppOrder() throws IOException {
        whorl.ok("import", config);
        whorl.ok("app", "add", APP + ".pro", "--project", "shop", "--handles", "mix/*");
        whorl.ok("links", "order", "--project", "shop", APP, APP + ".pro");
        assertThat(whorl.run("check", apk, "--mirror", Files.createDirectory(folder.resolve("sites")), "--json")
                        .rules())
                .contains("order-wrong-app");
    }

    @Test
    void base64OfAnyKnownFileIsRead() throws IOException {
        Base64.Encoder lines = Base64.getMimeEncoder();
        provesTheBuild(whorl.file(
                "config.b64",
                "GOOGLE_SERVICES=\"" + Base64.getEncoder().encodeToString(CONFIG.getBytes(UTF_8)) + "\"\n"));
        for (Path file : List.of(
                KEY.writeKeystore(folder.resolve("a.jks"), "JKS", "secret"),
                KEY.writeKeystore(folder.resolve("a.p12"), "PKCS12", "android"),
                apk)) {
            assertThat(whorl.ok("inspect", whorl.file("secret", lines.encode(Files.readAllBytes(file))))
                            .out())
                    .contains(SHA1.toString());
        }
    }

    @Test
    void commentsStandardInputWorkbooksAndWikiTablesGiveTheSameFacts() {
        provesTheBuild(
                whorl.file("commented.json", "/* a \" */\n" + CONFIG.replace("\"client\"", "// apps\n\"client\"")));
        assertThat(whorl.input(CONFIG).ok("check", apk, "--with", "-").out()).startsWith("PASS");
        String header = "Project,Project number,Type,Client ID,Package,SHA-1\n";
        Path workbook = TestWorkbook.of(
                        "Clients\n\n" + header + "shop,1.11E+2,Android," + ANDROID + "," + APP + "," + SHA1,
                        "Notes\nnone",
                        header + "shop,111,Web," + Facts.WEB)
                .writeTo(folder.resolve("a.xlsx"));
        provesTheBuild(workbook);
        assertThat(whorl.ok("check", apk, "--with", workbook).out()).contains("Sheets ignored", "Sheet2");
        provesTheBuild(whorl.file(
                "wiki.md",
                "| Project | Package | SHA-1 | Android client ID | Web client ID |\n|---|---|---|---|---|\n| `shop` | `"
                        + APP + "` | `" + SHA1 + "` | `" + ANDROID + "` | `" + Facts.WEB + "` |\n"));
    }

    @Test
    void aColumnForEachRolePairsAClientOnlyWithItsOwnKey() {
        String row = "\nshop," + APP + "," + OTHER + "," + SHA1 + "," + ANDROID + "," + Facts.WEB;
        String header = "Project,Package,Debug SHA-1,SHA-1 (release),%s,Web client ID";
        provesTheBuild(whorl.file("a.csv", header.formatted("Release client ID") + row));
        for (String client : List.of("Debug client ID", "Android client ID")) {
            assertThat(whorl.run("check", apk, "--with", whorl.file("a.csv", header.formatted(client) + row), "--json")
                            .rules())
                    .contains("fingerprint-not-registered");
        }
    }

    @Test
    void aProjectFillsInForASheetAndIgnoredColumnsAreSaid() {
        Path sheet = whorl.file("a.csv", "Client ID,Package,SHA-1,Colour\n" + ANDROID + "," + APP + "," + SHA1 + ",x");
        assertThat(whorl.run("check", apk, "--with", sheet).out()).contains("Columns ignored: \"Colour\"");
        assertThat(whorl.run("audit", "--with", sheet).out()).contains("Columns ignored");
        whorl.ok("import", sheet, "--project", "shop");
        assertThat(whorl.ok("project", "list").out()).contains("shop", "111");
        assertThat(whorl.refused("import", whorl.file("b.csv", "Package,Name\na.b,B")))
                .contains("--project");
        assertThat(whorl.refused(
                        "import",
                        whorl.file("c.csv", "Client ID,Type\n" + Facts.clientId("222", "w") + ",web"),
                        "--project",
                        "shop"))
                .contains("111 and 222");
    }

    @Test
    void aHashIsKnownByItsLengthAndItsRoleByItsLabel() {
        for (String text : List.of(
                "Keystore\nKey Alias   0123456789abcdef0123456789abcdef\nSHA1 Fingerprint    " + SHA1
                        + "\nSHA256 Fingerprint  " + SHA256,
                "별칭 이름: a\n MD5:  " + SHA1 + "\n SHA1: " + SHA256 + "\n SHA256: SHA256withRSA",
                "Package,SHA-1,SHA-256\n" + APP + "," + SHA256 + "," + SHA1)) {
            JsonNode key = whorl.ok("inspect", whorl.file("keys.txt", text), "--json")
                    .json()
                    .items()
                    .get(0)
                    .get("certificates")
                    .items()
                    .get(0);
            assertThat(List.of(key.get("sha1").text(), key.get("sha256").text()))
                    .containsExactly(SHA1.toString(), SHA256.toString());
        }
        whorl.ok("import", config);
        assertThat(whorl.ok("import", whorl.file("keys.txt", "debug: " + OTHER + "\nPlay app signing\nSHA1: " + SHA1))
                        .out())
                .contains("debug key " + OTHER, "play key " + SHA1)
                .doesNotContain("assumed");
        assertThat(whorl.ok("import", whorl.file("keys.txt", SHA256.toString())).out())
                .contains("release was assumed");
    }

    @Test
    void whatIsNotReadIsNamedForWhatItIs() {
        assertThat(whorl.refused(
                        "import",
                        whorl.file("a.jks", "version https://git-lfs.github.com/spec/v1\noid sha256:" + SHA256.hex())))
                .contains("Git LFS pointer");
        assertThat(whorl.refused("check", whorl.file("a.apk", "<!DOCTYPE html><html>")))
                .contains("web page");
        assertThat(whorl.refused(
                        "import", whorl.file("a.csv", "Projekt;Paket;Fingerabdruck\nshop;" + APP + ";" + SHA1)))
                .contains("\"Paket\"", "English");
        assertThat(whorl.refused("check", config)).contains("google-services file, not a build");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "sets POSIX permissions")
    void outTakesItsFormatFromTheNameAndKeepsPermissions() throws IOException {
        Path report = Files.setPosixFilePermissions(
                whorl.file("report.html", "old"), PosixFilePermissions.fromString("rw-------"));
        whorl.ok("check", apk, config, "--out", report);
        assertThat(report).content().startsWithIgnoringCase("<!doctype html");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-------");
    }

    @Test
    void theCsvExportSpellsOutControlsAndReadsBackWhole() {
        whorl.ok("project", "add", "shop", "--name", "a\033[2J 100%1b");
        String csv = whorl.ok("export", "--format", "csv").out();
        assertThat(csv).doesNotContain("\033");
        assertThat(whorl.ok("import", whorl.file("a.csv", csv), "--json")
                        .json()
                        .get("changes")
                        .items())
                .isEmpty();
    }

    @Test
    void firstTriesWork() {
        assertThat(whorl.ok("help", "check").out()).contains("--channel");
        assertThat(whorl.ok("--help").out()).startsWith("Examples:").contains("Registry:");
        assertThat(whorl.refused("verify", apk)).contains("Did you mean check?");
        assertThat(whorl.refused("chekc", apk)).contains("Did you mean check?");
        assertThat(whorl.refused("release")).doesNotContain("Did you mean");
        whorl.ok("import", whorl.file("bare.json", Facts.googleServices()));
        assertThat(whorl.ok("accept", "no-fingerprint", APP, "--reason", "x").err())
                .contains("warning", "shop " + APP);
        assertThat(whorl.ok("accept", "no-fingerprint", "shop", APP, "--reason", "x")
                        .err())
                .isEmpty();
    }

    @Test
    void theLogNamesVersionActivityAndPlaceButNoSecret() {
        new ErrorLog(new Home(folder), Facts.CLOCK)
                .record(
                        new IllegalStateException("token HUSH", new ArrayIndexOutOfBoundsException("Index 3")),
                        "whorl check");
        assertThat(folder.resolve("whorl.log"))
                .content()
                .contains(Version.CURRENT, "in whorl check", "Index 3", "InputsTest.java")
                .doesNotContain("HUSH");
    }
}

package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestElement;

class LinksCommandsTest {
    private static final String HOST = "play.example.com";
    private static final String APP = "com.example.player";

    @TempDir
    Path folder;

    private Shell whorl;
    private Path site;

    @BeforeEach
    void studio() {
        whorl = new Shell(folder);
        site = folder.resolve("site");
        whorl.ok("project", "add", "studio");
        whorl.ok("app", "add", APP, "--host", HOST, "--handles", "track/*");
        whorl.file(
                "site/" + HOST + "/.well-known/assetlinks.json",
                "[{\"relation\":[\"delegate_permission/common.get_login_creds\"],\"target\":{\"namespace\":\"web\",\"site\":\"https://other.example.com\"}}]");
    }

    private Path apk(String name) {
        return TestApk.of(name)
                .inApplication(TestElement.appLink(".Main", HOST, "/track/"))
                .writeTo(folder.resolve(name + ".apk"));
    }

    private void generate(String kind, String name) {
        whorl.ok("links", "generate", kind, HOST, "--out", site.resolve(HOST + "/.well-known/" + name));
    }

    private List<String> rules(Object... more) {
        return whorl.run(Stream.concat(Stream.of("links", "check", "--mirror", site, "--json"), Stream.of(more))
                        .toArray())
                .rules();
    }

    @Test
    void generatedFilesPassTheCheckAndKeepOtherEntries() {
        Path apk = apk(APP);
        assertThat(whorl.refused("links", "generate", "assetlinks", HOST)).contains("SHA-256");
        whorl.ok("import", apk);
        whorl.ok(
                "app",
                "add",
                "com.example.ios",
                "--platform",
                "ios",
                "--team-id",
                "ABCDE12345",
                "--host",
                HOST,
                "--handles",
                "track/*");
        assertThat(rules()).containsExactlyInAnyOrder("assetlinks-app-missing", "aasa-unreachable");
        generate("assetlinks", "assetlinks.json");
        generate("aasa", "apple-app-site-association");
        assertThat(rules()).isEmpty();
        assertThat(rules("--build", apk)).isEmpty();
        assertThat(whorl.ok("links", "statements", HOST, "--mirror", site).out())
                .contains("other.example.com", APP);
    }

    @Test
    void onPlayOnlyPlaysKeyCountsEvenForAnUnregisteredPackage() {
        Path apk = apk(APP);
        whorl.ok("import", apk);
        generate("assetlinks", "assetlinks.json");
        whorl.ok("app", "remove", APP);
        assertThat(rules("--build", apk, "--channel", "play")).containsExactly("play-key-unknown");
        assertThat(rules(
                        "--build",
                        apk,
                        "--channel",
                        "play",
                        "--key",
                        "play=" + Facts.certificate("play").sha256()))
                .containsExactly("assetlinks-fingerprint-missing");
        assertThat(whorl.run("check", apk, "--mirror", site, "--json").rules())
                .containsExactly("package-not-registered");
    }

    @Test
    void savedLinksAreEnforcedAndNeverPassUntried() {
        Path apk = apk(APP);
        whorl.ok("import", apk);
        generate("assetlinks", "assetlinks.json");
        whorl.ok("links", "saved", "add", "https://" + HOST + "/track/7", "--app", APP);
        whorl.ok("links", "saved", "add", "https://" + HOST + "/help");
        assertThat(rules("--build", apk)).isEmpty();
        assertThat(rules()).containsExactly("link-unexpected", "link-unexpected");
        whorl.ok("links", "saved", "add", "https://" + HOST + "/album/1", "--app", APP);
        assertThat(whorl.run("links", "check", "--build", apk, "--mirror", site).exit())
                .isEqualTo(1);
    }

    @Test
    void theOrderFollowsARenameAndSurvivesExport() {
        whorl.ok("app", "add", "com.example.zed", "--preferred-over", APP);
        whorl.ok("links", "order", "--project", "studio", "com.example.zed");
        whorl.ok("app", "edit", "com.example.zed", "--rename", "com.example.zoo");
        Path export =
                whorl.file("export.csv", whorl.ok("export", "--format", "csv").out());
        assertThat(whorl.ok("links", "order", "--project", "studio", "--with", export)
                        .out()
                        .lines())
                .containsExactly("com.example.zoo", APP);
        assertThat(whorl.refused("links", "order", "--project", "studio", APP, APP))
                .contains("twice");
        assertThat(whorl.refused("links", "route", "--project", "studio", "--installed", "com.example.none"))
                .contains("com.example.none");
    }
}

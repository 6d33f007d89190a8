package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;

class CheckCommandTest {
    private static final TestKey KEY = TestKey.named("release");

    @TempDir
    Path folder;

    private Shell whorl;
    private Path apk;
    private Path config;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
        apk = TestApk.of(Facts.APP)
                .signedBy(KEY)
                .string("default_web_client_id", Facts.clientId("111", "newer"))
                .writeTo(folder.resolve("app.apk"));
        config = whorl.file(
                "google-services.json", Facts.googleServices(KEY.certificate().sha1()));
    }

    @Test
    void aPipelineNeedsNoDatabaseAndWarningsFailOnlyWhenStrict() {
        assertThat(whorl.ok("check", apk, "--with", config, "--json").rules()).containsExactly("web-client-unknown");
        assertThat(whorl.run("check", apk, "--with", config, "--strict").exit()).isEqualTo(1);
        assertThat(whorl.home()).doesNotExist();
    }

    @Test
    void theTextGivesCauseSymptomAndTheValueToPaste() {
        Shell.Result result = whorl.run("check", apk, "--with", whorl.file("bare.json", Facts.googleServices()));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out())
                .startsWith("FAIL")
                .contains("DEVELOPER_ERROR", KEY.certificate().sha1().toString(), "from bare.json, today")
                .doesNotContain("\033");
    }

    @Test
    void oneUnreadableBuildFailsTheRunAndTheOthersStillPrint() throws IOException {
        Path cut = whorl.file("cut.apk", Arrays.copyOf(Files.readAllBytes(apk), 600));
        Shell.Result result = whorl.run("check", cut, apk, "--with", config, "--json");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.json().get("verdict").text()).isEqualTo("fail");
        assertThat(result.json().get("builds").items()).hasSize(1);
        assertThat(whorl.run("inspect", cut, apk, "--json").json().items())
                .extracting(file -> file.get("verified").text())
                .containsExactly("false", "true");
    }

    @Test
    void withoutADisplayTheDemoRunsInTheTerminal() {
        Shell.Result result = whorl.ok("--demo");
        assertThat(result.err()).hasLineCount(1).contains("no display");
        assertThat(result.out()).contains("PASS", "fingerprint-not-registered", "web-client-wrong-project");
        assertThat(whorl.home()).doesNotExist();
    }
}

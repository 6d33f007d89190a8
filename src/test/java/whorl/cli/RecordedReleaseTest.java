package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Home;
import whorl.model.BuildCheck;
import whorl.model.Outcome;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;
import whorl.workspace.PastChecks;
import whorl.workspace.Workspace;

/** Recorded releases, and stored checks whose facts change. */
class RecordedReleaseTest {
    private static final TestKey KEY = TestKey.named("release");

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void prepare() {
        shell = new Shell(folder);
        shell.ok(
                "import",
                shell.file(
                        "google-services.json",
                        Facts.googleServices(KEY.certificate().sha1())));
    }

    private Path apk(int version) {
        return TestApk.of(Facts.APP)
                .version(version, "1." + version)
                .signedBy(KEY)
                .string("default_web_client_id", Facts.WEB)
                .writeTo(folder.resolve(version + ".apk"));
    }

    private List<BuildCheck> pastChecks() {
        try (Workspace workspace = new Workspace(new Home(shell.home()), Clock.systemUTC())) {
            return workspace.pastChecks();
        }
    }

    @Test
    void theNewestReleaseOnTheChannelIsTheBaselineExceptForItself() {
        Path released = apk(3);
        shell.ok("release", "record", apk(1));
        shell.ok("release", "record", released);
        assertThat(shell.run("check", apk(2), "--json").rules()).containsExactly("update-refused");
        assertThat(pastChecks().get(0).outcome()).isEqualTo(Outcome.BROKEN);
        assertThat(shell.run("check", apk(2), "--json", "--channel", "debug").rules())
                .doesNotContain("update-refused");
        assertThat(shell.ok("check", released, "--json").out()).contains("\"changes\": null");
        assertThat(shell.ok("check", apk(4), "--json").out()).contains("\"changes\": []");
    }

    @Test
    void anExportedRecordHasNoPathAndADamagedOneIsRefused() {
        shell.ok("release", "record", apk(1), "--by", "Ana");
        String export = shell.ok("export").out();
        assertThat(export).contains("Ana").doesNotContain(folder.getFileName().toString());
        shell.ok("import", shell.file("whole.json", export));
        assertThat(shell.refused("import", shell.file("bad.json", export.replace("\\\"release\\\"", "\\\"lost\\\""))))
                .contains("bad.json", "is damaged");
    }

    @Test
    void aStoredCheckIsOutOfDateOnlyWhileItsOwnFactsDiffer() {
        shell.ok("check", apk(1));
        shell.ok("project", "add", "another-project");
        assertThat(pastChecks().get(0).outcome()).isEqualTo(Outcome.READY);
        shell.ok("client", "remove", Facts.WEB);
        assertThat(pastChecks())
                .singleElement()
                .matches(PastChecks::isOutOfDate)
                .matches(check -> check.outcome() == Outcome.UNPROVEN);
        shell.ok("undo");
        assertThat(pastChecks().get(0).outcome()).isEqualTo(Outcome.READY);
    }

    @Test
    void checkAllRepeatsTheLastBuildAndNamesOneThatIsGone() throws IOException {
        assertThat(shell.refused("check", "--all")).contains("check each one once");
        Path build = apk(1);
        shell.ok("check", build);
        assertThat(shell.ok("check", "--all", "--json").out()).contains("1.apk");
        Files.delete(build);
        assertThat(shell.run("check", "--all").exit()).isEqualTo(2);
    }

    @Test
    void theSignOffHasDatesAndTheOutcome() {
        assertThat(shell.ok("check", apk(1), "--format", "html").out())
                .contains("Ready to publish", " UTC")
                .doesNotContain("today");
    }
}

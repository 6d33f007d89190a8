package whorl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.JsonNode;
import whorl.testing.Shell;

class BackupCommandsTest {
    @TempDir
    Path folder;

    private Shell whorl;
    private Path backup;

    @BeforeEach
    void backUpOneProject() {
        whorl = new Shell(folder);
        backup = folder.resolve("my 'backup'?.db");
        whorl.ok("project", "add", "first");
        whorl.ok("backup", backup);
        whorl.ok("project", "add", "second");
    }

    private String projects() {
        return whorl.ok("project", "list").out();
    }

    @Test
    void aRestoreCanItselfBeRestored() {
        String former =
                whorl.ok("restore", backup, "--json").json().get("former").text();
        assertThat(projects()).contains("first").doesNotContain("second");
        assertThat(whorl.ok("history").out()).contains("first");
        whorl.ok("restore", former);
        assertThat(projects()).contains("second");
    }

    @Test
    void aDamagedRegistryIsSetAsideAndRestored() {
        whorl.file("home/registry.db", "not a database, but long enough to be taken for one ".repeat(40));
        assertThat(whorl.refused("project", "list")).contains("whorl restore");
        assertThat(Path.of(whorl.ok("restore", backup, "--json")
                        .json()
                        .get("former")
                        .text()))
                .content()
                .startsWith("not a database");
        assertThat(projects()).contains("first");
    }

    @Test
    void aBadBackupChangesNothing() throws IOException {
        byte[] bytes = Files.readAllBytes(backup);
        for (byte[] bad : List.of(Arrays.copyOf(bytes, bytes.length / 2), new byte[0], "{}".getBytes(UTF_8))) {
            assertThat(whorl.refused("restore", whorl.file("bad.db", bad))).contains("bad.db");
        }
        assertThat(whorl.refused("backup", whorl.home().resolve("registry.db"))).contains("registry itself");
        assertThat(projects()).contains("second");
    }

    @Test
    void dailyBackupsRoll() {
        for (int day = 2; day < 10; day++) {
            whorl.clock(Clock.offset(Clock.systemUTC(), Duration.ofHours(25L * day)));
            whorl.ok("project", "add", "day-" + day);
            whorl.ok("project", "add", "later-on-day-" + day);
        }
        List<JsonNode> kept = whorl.ok("backup", "--list", "--json").json().items();
        assertThat(kept).hasSize(5);
        whorl.ok("restore", kept.get(0).get("file").text());
        assertThat(projects()).contains("later-on-day-8").doesNotContain("day-9");
    }
}

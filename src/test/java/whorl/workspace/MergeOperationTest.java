package whorl.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Home;
import whorl.store.RegistryStore;
import whorl.testing.Shell;

class MergeOperationTest {
    @TempDir
    Path folder;

    Path file;
    Shell ana;
    Shell ben;

    @BeforeEach
    void shareAProject() throws IOException {
        file = folder.resolve("team.json");
        ana = new Shell(Files.createDirectory(folder.resolve("ana")))
                .clock(Clock.fixed(Instant.parse("2020-01-01T00:00:00Z"), ZoneOffset.UTC));
        ben = new Shell(Files.createDirectory(folder.resolve("ben")));
        ana.ok("project", "add", "shop");
        ana.ok("merge", file);
        ben.ok("merge", file);
    }

    @Test
    void sourcesSurviveAMergeAndAnExportWithoutThem() {
        String export = ana.ok("export").out();
        ben.ok("import", ben.file("bare.json", ana.ok("export", "--no-sources").out()));
        assertThat(ben.ok("export").out()).isEqualTo(export).contains("2020-01-01", "typed");
    }

    @Test
    void anExportNamesWhatItDrops() {
        assertThat(ana.ok("export", "--out", file).out()).isEmpty();
        ben.ok("project", "add", "games");
        ben.ok("merge", file);
        assertThat(ana.ok("export", "--out", file).out())
                .contains("games", "merge")
                .doesNotContain("project shop");
    }

    @Test
    void aConflictWritesNothingAndReturnsAfterAnUndo() throws IOException {
        ana.ok("project", "edit", "shop", "--name", "Hers");
        ana.ok("merge", file);
        ben.ok("project", "edit", "shop", "--name", "His", "--number", "481516234200");
        String before = Files.readString(file);
        Shell.Result stopped = ben.run("merge", file);
        assertThat(stopped.exit()).isEqualTo(1);
        assertThat(stopped.out()).contains("Hers", "His");
        assertThat(file).hasContent(before);
        ben.ok("merge", file, "--prefer", "theirs");
        assertThat(Files.readString(file)).contains("Hers", "481516234200");
        ben.ok("undo");
        assertThat(ben.run("merge", file).exit()).isEqualTo(1);
    }

    @Test
    void anUndoneMergeRemovesNothingFromTheFile() {
        ben.ok("undo");
        assertThat(ben.ok("export").out()).doesNotContain("shop");
        ben.ok("merge", file);
        assertThat(ben.ok("export").out()).contains("shop");
    }

    @Test
    void aLostFileRemovesNothing() throws IOException {
        Files.delete(file);
        ben.ok("merge", file);
        assertThat(Files.readString(file)).contains("shop");
    }

    @Test
    void mergesAtOnceLoseNothing() throws IOException {
        ana.ok("project", "add", "first");
        ben.ok("project", "add", "second");
        CompletableFuture<Shell.Result> hers = CompletableFuture.supplyAsync(() -> ana.ok("merge", file));
        ben.ok("merge", file);
        assertThat(hers.join().exit()).isZero();
        assertThat(Files.readString(file)).contains("first", "second");
    }

    @Test
    void aKillAfterWritingTheFileLosesNothing() throws Exception {
        ben.ok("project", "add", "bens");
        ben.ok("merge", file);
        ana.ok("project", "add", "kept");
        ana.ok("project", "add", "dropped");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Killed.class.getName(),
                        ana.home().toString(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertThat(process.waitFor()).isEqualTo(9);
        assertThat(ana.ok("export").out()).doesNotContain("bens");
        ben.ok("merge", file);
        ben.ok("project", "remove", "dropped");
        ben.ok("merge", file);
        ana.ok("merge", file);
        assertThat(ana.ok("export").out())
                .contains("bens", "kept")
                .doesNotContain("dropped")
                .isEqualTo(Files.readString(file));
    }

    /** Dies between the file and the registry. */
    static final class Killed {
        public static void main(String[] arguments) {
            Clock clock = Clock.systemUTC();
            RegistryStore store =
                    new RegistryStore(new Home(Path.of(arguments[0])).registry(), Duration.ofSeconds(5), clock);
            new MergeOperation(
                            store,
                            clock,
                            Path.of(arguments[1]),
                            () -> Runtime.getRuntime().halt(9))
                    .run(null, false);
        }
    }
}

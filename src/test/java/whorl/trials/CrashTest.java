package whorl.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import whorl.testing.Shell;

class CrashTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aKilledWriteLeavesTheRegistryWhole(CrashTrial.Work work) throws Exception {
        assertThat(CrashTrial.run(folder, work, 3, work.name().hashCode())).isNotEmpty();
    }

    @Test
    void ofWritersAtOnceEachSucceedsOrIsToldWhyNot() throws Exception {
        Shell shell = new Shell(folder);
        shell.file("home/registry.db", Files.readAllBytes(Exports.fixture(1, "registry.db")));
        List<Process> writers = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            writers.add(Child.of(
                            folder,
                            List.of(),
                            whorl.Main.class,
                            "import",
                            shell.file(i + ".json", Exports.webClients("writer-" + i, 500 + i, 500)))
                    .start());
        }
        int stored = 0;
        for (int i = 0; i < 2; i++) {
            Shell.Result result = Child.finish(writers.get(i));
            assertThat(result.err()).matches(result.exit() == 0 ? "" : "whorl: .*locked by another program.*\\R");
            assertThat(shell.ok("client", "list", "--project", "writer-" + i, "--json")
                            .json()
                            .items())
                    .hasSize(result.exit() == 0 ? 500 : 0);
            stored += result.exit() == 0 ? 1 : 0;
        }
        assertThat(stored).isPositive();
    }
}

package whorl.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import whorl.Main;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.testing.Shell;
import whorl.workspace.Workspace;

/** Commands in a repository whose settings name a registry file, each in a process that starts there. */
class RegistryFileTest {
    private static final int WRITERS = 3;
    private static final int WRITES = 25;

    @TempDir
    Path folder;

    private Path repository;
    private Path file;

    @BeforeEach
    void writeSettings() {
        repository = folder.resolve("repository");
        file = repository.resolve("whorl.json");
        FileAccess.write(repository.resolve("whorl.toml"), "registry = 'whorl.json'".getBytes(StandardCharsets.UTF_8));
    }

    private Shell.Result whorl(Object... arguments) throws Exception {
        return Child.finish(Child.of(folder, List.of(), Main.class, arguments)
                .directory(repository.toFile())
                .start());
    }

    private Workspace workspace() {
        return new Workspace(new Home(folder.resolve("home")), Clock.systemUTC(), file);
    }

    private static Project project(String id) {
        return new Project(id, null, null, null);
    }

    @Test
    void theFirstWriteCreatesTheFileAndOptionsOutrankIt() throws Exception {
        Shell.Result empty = whorl("project", "list", "--json");
        assertThat(empty.json().items()).isEmpty();
        assertThat(empty.err()).contains("whorl.json");
        assertThat(repository.toFile().list()).containsExactly("whorl.toml");

        assertThat(whorl("project", "add", "shared-one").exit()).isZero();
        assertThat(file).content().contains("shared-one", "typed");
        assertThat(whorl("project", "list", "--isolated")).isEqualTo(new Shell.Result(0, "None.\n", ""));
        Path other = Files.copy(file, folder.resolve("other.json"));
        assertThat(whorl("audit", "--with", other).err()).doesNotContain("whorl.json");

        Shell.Result undo = whorl("undo");
        assertThat(undo.exit()).isEqualTo(2);
        assertThat(undo.err()).contains("git restore");
    }

    @Test
    void writersWithTheirOwnHomesLoseNothingAndLeaveNoOtherFile() throws Exception {
        List<Process> writers = new ArrayList<>();
        for (int i = 0; i < WRITERS; i++) {
            writers.add(Child.of(folder, List.of(), Adder.class, folder.resolve("home" + i), file, "writer" + i)
                    .start());
        }
        for (Process writer : writers) {
            Shell.Result result = Child.finish(writer);
            assertThat(result.exit()).as(result.err()).isZero();
        }
        try (Workspace workspace = workspace()) {
            assertThat(workspace.registry().projects()).hasSize(WRITERS * WRITES);
        }
        assertThat(repository.toFile().list()).containsExactlyInAnyOrder("whorl.toml", "whorl.json");
    }

    @Test
    void aChangeThatIsTakenBackLeavesTheSameBytes() throws IOException {
        try (Workspace workspace = workspace()) {
            workspace.editor().add(project("second"));
            String before = Files.readString(file);
            workspace.editor().add(project("first"));
            assertThat(file).content().containsSubsequence("first", "second");
            workspace.editor().remove(project("first"));
            assertThat(file).hasContent(before);
        }
    }

    @Test
    void aMergeWritesTheRegistryFileAndCarriesRemovals() {
        Path team = folder.resolve("team.json");
        try (Workspace workspace = workspace();
                Workspace other = new Workspace(new Home(folder.resolve("other")), Clock.systemUTC(), team)) {
            other.editor().add(project("theirs"));
            workspace.merging(team).run(null, false);
            assertThat(file).content().contains("theirs");
            other.editor().remove(project("theirs"));
            workspace.merging(team).run(null, false);
            assertThat(file).content().doesNotContain("theirs");
        }
    }

    @Test
    void aFileThatIsNoExportIsKept() throws IOException {
        try (Workspace workspace = workspace()) {
            for (String text :
                    List.of("{\"name\": \"app\"}", "<<<<<<< HEAD", "project,package\nfirst,com.example.app\n")) {
                Files.writeString(file, text);
                assertThatThrownBy(() -> workspace.editor().add(project("second")))
                        .isInstanceOf(InputException.class);
                assertThat(file).hasContent(text);
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noLinkIsFollowedOutOfTheRepository() throws Exception {
        Path outside = folder.resolve("outside.json");
        try (Workspace workspace = workspace()) {
            Path lock = Files.createSymbolicLink(repository.resolve(".whorl.json.lock"), outside);
            assertThatThrownBy(() -> workspace.editor().add(project("first"))).hasMessageContaining("is a link");
            assertThat(outside).doesNotExist();
            Files.delete(lock);
            Files.createSymbolicLink(file, Files.createFile(outside));
            assertThatThrownBy(() -> workspace.editor().add(project("first"))).hasMessageContaining("a link");
        }
        assertThat(whorl("project", "add", "first").err()).contains("inside the repository");
        assertThat(outside).isEmptyFile();
    }

    static final class Adder {
        private Adder() {}

        public static void main(String[] arguments) {
            try (Workspace workspace =
                    new Workspace(new Home(Path.of(arguments[0])), Clock.systemUTC(), Path.of(arguments[1]))) {
                for (int i = 0; i < WRITES; i++) {
                    workspace.editor().add(project(arguments[2] + "-" + i));
                }
            }
        }
    }
}

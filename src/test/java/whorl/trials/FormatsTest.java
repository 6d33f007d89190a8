package whorl.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.FactKind;
import whorl.store.Backups;
import whorl.store.Operation;
import whorl.store.RegistryStore;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.workspace.Workspace;

/** Every registry and export that an earlier Whorl wrote still opens whole. The fixtures are never rewritten. */
class FormatsTest {
    @TempDir
    static Path empty;

    @TempDir
    Path folder;

    static IntStream formats() {
        Shell shell = new Shell(empty);
        shell.ok("history");
        return IntStream.rangeClosed(
                1,
                RegistryStore.health(new Home(shell.home()).registry(), Duration.ZERO)
                        .newestFormat());
    }

    private static JsonNode export(int format) throws IOException {
        return Json.parse(Files.readString(Exports.fixture(format, "export.json")));
    }

    private static void assertHolds(Shell shell, int format) throws IOException {
        JsonNode now = shell.ok("export", "--sources").json();
        for (FactKind kind : FactKind.values()) {
            assertThat(now.get(kind.plural()).items().stream()
                            .map(Json::compact)
                            .toList())
                    .as(kind.plural())
                    .isEqualTo(export(format).get(kind.plural()).items().stream()
                            .map(Json::compact)
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aRegistryOpensWithItsHistoryAndChecks(int format) throws IOException, SQLException {
        Shell shell = new Shell(folder);
        Path file = shell.file("home/registry.db", Files.readAllBytes(Exports.fixture(format, "registry.db")));
        List<String> before = Sql.dump(file);
        assertThat(before.get(0)).isEqualTo(String.valueOf(format));
        assertHolds(shell, format);
        List<Backups.Backup> backups = new Backups(file, Facts.CLOCK).list();
        assertThat(backups).hasSize(format == formats().count() ? 0 : 1);
        for (Backups.Backup backup : backups) {
            assertThat(backup.reason()).isEqualTo(Backups.Reason.BEFORE_UPGRADE);
            assertThat(Sql.dump(backup.file())).isEqualTo(before);
        }
        try (Workspace workspace = new Workspace(new Home(shell.home()), Facts.CLOCK)) {
            assertThat(workspace.pastChecks())
                    .singleElement()
                    .matches(check -> !check.findings().isEmpty());
            assertThat(workspace.history(10)).map(Operation::undone).containsExactly(true, false, false, false);
        }
        shell.ok("undo");
        assertThat(shell.ok("app", "list").out()).contains("com.example.retired", "Shop Free");
        shell.ok("undo");
        assertThat(shell.ok("app", "list").out()).doesNotContain("Shop Free");
        shell.ok("undo");
        assertThat(shell.ok("export").out()).doesNotContain("shop");
        shell.ok("restore", Exports.fixture(format, "registry.db"));
        assertHolds(shell, format);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anExportImportsWhole(int format) throws IOException {
        // The CSV export came with format 2.
        for (String name : format == 1 ? List.of("export.json") : List.of("export.json", "export.csv")) {
            Shell shell = new Shell(folder.resolve(name));
            shell.ok("import", Exports.fixture(format, name));
            assertHolds(shell, format);
        }
    }

    @Test
    void theNewestFixtureFillsEveryField() throws IOException {
        JsonNode newest = export((int) formats().count());
        for (FactKind kind : FactKind.values()) {
            assertThat(kind.fields())
                    .as(kind.plural())
                    .allMatch(field -> newest.get(kind.plural()).items().stream()
                            .anyMatch(fact -> fact.get(field.name()).isPresent()));
        }
    }
}

package whorl.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Home;
import whorl.model.Project;
import whorl.store.Backups;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.workspace.Workspace;

class RestoreTest {
    @TempDir
    Path folder;

    private Shell shell;
    private Home home;
    private Path backup;

    @BeforeEach
    void backUpThenChange() {
        shell = new Shell(folder).clock(Facts.CLOCK);
        home = new Home(shell.home());
        backup = folder.resolve("backup.db");
        shell.ok("import", Exports.fixture(4, "export.json"));
        shell.ok("backup", backup);
        shell.ok("project", "add", "second");
    }

    private Path restore(Path file) {
        return Path.of(shell.ok("restore", file, "--json").json().get("former").text());
    }

    @Test
    void aNewerRegistryIsKeptWholeAndReplacedWhole() throws SQLException {
        Sql.run(
                home.registry(),
                "CREATE TABLE later (id TEXT REFERENCES projects (id)); INSERT INTO later VALUES ('shop'); PRAGMA user_version = 999");
        List<String> newer = Sql.dump(home.registry());
        Path former = restore(backup);
        assertThat(Sql.dump(former)).isEqualTo(newer);
        assertThat(shell.refused("restore", former)).contains("newer Whorl", former.toString());
        assertThat(Sql.dump(home.registry())).isEqualTo(Sql.dump(backup));
    }

    @Test
    void anOpenStoreSeesARestoreAndGoesOnFromIt() {
        try (Workspace open = new Workspace(home, Facts.CLOCK)) {
            assertThat(open.registry().project("second")).isPresent();
            long seen = open.outsideChanges();
            restore(backup);
            assertThat(open.outsideChanges()).isNotEqualTo(seen);
            open.editor().add(new Project("third", null, null, null));
        }
        assertThat(shell.ok("project", "list").out()).contains("shop", "third").doesNotContain("second");
    }

    @Test
    void anOpenStoreStopsOnceANewerWhorlHasMigratedTheFile() throws SQLException {
        try (Workspace open = new Workspace(home, Facts.CLOCK)) {
            Sql.run(home.registry(), "PRAGMA user_version = 999");
            assertThatThrownBy(open::undo).hasMessageContaining("newer Whorl");
        }
    }

    @Test
    void aRestoreWaitsForAWriterAndKeepsWhatItWrote() throws Exception {
        try (Connection writer = Sql.open(home.registry());
                Statement statement = writer.createStatement()) {
            statement.executeUpdate("BEGIN IMMEDIATE; UPDATE projects SET name = 'Last moment'");
            CompletableFuture<Path> former = CompletableFuture.supplyAsync(() -> restore(backup));
            assertThatThrownBy(() -> former.get(700, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            statement.executeUpdate("COMMIT");
            assertThat(Sql.dump(former.get())).anyMatch(row -> row.contains("Last moment"));
        }
        assertThat(Sql.dump(home.registry())).isEqualTo(Sql.dump(backup));
    }

    @Test
    void aReadOnlyCopyMadeByHandIsRestoredWithItsLog() throws IOException, SQLException {
        try (Workspace open = new Workspace(home, Facts.CLOCK)) {
            open.editor().add(new Project("in-the-log", null, null, null));
            for (String suffix : List.of("", "-wal")) {
                assertThat(Files.copy(Path.of(home.registry() + suffix), folder.resolve("copy.db" + suffix))
                                .toFile()
                                .setReadOnly())
                        .isTrue();
            }
        }
        Files.delete(home.registry());
        shell.ok("restore", folder.resolve("copy.db"));
        shell.ok("project", "remove", "in-the-log");
        Files.delete(home.registry());
        shell.ok("restore", backup);
        try (Connection connection = Sql.open(home.registry())) {
            assertThat(Sql.rows(connection, "PRAGMA journal_mode")).containsExactly("wal");
        }
    }

    @Test
    void backupsDatedInTheFutureDisplaceNoNewOne() {
        for (int i = 0; i < 6; i++) {
            shell.ok("backup");
        }
        shell.clock(Clock.offset(Facts.CLOCK, Duration.ofDays(-400)));
        assertThat(Path.of(shell.ok("backup", "--json").json().get("file").text()))
                .exists();
        shell.ok("project", "add", "third");
        assertThat(new Backups(home.registry(), Facts.CLOCK).list())
                .map(Backups.Backup::reason)
                .filteredOn(reason -> reason == Backups.Reason.DAILY)
                .hasSize(2);
    }

    @Test
    void whatAKilledBackupLeftGoesWithALaterOne() throws IOException {
        Path old = shell.file("home/backups/.daily.db." + new UUID(1, 1) + ".part", "half");
        Path inHand = shell.file("home/backups/.daily.db." + new UUID(1, 2) + ".part", "half");
        Files.setLastModifiedTime(old, FileTime.fromMillis(0));
        shell.ok("backup");
        assertThat(old).doesNotExist();
        assertThat(inHand).exists();
    }
}

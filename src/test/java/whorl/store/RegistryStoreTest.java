package whorl.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static whorl.testing.Facts.NOW;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.App;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.Source;
import whorl.testing.Facts;

class RegistryStoreTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("a ? é").resolve("registry.db");
    }

    private RegistryStore open() {
        return new RegistryStore(file(), Duration.ofMillis(200), Facts.CLOCK);
    }

    private Connection raw() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file().toUri());
    }

    private static void fill(RegistryStore store, Facts facts) {
        store.edit(
                "Fill",
                NOW,
                (registry, draft) -> facts.registry().entries().stream()
                        .sorted(Comparator.comparing(entry -> entry.fact().kind()))
                        .forEach(entry -> draft.merge(entry.fact(), entry.source())));
    }

    private static Facts full() {
        return Facts.shop()
                .key(Role.RELEASE, Facts.certificate("a"))
                .registered(Facts.certificate("a"))
                .add(FactKind.PROJECT, "id", "shop", "name", "'); DROP TABLE apps; --");
    }

    @Test
    void factsAndSourcesSurviveReopening() {
        try (RegistryStore store = open()) {
            fill(store, full());
        }
        try (RegistryStore store = open()) {
            assertThat(store.registry().entries())
                    .containsExactlyElementsOf(full().registry().entries());
        }
    }

    @Test
    void undoTakesBackOneOperationAtATime() {
        try (RegistryStore store = open();
                RegistryStore other = open()) {
            fill(store, full());
            store.edit(
                    "Rename",
                    NOW,
                    (registry, draft) -> draft.replace(
                            registry.requireProject("shop"),
                            Facts.fact(FactKind.PROJECT, "id", "store"),
                            Source.typed(NOW)));
            store.edit("Remove", NOW, (registry, draft) -> draft.remove(registry.requireProject("store")));
            assertThat(other.undo()).map(Operation::summary).contains("Remove");
            assertThat(other.undo()).map(Operation::summary).contains("Rename");
            assertThat(store.registry().entries())
                    .containsExactlyElementsOf(full().registry().entries());
            assertThat(store.undo()).isPresent();
            assertThat(store.undo()).isEmpty();
            assertThat(other.registry().isEmpty()).isTrue();
            assertThat(store.history(9)).hasSize(3).allMatch(Operation::undone);
        }
    }

    @Test
    void anEditThatFailsHalfwayChangesNothing() {
        try (RegistryStore store = open()) {
            assertThatThrownBy(() -> store.edit("Half", NOW, (registry, draft) -> {
                        draft.merge(Facts.fact(FactKind.PROJECT, "id", "shop"), Source.typed(NOW));
                        draft.merge(App.of("absent", Platform.ANDROID, Facts.APP), Source.typed(NOW));
                    }))
                    .hasMessageContaining("no project \"absent\"");
            assertThat(store.registry().isEmpty()).isTrue();
            assertThat(store.history(9)).isEmpty();
        }
    }

    @Test
    void aLockedRegistryCanBeReadAndRefusesAWrite() throws SQLException {
        try (RegistryStore store = open();
                Connection other = raw();
                Statement statement = other.createStatement()) {
            statement.execute("BEGIN IMMEDIATE");
            assertThat(store.registry().isEmpty()).isTrue();
            assertThatThrownBy(() -> fill(store, full()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("registry.db", "locked");
            statement.execute("ROLLBACK");
            fill(store, full());
            assertThat(store.registry().projects()).hasSize(1);
        }
    }

    @Test
    void theFileHasAWriteAheadLogAndForeignKeys() throws SQLException {
        open().close();
        try (Database database = new Database(file(), Duration.ZERO)) {
            assertThat(database.query("PRAGMA journal_mode", row -> row.getString(1)))
                    .containsExactly("wal");
            Entry orphan = new Entry(App.of("absent", Platform.ANDROID, Facts.APP), Source.typed(NOW));
            assertThatThrownBy(() -> database.write(() -> {
                        new FactTables(database).apply(List.of(new Change(null, orphan)));
                        return true;
                    }))
                    .hasMessageContaining("FOREIGN KEY");
        }
    }

    @Test
    void aMigrationIsAllOrNothingAndOlderVersionsRefuseItsResult() throws SQLException {
        try (RegistryStore store = open()) {
            fill(store, full());
        }
        try (Database database = new Database(file(), Duration.ZERO)) {
            assertThatThrownBy(new Migrations(
                            database, Migrations.CURRENT + 1, version -> "DELETE FROM keys; nonsense", () -> {})::run)
                    .isInstanceOf(InputException.class);
            assertThat(database.number("PRAGMA user_version")).isEqualTo(Migrations.CURRENT);
            new Migrations(
                            database,
                            Migrations.CURRENT + 1,
                            version -> "ALTER TABLE keys ADD COLUMN more TEXT",
                            () -> {})
                    .run();
            assertThat(database.number("SELECT count(*) FROM keys WHERE more IS NULL"))
                    .isEqualTo(1);
        }
        assertThatThrownBy(this::open).hasMessageContaining("a newer Whorl");
    }
}

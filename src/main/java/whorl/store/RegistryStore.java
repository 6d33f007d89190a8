package whorl.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.Draft;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.internal.merge.ThreeWayMerge;

/** The stored registry. Each method is one transaction, and several processes may use the same file at once. */
public final class RegistryStore implements AutoCloseable {
    /** Random, so that a revision that was rolled back or restored is never mistaken for another. */
    static final String NEW_REVISION = "UPDATE main.state SET revision = abs(random() / 2)";

    private static final int CHECKS_KEPT = 500;

    private final Database database;
    private final FactTables tables;
    private final History history;
    private final Backups backups;
    private Registry cached = Registry.EMPTY;
    private long cachedRevision = -1;
    private volatile @Nullable String author;

    /** Opens the file, making or migrating it as needed, and waits up to {@code patience} for another writer. */
    public RegistryStore(Path file, Duration patience, Clock clock) {
        backups = new Backups(file, clock);
        database = new Database(file, patience);
        try {
            new Migrations(
                            database,
                            Migrations.CURRENT,
                            Migrations::script,
                            () -> backups.take(database, Backups.Reason.BEFORE_UPGRADE))
                    .run();
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
        tables = new FactTables(database);
        history = new History(database);
    }

    /** Examines an existing file as it is, without migrating it. */
    public static Health health(Path file, Duration patience) {
        try (Database examined = new Database(file, patience)) {
            return examined.read(() -> Health.of(examined));
        }
    }

    /** The same object for as long as no process has changed a fact. */
    public Registry registry() {
        return database.read(this::current);
    }

    /** Runs an edit on the newest state and stores what it changed. An edit that throws changes nothing. */
    public List<Change> edit(String summary, Instant now, BiConsumer<Registry, Draft> edit) {
        return commit((registry, draft) -> {
            edit.accept(registry, draft);
            List<Change> changes = draft.changes();
            if (!Change.visible(changes).isEmpty()) {
                history.add(now, summary, author, changes);
            }
            return changes;
        });
    }

    /** Stores the registry's side of a merge and the new base together, unless the registry is no longer {@code ours}. */
    public void finishMerge(
            String summary, Instant now, String file, Registry formerBase, Registry ours, ThreeWayMerge.Merged merged) {
        commit((registry, draft) -> {
            if (!ThreeWayMerge.changes(ours, registry).isEmpty()) {
                throw new InputException("the registry was changed during the merge; nothing is lost. Merge again");
            }
            draft.revert(ThreeWayMerge.changes(merged.ours(), registry));
            List<Change> visible = Change.visible(draft.changes());
            if (!visible.isEmpty()) {
                merges().keepForUndo(history.add(now, summary, author, draft.changes()), file, formerBase, visible);
            }
            merges().finish(file, merged.base());
            return true;
        });
    }

    /** Ends a merge whose facts are kept elsewhere. */
    public void keepMergeBase(String file, Registry base) {
        database.write(() -> {
            merges().finish(file, base);
            return true;
        });
    }

    public MergeStates merges() {
        return new MergeStates(database);
    }

    /** The name that the history gives for changes from now on. */
    public void setAuthor(@Nullable String name) {
        author = name;
    }

    public Optional<String> author() {
        return Optional.ofNullable(author);
    }

    /** By the operation's ID, for those that were made under a name. */
    public Map<Long, String> authors() {
        return database.read(history::authors);
    }

    /** Takes back the newest operation that still stands. */
    public Optional<Operation> undo() {
        return commit((registry, draft) -> {
            Optional<Operation> last = history.lastStanding();
            if (last.isPresent()) {
                draft.revert(history.changesOf(last.get()));
                history.markUndone(last.get());
                merges().undo(last.get().id());
            }
            return last;
        });
    }

    private interface Edit<T> {
        T run(Registry registry, Draft draft) throws SQLException;
    }

    /** To the given file, or else to the backups folder. */
    public Path backUp(@Nullable Path file) {
        if (file == null) {
            return backups.take(database, Backups.Reason.MANUAL);
        }
        backups.copy(database, file);
        return file;
    }

    private <T> T commit(Edit<T> edit) {
        if (!registry().isEmpty()) {
            backups.takeDaily(database);
        }
        return database.write(() -> {
            Registry registry = current();
            Draft draft = registry.draft();
            T result = edit.run(registry, draft);
            List<Change> changes = draft.changes();
            if (!changes.isEmpty()) {
                tables.apply(changes);
                database.execute(NEW_REVISION);
                cachedRevision = revision();
                cached = draft.registry();
            }
            return result;
        });
    }

    private Registry current() throws SQLException {
        // A newer Whorl may have migrated the file while this one had it open.
        new Migrations(database).version();
        long revision = revision();
        if (revision != cachedRevision) {
            cached = tables.load();
            cachedRevision = revision;
        }
        return cached;
    }

    private long revision() throws SQLException {
        return database.number("SELECT revision FROM state");
    }

    public LocalValues local() {
        return new LocalValues(database);
    }

    public List<Operation> history(int count) {
        return database.read(() -> history.latest(count));
    }

    public List<Change> changesOf(Operation operation) {
        return database.read(() -> history.changesOf(operation));
    }

    /** Keeps the reports of checks, dropping the oldest. */
    public void addChecks(List<String> reports) {
        database.write(() -> {
            for (String report : reports) {
                database.update("INSERT INTO checks (report) VALUES (?)", report);
            }
            database.update("DELETE FROM checks WHERE id <= (SELECT max(id) FROM checks) - ?", CHECKS_KEPT);
            return true;
        });
    }

    public void replaceCheck(String old, String report) {
        database.write(() -> {
            database.update(
                    "UPDATE checks SET report = ? WHERE id = (SELECT max(id) FROM checks WHERE report = ?)",
                    report,
                    old);
            return true;
        });
    }

    public void removeChecks(List<String> reports) {
        database.write(() -> {
            for (String report : reports) {
                database.update("DELETE FROM checks WHERE report = ?", report);
            }
            return true;
        });
    }

    /** The reports of past checks, newest first. */
    public List<String> checks() {
        return database.read(
                () -> database.query("SELECT report FROM checks ORDER BY id DESC", row -> row.getString(1)));
    }

    /** A number that changes whenever another process has written. Asking is cheap enough to poll. */
    public long outsideChanges() {
        return database.read(() -> database.number("PRAGMA data_version"));
    }

    @Override
    public void close() {
        database.close();
    }
}

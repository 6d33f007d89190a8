package whorl.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** Brings a file to the current schema. Script n, under {@code whorl/schema}, leads from version n - 1 to n. */
final class Migrations {
    static final int CURRENT = 7;

    /** "WHRL", so that another program's database is never taken for ours. */
    private static final int APPLICATION_ID = 0x5748524C;

    private final Database database;
    private final int target;
    private final IntFunction<String> scripts;
    private final Runnable backUp;

    Migrations(Database database, int target, IntFunction<String> scripts, Runnable backUp) {
        this.backUp = backUp;
        this.database = database;
        this.target = target;
        this.scripts = scripts;
    }

    /** To this version's format, with no backup. */
    Migrations(Database database) {
        this(database, CURRENT, Migrations::script, () -> {});
    }

    static String script(int version) {
        return new String(FileAccess.resource("schema/" + version + ".sql"), UTF_8);
    }

    void run() {
        int found = database.read(this::version);
        if (found == target) {
            return;
        }
        if (found > 0) {
            backUp.run();
        }
        useWriteAheadLog();
        database.write(() -> {
            // Asked again under the lock: another process may have got here first.
            for (int next = version() + 1; next <= target; next++) {
                database.execute(scripts.apply(next));
            }
            database.execute("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + target);
            return true;
        });
    }

    /** SQLite does not wait for the lock that this switch needs, so two first uses at once have to take turns here. */
    void useWriteAheadLog() {
        database.guarded(() -> {
            for (int attempt = 1; ; attempt++) {
                try {
                    database.execute("PRAGMA journal_mode = WAL");
                    return true;
                } catch (SQLException e) {
                    if ((e.getErrorCode() & 0xFF) != 5 || attempt == 5) {
                        throw e;
                    }
                    LockSupport.parkNanos(Duration.ofMillis(40L * attempt).toNanos());
                }
            }
        });
    }

    int version() throws SQLException {
        int version = (int) database.number("PRAGMA user_version");
        if (database.number("PRAGMA application_id") != APPLICATION_ID
                && database.number("SELECT count(*) FROM sqlite_schema") > 0) {
            throw new InputException(database.file()
                    + ": this is another program's database, not a Whorl registry; it was left as it is");
        }
        if (version > target) {
            throw new InputException(database.file() + ": a newer Whorl wrote this registry (format " + version
                    + "; this one reads up to " + target + "); it was left as it is. Update Whorl");
        }
        return version;
    }
}

package whorl.store;

import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named texts that belong to this computer. They are no facts: no export has them, and undo leaves them alone. */
public final class LocalValues {
    private final Database database;

    LocalValues(Database database) {
        this.database = database;
    }

    public Optional<String> get(String name) {
        return database.read(() -> find(name));
    }

    /** Within a transaction that is already open. */
    Optional<String> find(String name) throws SQLException {
        return database.query("SELECT value FROM local_values WHERE name = ?", row -> row.getString(1), name).stream()
                .findFirst();
    }

    /** Null removes it. */
    public void set(String name, @Nullable String value) {
        database.write(() -> {
            put(name, value);
            return true;
        });
    }

    /** Within a transaction that is already open. */
    void put(String name, @Nullable String value) throws SQLException {
        database.update("DELETE FROM local_values WHERE name = ?", name);
        if (value != null) {
            database.update("INSERT INTO local_values VALUES (?, ?)", name, value);
        }
    }
}

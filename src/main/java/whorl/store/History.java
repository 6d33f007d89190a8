package whorl.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Words;

/** Each operation with the state of its facts before and after, which is all that undo needs. */
final class History {
    private static final String OPERATIONS = "SELECT id, time, summary, size, undone FROM operations ";

    private final Database database;

    History(Database database) {
        this.database = database;
    }

    long add(Instant time, String summary, @Nullable String author, List<Change> changes) throws SQLException {
        database.update(
                "INSERT INTO operations (time, summary, author, size) VALUES (?, ?, ?, ?)",
                time.getEpochSecond(),
                summary,
                author,
                Change.visible(changes).size());
        long id = database.number("SELECT last_insert_rowid()");
        for (Change change : changes) {
            database.update(
                    "INSERT INTO changes (operation, kind, before, after) VALUES (?, ?, ?, ?)",
                    id,
                    change.fact().kind().word(),
                    json(change.before()),
                    json(change.after()));
        }
        return id;
    }

    Map<Long, String> authors() throws SQLException {
        return database
                .query(
                        "SELECT id, author FROM operations WHERE author IS NOT NULL",
                        row -> Map.entry(row.getLong(1), row.getString(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<Operation> latest(int count) throws SQLException {
        return database.query(OPERATIONS + "ORDER BY id DESC LIMIT ?", History::operation, count);
    }

    Optional<Operation> lastStanding() throws SQLException {
        return database.query(OPERATIONS + "WHERE NOT undone ORDER BY id DESC LIMIT 1", History::operation).stream()
                .findFirst();
    }

    List<Change> changesOf(Operation operation) throws SQLException {
        return database.query(
                "SELECT kind, before, after FROM changes WHERE operation = ? ORDER BY rowid",
                row -> {
                    FactKind kind = Words.parse(FactKind.class, row.getString(1));
                    return new Change(entry(kind, row.getString(2)), entry(kind, row.getString(3)));
                },
                operation.id());
    }

    void markUndone(Operation operation) throws SQLException {
        database.update("UPDATE operations SET undone = 1 WHERE id = ?", operation.id());
    }

    private static Operation operation(ResultSet row) throws SQLException {
        return new Operation(
                row.getLong(1),
                Instant.ofEpochSecond(row.getLong(2)),
                row.getString(3),
                row.getInt(4),
                row.getBoolean(5));
    }

    private static @Nullable String json(@Nullable Entry entry) {
        return entry == null ? null : Json.compact(FactJson.write(entry));
    }

    private static @Nullable Entry entry(FactKind kind, @Nullable String json) {
        if (json == null) {
            return null;
        }
        return entry(kind, Json.parse(json));
    }

    static Entry entry(FactKind kind, JsonNode node) {
        return new Entry(kind.restore(FactJson.fields(kind, node)), FactJson.source(node.get("source")));
    }
}

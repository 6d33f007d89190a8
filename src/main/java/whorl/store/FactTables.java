package whorl.store;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.Source;
import whorl.model.Texts;

/** One table for each kind of fact, with a column for each field. A list is stored as a JSON array. */
final class FactTables {
    private static final List<String> SHARED_COLUMNS = List.of("ref", "sourceKind", "sourceName", "sourceDate");

    private final Database database;

    FactTables(Database database) {
        this.database = database;
    }

    Registry load() throws SQLException {
        List<Entry> entries = new ArrayList<>();
        for (FactKind kind : FactKind.values()) {
            entries.addAll(database.query(
                    "SELECT " + String.join(", ", columns(kind)) + " FROM " + table(kind), row -> entry(kind, row)));
        }
        return Registry.of(entries);
    }

    /** Foreign keys are checked at commit, so the order here does not matter. */
    void apply(List<Change> changes) throws SQLException {
        Map<FactKind, String> inserts = new EnumMap<>(FactKind.class);
        for (Change change : changes) {
            FactKind kind = change.fact().kind();
            Entry after = change.after();
            if (after == null) {
                database.update(
                        "DELETE FROM " + table(kind) + " WHERE ref = ?",
                        change.fact().ref());
            } else {
                database.update(inserts.computeIfAbsent(kind, FactTables::upsert), values(after));
            }
        }
    }

    private static String upsert(FactKind kind) {
        List<String> columns = columns(kind);
        return "INSERT INTO " + table(kind) + " (" + String.join(", ", columns) + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1) + ") ON CONFLICT (ref) DO UPDATE SET "
                + columns.stream()
                        .skip(1)
                        .map(column -> column + " = excluded." + column)
                        .collect(joining(", "));
    }

    private static String table(FactKind kind) {
        return kind.plural().replace('-', '_');
    }

    private static List<String> columns(FactKind kind) {
        List<String> columns = new ArrayList<>(SHARED_COLUMNS);
        kind.fields().forEach(field -> columns.add(field.name()));
        return columns;
    }

    private static @Nullable Object[] values(Entry entry) {
        Source source = entry.source();
        List<@Nullable Object> values = new ArrayList<>(List.of(
                entry.fact().ref(), source.kind(), source.name(), source.date().getEpochSecond()));
        Fields fields = entry.fact().fields();
        for (Field field : entry.fact().kind().fields()) {
            List<String> list = fields.list(field.name());
            if (list.isEmpty()) {
                values.add(null);
            } else {
                values.add(field.list() ? Json.compact(list) : list.get(0));
            }
        }
        return values.toArray();
    }

    private Entry entry(FactKind kind, ResultSet row) throws SQLException {
        Fields fields = new Fields();
        int column = SHARED_COLUMNS.size();
        try {
            for (Field field : kind.fields()) {
                String text = row.getString(++column);
                if (text != null) {
                    fields.setAll(field.name(), field.list() ? Json.parse(text).texts() : List.of(text));
                }
            }
            return new Entry(
                    kind.restore(fields),
                    new Source(row.getString(2), row.getString(3), Instant.ofEpochSecond(row.getLong(4))));
        } catch (InputException e) {
            throw e.at(database.file() + ": the row " + Texts.quote(row.getString(1)) + " is damaged");
        }
    }
}

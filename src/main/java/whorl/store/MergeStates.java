package whorl.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Registry;
import whorl.model.Words;

/** For each shared file, the facts that it and the registry agreed on at their last merge. */
public final class MergeStates {
    /** A write of the file that was begun: the new content's temporary file, and a hash of the old content. */
    public record PendingWrite(String stagedFile, String formerHash) {}

    private static final String BASE = "merge.base ";
    private static final String PENDING = "merge.pending ";
    private static final String PENDING_BASE = "merge.pendingBase ";
    private static final String UNDO = "merge.undo ";

    private final Database database;
    private final LocalValues values;

    MergeStates(Database database) {
        this.database = database;
        values = new LocalValues(database);
    }

    /** Empty before the first merge. */
    public Registry base(String file) {
        return database.read(() -> load(BASE + file));
    }

    /** The base that holds if the pending write took place. */
    public Registry pendingBase(String file) {
        return database.read(() -> load(PENDING_BASE + file));
    }

    public Optional<PendingWrite> pending(String file) {
        return values.get(PENDING + file)
                .map(Json::parse)
                .map(node -> new PendingWrite(
                        node.get("staged").text(), node.get("hash").text()));
    }

    /** Notes a write before it takes place, so that the next merge can tell how far this one came. */
    public void begin(String file, Registry base, PendingWrite write, Registry baseOnceWritten) {
        database.write(() -> {
            save(BASE + file, base.entries());
            save(PENDING_BASE + file, baseOnceWritten.entries());
            values.put(
                    PENDING + file,
                    Json.compact(Json.object("staged", write.stagedFile(), "hash", write.formerHash())));
            return true;
        });
    }

    void finish(String file, Registry base) throws SQLException {
        save(BASE + file, base.entries());
        values.put(PENDING + file, null);
        values.put(PENDING_BASE + file, null);
    }

    void keepForUndo(long operation, String file, Registry formerBase, List<Change> changes) throws SQLException {
        List<String> refs = changes.stream().map(change -> change.fact().ref()).toList();
        List<Entry> former =
                refs.stream().flatMap(ref -> formerBase.entry(ref).stream()).toList();
        values.put(UNDO + operation, Json.compact(Json.object("file", file, "refs", refs, "base", lines(former))));
    }

    /** Forgets that an undone merge brought its changes. Else the next one would take them out of the file too. */
    void undo(long operation) throws SQLException {
        JsonNode kept = values.find(UNDO + operation).map(Json::parse).orElse(null);
        if (kept == null) {
            return;
        }
        Set<String> refs = new HashSet<>(kept.get("refs").texts());
        String file = kept.get("file").text();
        for (String name : List.of(BASE + file, PENDING_BASE + file)) {
            if (values.find(name).isPresent()) {
                List<Entry> entries = new ArrayList<>(load(name).entries());
                entries.removeIf(entry -> refs.contains(entry.fact().ref()));
                entries.addAll(
                        entries(Objects.requireNonNullElse(kept.get("base").optionalText(), "")));
                save(name, entries);
            }
        }
        values.put(UNDO + operation, null);
    }

    private Registry load(String name) throws SQLException {
        return values.find(name).map(text -> Registry.of(entries(text))).orElse(Registry.EMPTY);
    }

    private void save(String name, Collection<Entry> entries) throws SQLException {
        values.put(name, lines(entries));
    }

    /** One fact a line, so that a large registry stays within the limits of the JSON parser. */
    private static String lines(Collection<Entry> entries) {
        return entries.stream()
                .map(entry -> Json.compact(Json.object("kind", entry.fact().kind(), "entry", FactJson.write(entry))))
                .collect(Collectors.joining("\n"));
    }

    private static List<Entry> entries(String lines) {
        return lines.lines()
                .map(Json::parse)
                .map(node -> History.entry(
                        Words.parse(FactKind.class, node.get("kind").text()), node.get("entry")))
                .toList();
    }
}

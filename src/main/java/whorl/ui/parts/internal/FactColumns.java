package whorl.ui.parts.internal;

import static whorl.ui.kit.Messages.text;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import whorl.io.FieldTexts;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Key;
import whorl.model.KeyNote;
import whorl.model.Registry;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.internal.DataColumn;

/** The columns that tables of clients, and of an app's keys, are made of. */
public final class FactColumns {
    private FactColumns() {}

    public static List<DataColumn<Entry>> clients(Instant now) {
        return List.of(
                type(),
                field(text("clients.app"), 230, "app"),
                field(text("clients.project"), 120, "project"),
                field(FieldTexts.label(FactKind.CLIENT, "id"), 500, "id").mono(),
                field("SHA-1", 408, "sha1").mono(),
                field(text("keys.name"), 160, "name"),
                source(now));
    }

    /** For the page of a project or an app, which is narrower and names their owner itself. */
    public static List<DataColumn<Entry>> owned(FactKind kind, Registry registry) {
        if (kind == FactKind.CLIENT) {
            return List.of(
                    type(),
                    field(FieldTexts.label(FactKind.CLIENT, "id"), 500, "id").mono(),
                    field("SHA-1", 408, "sha1").mono(),
                    field(text("keys.name"), 160, "name"));
        }
        return List.of(
                DataColumn.of(
                        text("keys.role"),
                        100,
                        entry -> Messages.word("choice", key(entry).role())),
                DataColumn.of(
                        text("keys.owner"),
                        110,
                        entry -> registry.noteOn(key(entry).sha1(), key(entry).sha256())
                                .map(KeyNote::holder)
                                .orElse("")),
                DataColumn.<Entry>of(
                                text("keys.fingerprint"),
                                408,
                                entry -> key(entry).fingerprint().toString())
                        .mono(),
                field(text("keys.name"), 160, "name"));
    }

    private static Key key(Entry entry) {
        return (Key) entry.fact();
    }

    private static DataColumn<Entry> type() {
        return DataColumn.<Entry>of(
                        text("clients.type"),
                        100,
                        entry -> isGone(entry) ? text("gone") : Messages.word("choice", ((Client) entry.fact()).type()))
                .toned(entry -> isGone(entry) ? Optional.of(Tone.WARN) : Optional.empty());
    }

    public static boolean isGone(Entry entry) {
        return entry.fact() instanceof Client client && client.gone() != null;
    }

    private static DataColumn<Entry> source(Instant now) {
        return DataColumn.<Entry>of(
                        text("clients.source"), 240, entry -> entry.source().describe(now))
                .sortedBy(entry -> entry.source().date().toString());
    }

    private static DataColumn<Entry> field(String title, double width, String name) {
        return DataColumn.of(title, width, entry -> value(entry, name));
    }

    public static String value(Entry entry, String field) {
        return String.join(" ", entry.fact().fields().list(field));
    }
}

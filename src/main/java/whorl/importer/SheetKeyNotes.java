package whorl.importer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.KeyNote;
import whorl.model.Texts;

/** A sheet's owners and notes. They belong to the certificate, which may stand in several rows. */
final class SheetKeyNotes {
    private final Collected found;
    private final Map<Fingerprint, Fields> byHash = new LinkedHashMap<>();
    private final Set<Long> filled = new TreeSet<>();
    private final Set<Long> withHash = new HashSet<>();
    private final Set<Long> disagreeing = new TreeSet<>();

    SheetKeyNotes(Collected found) {
        this.found = found;
    }

    /** Whether the row says something of a certificate. */
    boolean read(SheetRow row) {
        if (!row.has(Column.OWNER) && !row.has(Column.NOTES)) {
            return false;
        }
        long number = row.row().number();
        filled.add(number);
        if (!row.hasHash()) {
            return false;
        }
        withHash.add(number);
        Fields fields = new Fields()
                .set("sha1", row.hash(true))
                .set("sha256", row.hash(false))
                .set("owner", oneLine(row.text(Column.OWNER)))
                .set("notes", oneLine(row.text(Column.NOTES)));
        KeyNote note;
        try {
            note = (KeyNote) FactKind.KEY_NOTE.parse(fields);
        } catch (InputException e) {
            throw row.row().fault(-1, e.getMessage());
        }
        Fields own = note.fields();
        Fields earlier = byHash.getOrDefault(note.fingerprint(), new Fields());
        for (String name : List.of("owner", "notes")) {
            if (earlier.optional(name) != null
                    && own.optional(name) != null
                    && !earlier.text(name).equals(own.text(name))) {
                disagreeing.add(number);
            }
        }
        byHash.put(note.fingerprint(), own.overlaid(earlier));
        return true;
    }

    void finish() {
        byHash.values().forEach(fields -> found.fact(FactKind.KEY_NOTE, fields));
        filled.removeAll(withHash);
        if (!filled.isEmpty()) {
            found.note("Owners and notes belong to keys, so they were ignored in rows with no fingerprint: "
                    + Texts.list(filled) + ".");
        }
        if (!disagreeing.isEmpty()) {
            found.note("Rows that give a key another owner or note than an earlier row, whose value was kept: "
                    + Texts.list(disagreeing) + ".");
        }
    }

    private static String oneLine(String text) {
        return text.lines().map(Texts::trim).filter(line -> !line.isEmpty()).collect(Collectors.joining(" "));
    }
}

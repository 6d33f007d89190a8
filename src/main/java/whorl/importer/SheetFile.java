package whorl.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import whorl.model.InputException;
import whorl.model.Texts;

/** A team's sheet or workbook, which can be read again and again with other choices. */
public final class SheetFile {
    private final Origin origin;
    private final Map<String, String> texts;
    private final boolean guessedEncoding;

    /** The texts are by the name of their sheet, which is empty for a file of text. */
    SheetFile(Origin origin, Map<String, String> texts, boolean guessedEncoding) {
        this.origin = origin;
        this.texts = texts;
        this.guessedEncoding = guessedEncoding;
    }

    public String name() {
        return origin.name();
    }

    /** Throws only where the choices do not fit the file, or no rows can be shown. */
    public SheetReading read(SheetChoices choices) {
        try {
            return readTables(choices);
        } catch (InputException e) {
            throw e.at(origin.file());
        }
    }

    private SheetReading readTables(SheetChoices choices) {
        Map<String, SheetPage> tables = new LinkedHashMap<>();
        texts.forEach((name, text) -> SheetPage.find(name, text, choices).ifPresent(page -> tables.put(name, page)));
        requireAllUsed(choices, tables.values());
        Collected found = origin.as("spreadsheet");
        List<String> problems = new ArrayList<>();
        List<SheetReading.Page> pages = new ArrayList<>();
        tables.values().forEach(page -> pages.add(page.read(origin, found, problems)));
        List<String> ignored = texts.keySet().stream()
                .filter(name -> !tables.containsKey(name) || !tables.get(name).hasKnownHeader())
                .map(Texts::quote)
                .toList();
        if (ignored.size() == texts.size()) {
            problems.add("Whorl knows too few of its headers. " + Column.HINT + ", or say what each one means");
        } else if (!ignored.isEmpty()) {
            found.note("Sheets ignored, since they have no known header: " + Texts.list(ignored) + ".");
        }
        if (guessedEncoding) {
            found.noteGuessedEncoding();
        }
        return problems.isEmpty()
                ? new SheetReading(pages, found.document(null), null)
                : new SheetReading(pages, null, origin.file() + ": " + problems.get(0));
    }

    private static void requireAllUsed(SheetChoices choices, Collection<SheetPage> pages) {
        Set<String> columns = new TreeSet<>(choices.columns().keySet());
        Set<String> rows = new TreeSet<>(choices.skippedRows());
        for (SheetPage page : pages) {
            page.columnKeys().forEach(columns::remove);
            page.rowKeys().forEach(rows::remove);
        }
        if (!columns.isEmpty()) {
            throw new InputException(
                    "it has no column " + Texts.quote(columns.iterator().next()));
        }
        if (!rows.isEmpty()) {
            throw new InputException(
                    "it has no row " + Texts.quote(rows.iterator().next()) + " under a header");
        }
        if (pages.size() > 1 && choices.skippedRows().stream().anyMatch(row -> !row.contains("!"))) {
            throw new InputException("it has several sheets; name a row as SHEET!NUMBER");
        }
    }
}

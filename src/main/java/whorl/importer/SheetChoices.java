package whorl.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.InputException;
import whorl.model.Texts;

/**
 * How a person wants a sheet to be read. In a workbook, "SHEET!" before a column or row limits it to that sheet.
 *
 * @param columns for a column's header or number, a header that Whorl knows, or {@link #IGNORE}
 * @param skippedRows row numbers, as a spreadsheet shows them
 */
public record SheetChoices(Map<String, String> columns, Set<String> skippedRows, boolean skipBadRows) {
    public static final SheetChoices NONE = new SheetChoices(Map.of(), Set.of(), false);
    public static final String IGNORE = "ignore";

    /** The usual meanings. Any other header that Whorl knows is one too. */
    public static final List<String> MEANINGS = List.of(
            "Project",
            "Project name",
            "Project number",
            "Type",
            "Client ID",
            "Name",
            "Package",
            "Bundle ID",
            "App ID",
            "SHA-1",
            "SHA-256",
            "Fingerprint",
            "Role",
            "Owner",
            "Notes",
            "Expires",
            "Origins",
            "Redirects",
            "Debug SHA-1",
            "Release SHA-1",
            "Upload SHA-1",
            "Play SHA-1",
            "Android client ID",
            "iOS client ID",
            "Web client ID");

    public SheetChoices {
        columns = Map.copyOf(columns);
        skippedRows = Set.copyOf(skippedRows);
        for (String meaning : columns.values()) {
            if (!meaning.equalsIgnoreCase(IGNORE) && meaningOf(meaning).equals(IGNORE)) {
                throw new InputException("a column cannot mean " + Texts.quote(meaning) + "; give " + IGNORE
                        + " or one of " + String.join(", ", MEANINGS));
            }
        }
    }

    /** Names a column or row of one sheet by its number. */
    public static String place(String sheet, long number) {
        return sheet + "!" + number;
    }

    /** What a header means, in the words of {@link #MEANINGS} where they have it. */
    static String meaningOf(String header) {
        Optional<Column> plain = Column.named(header);
        Optional<QualifiedColumn> qualified = QualifiedColumn.named(header);
        if (plain.isEmpty() && qualified.isEmpty()) {
            return IGNORE;
        }
        return MEANINGS.stream()
                .filter(meaning -> Column.named(meaning).equals(plain)
                        && (plain.isPresent() || QualifiedColumn.named(meaning).equals(qualified)))
                .findFirst()
                .orElse(header);
    }

    /** The key of {@link #columns} that names this column, the most exact first. */
    Optional<String> keyOf(String sheet, int position, String header) {
        return Stream.of(place(sheet, position + 1L), sheet + "!" + header, String.valueOf(position + 1), header)
                .flatMap(name -> columns.keySet().stream().filter(name::equalsIgnoreCase))
                .findFirst();
    }

    /** The header with the chosen meanings in place of its own words. An ignored column has no name. */
    List<String> renamed(String sheet, List<String> header) {
        return IntStream.range(0, header.size())
                .mapToObj(i -> keyOf(sheet, i, header.get(i))
                        .map(columns::get)
                        .map(meaning -> meaning.equalsIgnoreCase(IGNORE) ? "" : meaning)
                        .orElse(header.get(i)))
                .toList();
    }
}

package whorl.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Registry;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.model.Words;

/** The registry as one table: a row for each fact, a column for each field of any kind. Read back without loss. */
final class CsvExport {
    private static final String KIND = "fact";
    private static final List<String> SOURCE = List.of("sourceKind", "sourceName", "sourceDate");

    /** What makes a spreadsheet run a cell, and the apostrophe that stops it. */
    private static final String ACTIVE = "=+-@\t\r'";

    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr])");

    /**
     * A column that is there only if a value holds a control character, and marks the rows in which those are spelled
     * out.
     */
    private static final String ESCAPED = "escaped";

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");
    private static final Pattern TO_SPELL = Pattern.compile("[\\p{Cc}%&&[^\\t\\n\\r]]");
    private static final Pattern SPELLED = Pattern.compile("%(\\p{XDigit}{2})");

    private CsvExport() {}

    static String write(Registry registry, boolean withSources) {
        List<String> names = ExportFormat.kindsIn(registry).stream()
                .flatMap(kind -> kind.fields().stream())
                .map(Field::name)
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of(KIND));
        header.addAll(names);
        header.addAll(withSources ? SOURCE : List.of());
        List<List<String>> rows = new ArrayList<>();
        for (FactKind kind : FactKind.values()) {
            for (Entry entry : registry.entries(kind)) {
                Fields fields = entry.fact().fields();
                List<String> cells = new ArrayList<>(List.of(kind.word()));
                names.forEach(name -> cells.add(
                        kind.field(name).filter(Field::list).isPresent()
                                ? join(fields.list(name))
                                : fields.text(name)));
                if (withSources) {
                    cells.addAll(List.of(
                            entry.source().kind(),
                            entry.source().name(),
                            entry.source().date().toString()));
                }
                rows.add(cells);
            }
        }
        boolean escapes = rows.stream().anyMatch(CsvExport::hasControl);
        header.addAll(escapes ? List.of(ESCAPED) : List.of());
        StringBuilder out = new StringBuilder();
        print(header, out);
        rows.forEach(cells -> print(escapes ? spelled(cells) : cells, out));
        return out.toString();
    }

    private static boolean hasControl(List<String> cells) {
        return cells.stream()
                .anyMatch(cell -> !cell.isEmpty() && CONTROL.matcher(cell).find());
    }

    private static List<String> spelled(List<String> cells) {
        boolean needed = hasControl(cells);
        return Stream.concat(
                        cells.stream()
                                .map(cell -> needed
                                        ? TO_SPELL.matcher(cell)
                                                .replaceAll(found -> "%"
                                                        + HexFormat.of().toHexDigits((byte)
                                                                found.group().charAt(0)))
                                        : cell),
                        Stream.of(needed ? "yes" : ""))
                .toList();
    }

    private static void print(List<String> cells, StringBuilder out) {
        try {
            for (int i = 0; i < cells.size(); i++) {
                CSVFormat.RFC4180.print(defuse(cells.get(i)), out, i == 0);
            }
            out.append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isHeader(List<String> names) {
        return position(names, KIND) >= 0 && position(names, "id") >= 0 && position(names, "project") >= 0;
    }

    static Collected read(Table table, Origin origin) {
        Collected found = origin.as("export");
        List<String> header = table.header();
        Map<String, Integer> columns = new HashMap<>();
        ToIntFunction<String> column = name -> columns.computeIfAbsent(name, wanted -> position(header, wanted));
        table.forEachRow(row -> readRow(row, column, found));
        return found;
    }

    private static void readRow(Table.Row row, ToIntFunction<String> column, Collected found) {
        int kindColumn = column.applyAsInt(KIND);
        FactKind kind = Words.find(FactKind.class, row.cell(kindColumn))
                .orElseThrow(() -> row.fault(
                        kindColumn,
                        Texts.quote(row.cell(kindColumn)) + " is not one of "
                                + String.join(", ", Words.all(FactKind.class))));
        Set<Integer> read = new HashSet<>(List.of(kindColumn, column.applyAsInt(ESCAPED)));
        boolean escaped = !Texts.trim(row.cell(column.applyAsInt(ESCAPED))).isEmpty();
        UnaryOperator<String> cell = name -> {
            read.add(column.applyAsInt(name));
            String text = restore(row.cell(column.applyAsInt(name)));
            return escaped
                    ? SPELLED.matcher(text)
                            .replaceAll(code -> Matcher.quoteReplacement(
                                    Character.toString(HexFormat.fromHexDigits(code.group(1)))))
                    : text;
        };
        Fields fields = new Fields();
        for (Field field : kind.fields()) {
            String value = cell.apply(field.name());
            fields.setAll(field.name(), field.list() ? split(value) : List.of(value));
        }
        List<String> source = SOURCE.stream().map(cell).toList();
        for (int i = 0; i < row.header().size(); i++) {
            if (!read.contains(i) && !Texts.trim(row.cell(i)).isEmpty()) {
                throw row.fault(i, "not a field of a " + kind.word() + "; empty the cell, or update Whorl");
            }
        }
        try {
            found.fact(
                    kind,
                    fields,
                    source.get(0).isEmpty()
                            ? found.source()
                            : new Source(source.get(0), source.get(1), Names.instant(Texts.trim(source.get(2)))));
        } catch (Field.Invalid e) {
            throw row.fault(column.applyAsInt(e.field()), e.getMessage());
        } catch (InputException e) {
            throw row.fault(-1, e.getMessage());
        }
    }

    private static int position(List<String> header, String name) {
        return header.stream().map(Texts::lower).toList().indexOf(Texts.lower(name));
    }

    private static String defuse(String cell) {
        return !cell.isEmpty() && ACTIVE.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }

    private static String restore(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '\'' && ACTIVE.indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** A list has one item a line, so a line break inside an item is escaped. */
    private static String join(List<String> items) {
        return String.join(
                "\n",
                items.stream()
                        .map(item ->
                                item.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r"))
                        .toList());
    }

    private static List<String> split(String cell) {
        return cell.lines()
                .map(line -> ESCAPE.matcher(line).replaceAll(escape -> switch (escape.group(1)) {
                    case "n" -> "\n";
                    case "r" -> "\r";
                    default -> "\\\\";
                }))
                .toList();
    }
}

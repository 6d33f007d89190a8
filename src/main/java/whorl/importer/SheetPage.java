package whorl.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.InputException;
import whorl.model.Texts;

/** One table of a sheet, read with a person's choices. */
record SheetPage(String name, Table table, List<Table.Row> rows, SheetChoices choices) {
    private static final int FAULTS_NOTED = 20;

    static Optional<SheetPage> find(String name, String text, SheetChoices choices) {
        try {
            return Table.find(text, Column::isHeader)
                    .or(() -> Table.findAny(text))
                    .or(() -> Table.find(text, names -> Column.isHeader(choices.renamed(name, names))))
                    .map(table -> new SheetPage(name, table, table.rows(), choices));
        } catch (InputException e) {
            throw new InputException(placed(name, e.getMessage()), e);
        }
    }

    private static String placed(String name, String message) {
        return name.isEmpty() ? message : "sheet " + Texts.quote(name) + ": " + message;
    }

    boolean hasKnownHeader() {
        return Column.isHeader(choices.renamed(name, table.header()));
    }

    Stream<String> columnKeys() {
        return IntStream.range(0, table.header().size())
                .boxed()
                .flatMap(i -> choices.keyOf(name, i, table.header().get(i)).stream());
    }

    Stream<String> rowKeys() {
        return rows.stream().flatMap(this::keysOf);
    }

    private Stream<String> keysOf(Table.Row row) {
        return Stream.of(String.valueOf(row.number()), SheetChoices.place(name, row.number()));
    }

    /** Adds its facts to those found, or else what stops it to the problems. */
    SheetReading.Page read(Origin origin, Collected found, List<String> problems) {
        List<String> header = choices.renamed(name, table.header());
        Set<Long> skipped = new TreeSet<>();
        rows.stream()
                .filter(row -> keysOf(row).anyMatch(choices.skippedRows()::contains))
                .forEach(row -> skipped.add(row.number()));
        Map<Long, String> faults = new TreeMap<>();
        try {
            if (hasKnownHeader()) {
                findFaults(origin, header, skipped, faults);
                if (choices.skipBadRows()) {
                    skipped.addAll(faults.keySet());
                }
                if (rows.isEmpty() || skipped.size() < rows.size()) {
                    Spreadsheet.read(table, header, without(skipped), found, (row, fault) -> {
                        throw fault;
                    });
                }
            }
        } catch (InputException e) {
            problems.add(placed(name, e.getMessage()));
        }
        if (!rows.isEmpty() && skipped.size() == rows.size() && !faults.isEmpty()) {
            problems.add(placed(
                    name, "no row can be read; " + faults.values().iterator().next()));
        }
        if (!skipped.isEmpty()) {
            found.note(placed(name, "Rows skipped: " + Texts.list(skipped) + "."));
        }
        faults.values().stream().limit(FAULTS_NOTED).forEach(fault -> found.note(placed(name, "Skipped " + fault)));
        return new SheetReading.Page(
                name,
                table.header(),
                header.stream().map(SheetChoices::meaningOf).toList(),
                rows.stream()
                        .map(row -> new SheetReading.Line(
                                row.number(), row.cells(), skipped.contains(row.number()), faults.get(row.number())))
                        .toList());
    }

    /** A row may fail only once another is gone, such as the one that named its project. */
    private void findFaults(Origin origin, List<String> header, Set<Long> skipped, Map<Long, String> faults) {
        Set<Long> gone = new HashSet<>(skipped);
        while (gone.size() < rows.size()) {
            Spreadsheet.read(
                    table,
                    header,
                    without(gone),
                    origin.as("spreadsheet"),
                    (row, fault) -> faults.putIfAbsent(row.number(), fault.getMessage()));
            if (!gone.addAll(faults.keySet())) {
                return;
            }
        }
    }

    private List<Table.Row> without(Set<Long> numbers) {
        return rows.stream().filter(row -> !numbers.contains(row.number())).toList();
    }
}

package whorl.ui.kit.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import whorl.model.Texts;

/** Filters, sorts and copies the rows of a table. It touches no control. */
final class TableRows {
    record Order<T>(DataColumn<T> column, boolean descending) {}

    private record Keyed<T>(String key, T row) {}

    private TableRows() {}

    /** Rows that have each typed word. Colons do not count, so that a hash is found in either spelling. */
    static <T> Predicate<T> matching(String typed, List<DataColumn<T>> columns, Function<T, String> hidden) {
        if (typed.isBlank()) {
            return row -> true;
        }
        List<String> words = List.of(plain(typed).strip().split("\\s+"));
        return row -> {
            StringBuilder all = new StringBuilder(hidden.apply(row));
            columns.forEach(column -> all.append('\n').append(column.text().apply(row)));
            return words.stream().allMatch(plain(all.toString())::contains);
        };
    }

    private static String plain(String text) {
        return Texts.lower(text).replace(":", "");
    }

    /** Empty cells come last in both directions. */
    static <T> List<T> sorted(List<T> rows, List<Order<T>> orders) {
        List<T> sorted = rows;
        for (int i = orders.size() - 1; i >= 0; i--) {
            Order<T> order = orders.get(i);
            Comparator<String> direction = order.descending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
            sorted = sorted.stream()
                    .map(row -> new Keyed<>(order.column().order().apply(row), row))
                    .sorted(Comparator.comparing(
                            Keyed<T>::key, Comparator.comparing(String::isEmpty).thenComparing(direction)))
                    .map(Keyed::row)
                    .toList();
        }
        return sorted;
    }

    /** For pasting into a spreadsheet, which must not take a cell for a formula. */
    static <T> String tabbed(List<T> rows, List<DataColumn<T>> columns) {
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> column.line(row))
                        .map(cell ->
                                !cell.isBlank() && "=+-@\"".indexOf(cell.strip().charAt(0)) >= 0 ? "'" + cell : cell)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}

package whorl.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Progress;
import whorl.model.Texts;

/** Delimited text as spreadsheets save it. Rows are numbered as a spreadsheet shows them. */
record Table(String text, char delimiter, long headerRow, List<String> header) {
    private static final Pattern SEP = Pattern.compile("(?i)\\s*+\"?sep=([^\"\\r\\n])");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?(?:[Ee]\\+\\d+)|\\d[.,]\\d+[Ee]\\d+");
    private static final Pattern ROW =
            Pattern.compile("\\.apps\\.googleusercontent\\.com|^(?=.*[a-z]\\.[a-z])(?=.*(?:\\p{XDigit}{2}:?){20})");
    private static final int HEADER_WITHIN = 50;
    private static final int HEAD = 64 << 10;
    private static final int MOST_ROWS = 150_000;
    /** As in Excel. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int MOST_SEPARATORS = 6_000_000;

    record Row(long number, List<String> cells, List<String> header) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        void requireFitsHeader() {
            int width = trimmed(cells).size();
            if (width > header.size()) {
                throw new InputException("row " + number + " has " + width + " cells and the header " + header.size()
                        + "; name every column, and put quotes around a cell that holds the separator");
            }
        }

        InputException fault(int column, String problem) {
            if (column < 0) {
                return new InputException("row " + number + ": " + problem);
            }
            String value = Texts.trim(cell(column));
            return new InputException("row " + number + ", column " + Texts.quote(header.get(column)) + ": "
                    + (SCIENTIFIC.matcher(value).matches()
                            ? Texts.quote(value) + " was rounded by a spreadsheet; format the column as text and"
                                    + " enter the value again"
                            : problem));
        }
    }

    /** The table under the first row that passes as a header, or nothing. */
    static Optional<Table> find(String text, Predicate<List<String>> isHeader) {
        Matcher sep = SEP.matcher(text);
        String head = text.substring(0, Math.min(text.length(), HEAD));
        return (sep.lookingAt() ? sep.group(1) : ",;\t|")
                .chars()
                .mapToObj(delimiter -> find(text, head, (char) delimiter, isHeader))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Table::headerRow));
    }

    /**
     * The table that any header of words makes, if one of its first rows holds a client ID or a hash beside a package
     * name.
     */
    static Optional<Table> findAny(String text) {
        Optional<Table> table = find(
                text,
                names -> names.size() > 1
                        && names.stream()
                                .allMatch(name -> name.length() < 40 && !name.contains(".") && !name.contains(":")));
        return table.filter(found -> text.lines()
                .skip(found.headerRow)
                .limit(HEADER_WITHIN)
                .anyMatch(line -> line.indexOf(found.delimiter) >= 0
                        && ROW.matcher(line.substring(0, Math.min(line.length(), 2000)))
                                .find()));
    }

    private static Optional<Table> find(String text, String head, char delimiter, Predicate<List<String>> isHeader) {
        try (CSVParser parser = parser(head, delimiter)) {
            return parser.stream()
                    .limit(HEADER_WITHIN)
                    .map(row -> new Table(text, delimiter, row.getRecordNumber(), trimmed(row.toList())))
                    .filter(table -> isHeader.test(table.header))
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty(); // not a table with this delimiter
        }
    }

    /** Visits the rows under the header, without blank ones and repeats of the header. */
    void forEachRow(Consumer<Row> visitor) {
        visit(row -> {
            row.requireFitsHeader();
            visitor.accept(row);
        });
    }

    /** The same rows, with those that are wider than the header. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        visit(rows::add);
        return rows;
    }

    private void visit(Consumer<Row> visitor) {
        // Counted beforehand, since the parser holds a whole row however wide it is.
        if (text.chars().filter(c -> c == delimiter || c == '\n').count() > MOST_SEPARATORS) {
            throw new InputException("the table has more than the limit of " + MOST_SEPARATORS + " cells");
        }
        if (widestRow() > MOST_COLUMNS) {
            throw new InputException("a row has more than the limit of " + MOST_COLUMNS + " columns");
        }
        int rows = 0;
        long number = 0;
        try (CSVParser parser = parser(text, delimiter)) {
            for (CSVRecord row : parser) {
                Progress.stopIfCancelled();
                number = row.getRecordNumber();
                List<String> cells = trimmed(row.toList());
                if (number == headerRow || cells.isEmpty() || cells.equals(header)) {
                    continue;
                }
                if (number < headerRow) {
                    if (cells.stream()
                            .anyMatch(cell -> Names.numberInClientId(cell).isPresent())) {
                        throw new InputException("row " + number
                                + " holds a client ID but stands above the header; move the header to the top");
                    }

                } else if (++rows > MOST_ROWS) {
                    throw new InputException("the table has more than the limit of " + MOST_ROWS + " rows");
                } else {
                    visitor.accept(new Row(number, row.toList(), header));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    "row " + (number + 1) + ": a quote is never closed, or text follows a closing quote", e);
        }
    }

    private int widestRow() {
        int widest = 0;
        int cells = 1;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // A quote opens only at the start of a cell, or as the second of a doubled pair.
            quoted ^= c == '"'
                    && (quoted
                            || i == 0
                            || text.charAt(i - 1) == delimiter
                            || "\"\r\n".indexOf(text.charAt(i - 1)) >= 0);
            if (!quoted && (c == '\n' || c == '\r')) {
                cells = 1;
            } else if (!quoted && c == delimiter) {
                cells++;
            }
            widest = Math.max(widest, cells);
        }
        return widest;
    }

    private static List<String> trimmed(List<String> cells) {
        List<String> trimmed = cells.stream().map(Texts::trim).toList();
        int end = trimmed.size();
        while (end > 0 && trimmed.get(end - 1).isEmpty()) {
            end--;
        }
        return trimmed.subList(0, end);
    }

    private static CSVParser parser(String text, char delimiter) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }
}

package whorl.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;
import whorl.io.FileAccess;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;

/** An Excel workbook. Each sheet is turned into CSV and then read as any other table. */
final class Workbook {
    private static final int UNPACKED_LIMIT = 48 << 20;
    private static final int MOST_CELLS = 6_000_000;

    /** A spreadsheet keeps no more digits of a number. */
    private static final int EXACT_DIGITS = 15;

    /** How a workbook saves a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern DATE_TYPE =
            Pattern.compile("(<(?:\\w++:)?c\\s(?:[^<>]{0,200}?\\s)?t\\s*+=\\s*+[\"'])d(?=[\"'])");

    private int cells;

    private Workbook() {}

    static boolean matches(byte[] content) {
        return content.length > 1
                && content[0] == 'P'
                && content[1] == 'K'
                && ZipArchive.open(Source.of(content))
                        .flatMap(zip -> zip.find("xl/workbook.xml"))
                        .isPresent();
    }

    static Map<String, String> texts(byte[] content) {
        return new Workbook().sheets(content);
    }

    static Collected read(byte[] content, Origin origin) {
        Collected found = origin.as("spreadsheet");
        Map<String, String> sheets = texts(content);
        List<String> ignored = new ArrayList<>();
        sheets.forEach((name, text) -> {
            try {
                Table table = Table.find(text, Column::isHeader).orElse(null);
                if (table != null) {
                    Spreadsheet.read(table, found);
                } else {
                    ignored.add(Texts.quote(name));
                }
            } catch (InputException e) {
                throw e.at("sheet " + Texts.quote(name));
            }
        });
        if (ignored.size() == sheets.size()) {
            throw new InputException("no sheet of this workbook has a header that Whorl knows. " + Column.HINT);
        }
        if (!ignored.isEmpty()) {
            found.note("Sheets ignored, since they have no known header: " + Texts.list(ignored) + ".");
        }
        return found;
    }

    /** The sheets that are not empty, as CSV. */
    private Map<String, String> sheets(byte[] content) {
        Map<String, String> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(withDatesAsText(bounded(content))))) {
            ZipArchive zip = ZipArchive.open(Source.of(content)).orElseThrow();
            Map<String, String> parts = MergedCells.sheetParts(zip, UNPACKED_LIMIT);
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                StringBuilder csv = new StringBuilder();
                MergedCells merged = new MergedCells(zip.find(parts.getOrDefault(sheet.getId(), ""))
                        .map(entry -> xml(zip, entry))
                        .orElse(""));
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    int line = 1;
                    for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); line++) {
                        org.dhatim.fastexcel.reader.Row row = each.next();
                        int blank = Math.max(0, row.getRowNum() - line);
                        count((long) blank + row.getCellCount(), csv);
                        csv.append("\n".repeat(blank));
                        line += blank;
                        List<String> values = merged.fill(
                                row.getRowNum(),
                                IntStream.range(0, row.getCellCount())
                                        .mapToObj(i -> row.getOptionalCell(i)
                                                .map(Workbook::text)
                                                .orElse(""))
                                        .toList());
                        count((long) values.size() - row.getCellCount(), csv);
                        for (int i = 0; i < values.size(); i++) {
                            CSVFormat.RFC4180.print(values.get(i), csv, i == 0);
                            count(0, csv);
                        }
                        csv.append('\n');
                    }
                }
                if (!csv.toString().isBlank()) {
                    sheets.put(String.valueOf(sheet.getName()), csv.toString());
                }
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("this workbook is damaged; open it and save it again, or save it as CSV", e);
        }
        return sheets;
    }

    private void count(long more, StringBuilder csv) {
        Progress.stopIfCancelled();
        if (cells + more > MOST_CELLS || csv.length() > UNPACKED_LIMIT) {
            throw new InputException("the workbook has more than the limit of " + MOST_CELLS + " cells or "
                    + FileAccess.size(UNPACKED_LIMIT) + " of text");
        }
        cells += (int) more;
    }

    /** The library trusts an archive's sizes and a cell's address, so both are checked before it sees them. */
    private static byte[] bounded(byte[] content) {
        ZipArchive zip = ZipArchive.open(Source.of(content)).orElseThrow();
        long left = UNPACKED_LIMIT;
        for (ArchiveEntry entry : zip.entries()) {
            if (isXml(entry)) {
                left -= Math.min(entry.size(), UNPACKED_LIMIT + 1L);
                if (left < 0) {
                    throw new InputException(
                            "the workbook unpacks to more than the limit of " + FileAccess.size(UNPACKED_LIMIT));
                }
                if (Pattern.compile("<!DOCTYPE|\\sr\\s*+=\\s*+[\"'][$A-Za-z]{4}")
                        .matcher(xml(zip, entry))
                        .find()) {
                    throw new InputException(
                            "the workbook's " + entry.name() + " is not as a spreadsheet writes it; save it again");
                }
            }
        }
        return content;
    }

    private static boolean isXml(ArchiveEntry entry) {
        return entry.name().endsWith(".xml") || entry.name().endsWith(".rels");
    }

    /** One character for each byte, so that it can be written back unchanged. */
    private static String xml(ZipArchive zip, ArchiveEntry entry) {
        return new String(zip.read(entry, UNPACKED_LIMIT), ISO_8859_1);
    }

    /** The library refuses a cell that holds a date in ISO form, so such cells are declared as text. */
    private static byte[] withDatesAsText(byte[] content) throws IOException {
        ZipArchive zip = ZipArchive.open(Source.of(content)).orElseThrow();
        List<ArchiveEntry> parts =
                zip.entries().stream().filter(Workbook::isXml).toList();
        if (parts.stream().noneMatch(part -> DATE_TYPE.matcher(xml(zip, part)).find())) {
            return content;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ArchiveEntry part : parts) {
                out.putNextEntry(new ZipEntry(part.name()));
                out.write(DATE_TYPE.matcher(xml(zip, part)).replaceAll("$1str").getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            BigDecimal bare = number.stripTrailingZeros();
            return Math.abs((long) bare.scale()) + bare.precision() <= EXACT_DIGITS
                    ? bare.toPlainString()
                    : number.toString();
        }
        return ESCAPE.matcher(requireNonNullElse(cell.getText(), ""))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}

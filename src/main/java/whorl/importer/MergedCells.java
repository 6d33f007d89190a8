package whorl.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import whorl.artifact.zip.ZipArchive;
import whorl.source.files.XmlElement;

/** Gives each row of a merged cell its value. It is not repeated sideways, where a title would fill every column. */
final class MergedCells {
    private static final Pattern MERGE = Pattern.compile(
            "<(?:\\w++:)?mergeCell\\s++ref\\s*+=\\s*+[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");

    private record Open(int lastRow, String value) {}

    private final Map<Integer, List<CellRangeAddress>> byFirstRow = new HashMap<>();
    private final Map<Integer, Open> byColumn = new HashMap<>();

    MergedCells(String sheetXml) {
        MERGE.matcher(sheetXml)
                .results()
                .map(match -> CellRangeAddress.valueOf(match.group(1)))
                .forEach(range -> byFirstRow
                        .computeIfAbsent(range.getFirstRow() + 1, row -> new ArrayList<>())
                        .add(range));
    }

    /** The archive's entry for each sheet's ID. */
    static Map<String, String> sheetParts(ZipArchive zip, int limit) {
        Map<String, String> parts = new HashMap<>();
        zip.find("xl/_rels/workbook.xml.rels").ifPresent(entry -> {
            String xml = new String(zip.read(entry, limit), UTF_8).replace("\uFEFF", "");
            for (XmlElement relation : XmlElement.parse(xml, entry.name()).children()) {
                String target = relation.attribute("Target");
                parts.put(relation.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        });
        return parts;
    }

    /** Takes the rows in order, numbered from 1. One with nothing of its own stays empty. */
    List<String> fill(int row, List<String> own) {
        if (own.stream().allMatch(String::isEmpty)) {
            return own;
        }
        List<String> cells = new ArrayList<>(own);
        byColumn.values().removeIf(open -> open.lastRow() < row);
        byColumn.forEach((column, open) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, open.value());
        });
        for (CellRangeAddress range : byFirstRow.getOrDefault(row, List.of())) {
            if (range.getFirstColumn() < own.size()) {
                byColumn.put(range.getFirstColumn(), new Open(range.getLastRow() + 1, own.get(range.getFirstColumn())));
            }
        }
        return cells;
    }
}

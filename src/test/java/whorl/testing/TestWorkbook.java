package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;

/** Writes an .xlsx file. A cell of digits is a number, any other an inline string. */
public final class TestWorkbook {
    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private TestWorkbook() {}

    /** Each sheet is given as lines of cells between commas. */
    public static TestZip of(String... sheets) {
        return ofXml(Stream.of(sheets)
                .map(sheet -> "<sheetData>" + rows(sheet) + "</sheetData>")
                .toArray(String[]::new));
    }

    /** Each sheet is given as the content of its worksheet element. */
    public static TestZip ofXml(String... sheets) {
        TestZip zip = new TestZip();
        StringBuilder listed = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            listed.append("<sheet name='Sheet" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Type='" + KINDS + "/worksheet' Target='worksheets/sheet" + i
                    + ".xml'/>");
            zip.entry(
                    "xl/worksheets/sheet" + i + ".xml",
                    ("<worksheet " + MAIN + ">" + sheets[i - 1] + "</worksheet>").getBytes(UTF_8));
        }
        return zip.entry(
                        "xl/workbook.xml",
                        ("<workbook " + MAIN + " xmlns:r='" + KINDS + "'><sheets>" + listed + "</sheets></workbook>")
                                .getBytes(UTF_8))
                .entry(
                        "xl/_rels/workbook.xml.rels",
                        ("<Relationships>" + relations + "</Relationships>").getBytes(UTF_8))
                .entry(
                        "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"
                                .getBytes(UTF_8));
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        List<String> lines = sheet.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (String cell : lines.get(row - 1).split(",")) {
                xml.append("<c r='" + column++ + row
                        + (cell.matches("[0-9.E+]+")
                                ? "'><v>" + cell + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>"));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}

package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;
import whorl.testing.TestWorkbook;

class SheetImportTest {
    private static final String ONE = Facts.certificate("one").sha1().toString();
    private static final String TWO = Facts.certificate("two").sha1().toString();

    @TempDir
    Path folder;

    private Shell whorl;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
    }

    @Test
    void badRowsStopTheImportUnlessSkippedAndThenLeaveNothing() {
        Path sheet = whorl.file(
                "keys.csv", "Project,Package,SHA-1\nshop,com.example.a," + ONE + "\nother,com.example.b,12\n");
        assertThat(whorl.refused("import", sheet)).contains("row 3");
        assertThat(whorl.refused("import", sheet, "--skip-row", "9")).contains("no row");
        assertThat(whorl.ok("import", sheet, "--skip-row", "3", "--dry-run").out())
                .contains("com.example.a");
        assertThat(whorl.ok("import", sheet, "--skip-bad-rows").out()).contains("Rows skipped: 3");
        assertThat(whorl.ok("export").out()).contains(ONE).doesNotContain("other");
    }

    @Test
    void aKeyTakesItsExpiryFromAnIsoDateOnly() {
        String start = "Project,Package,SHA-1,Valid until\nshop,com.example.a," + ONE;
        assertThat(whorl.ok("import", whorl.file("local.csv", start + ",03/04/2031\n"))
                        .out())
                .contains("Expiry dates");
        assertThat(whorl.ok("export").out()).doesNotContain("expires");
        whorl.ok("import", whorl.file("iso.csv", start + ",2031-04-03\n"));
        assertThat(whorl.ok("export").out()).contains("2031-04-03");
    }

    @Test
    void columnsTakeTheMeaningsGivenAndOwnersReachTheCertificate() {
        Path sheet = whorl.file(
                "keys.csv", "Projekt;Paket;Abdruck;Wer;Notes\nshop;com.example.a;" + ONE + ";Team;In the safe\n");
        assertThat(whorl.refused("import", sheet, "--column", "Paket=parcel")).contains("cannot mean");
        assertThat(whorl.refused("import", sheet, "--column", "Pkt=package")).contains("no column");
        whorl.ok(
                "import",
                sheet,
                "--column",
                "Projekt=project",
                "--column",
                "paket=package",
                "--column",
                "3=sha1",
                "--column",
                "Wer=owner");
        assertThat(whorl.ok("export").out()).contains("\"Team\"", "In the safe", ONE);
    }

    @Test
    void aWorkbookHasMergedCellsEscapesAndDates() {
        String rows = "<row r='1'>" + cell("A1", "Project") + cell("B1", "Package") + cell("C1", "SHA-1")
                + cell("D1", "Added") + "</row>"
                + "<row r='2'>" + cell("A2", "shop") + cell("B2", "com.example.a_x000D_") + cell("C2", ONE)
                + "<c r='D2' t='d'><v>2024-05-01T00:00:00</v></c></row>"
                + "<row r='3'>" + cell("C3", TWO) + "</row>";
        String merges = "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/></mergeCells>";
        assertThat(whorl.refused("import", workbook(rows, ""))).contains("row 3");
        whorl.ok("import", workbook(rows, merges));
        assertThat(whorl.ok("export").out()).contains(ONE, TWO).doesNotContain("x000D");
    }

    @Test
    void brandingThatWasNeverEnteredIsUnknownInTheAuditAndInACheck() {
        TestKey key = TestKey.named("release");
        whorl.ok(
                "import",
                whorl.file(
                        "google-services.json",
                        Facts.googleServices(key.certificate().sha1())));
        whorl.ok(
                "import",
                whorl.file(
                        "brand.json",
                        "{\"whorl\":1,\"brandings\":[{\"project\":\"shop\",\"name\":\"Shop\",\"audience\":\"external\",\"publishing\":\"production\",\"verification\":\"verified\"}]}"));
        Path apk = TestApk.of(Facts.APP)
                .signedBy(key)
                .string("default_web_client_id", Facts.WEB)
                .writeTo(folder.resolve("app.apk"));
        assertThat(whorl.ok("audit", "--json").out())
                .contains("unknown: support email")
                .doesNotContain("brand-");
        assertThat(whorl.ok("check", apk, "--json").out()).contains("unknown: support email");
    }

    private static String cell(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private Path workbook(String rows, String after) {
        return TestWorkbook.ofXml("<sheetData>" + rows + "</sheetData>" + after).writeTo(folder.resolve("keys.xlsx"));
    }
}

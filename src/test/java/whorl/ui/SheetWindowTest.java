package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import whorl.model.Certificate;
import whorl.testing.Facts;
import whorl.testing.TestAab;
import whorl.testing.TestKey;

class SheetWindowTest extends WindowTest {
    private static final Certificate ONE = Facts.certificate("one");
    private static final Certificate TWO = Facts.certificate("two");

    @Override
    void prepare() {
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices()));
        whorl.ok("import", whorl.file("apps.csv", "Project,Package\nshop,com.example.second\n"));
    }

    @Test
    void eachRowGoesToItsOwnAppAndABadRowIsSkipped() {
        drop(whorl.file(
                "keys.csv",
                "Package,SHA-1\n" + Facts.APP + "," + ONE.sha1() + "\ncom.example.second," + TWO.sha1()
                        + "\ncom.example.third,12\n"));
        sees("2 to import, 1 bad, 0 skipped");
        press("#rows-take-4");
        sees("2 to import, 0 bad, 1 skipped");
        press("#sheet-action");
        sees("2 to add");
        press("#sheet-action");
        await("the import", () -> whorl.ok("export").out().contains(TWO.sha1().toString()));
        assertThat(whorl.ok("export", "--format", "csv")
                        .out()
                        .lines()
                        .filter(line -> line.contains(TWO.sha1().toString())))
                .singleElement()
                .asString()
                .contains("com.example.second");
    }

    @Test
    void onPlayOtherProvidersGetPlaysHashAndNotTheUploadKeys() {
        TestKey upload = TestKey.named("release");
        whorl.ok("import", whorl.file("play.csv", "Package,SHA-1,Role\n" + Facts.APP + "," + ONE.sha1() + ",play\n"));
        drop(TestAab.of(Facts.APP).signedBy(upload).writeTo(folder.resolve("app.aab")));
        sees(ONE.sha1().base64());
        seesNo(upload.certificate().sha1().base64());
    }
}

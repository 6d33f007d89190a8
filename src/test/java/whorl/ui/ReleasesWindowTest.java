package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;
import whorl.testing.TestApk;
import whorl.testing.TestKey;

class ReleasesWindowTest extends WindowTest {
    @Test
    void aStoredVerdictSaysThatItIsOutOfDateUntilAllAreChecked() {
        TestKey key = TestKey.named("release");
        whorl.ok(
                "import",
                whorl.file(
                        "google-services.json",
                        Facts.googleServices(key.certificate().sha1())));
        whorl.ok(
                "check",
                TestApk.of(Facts.APP)
                        .signedBy(key)
                        .string("default_web_client_id", Facts.WEB)
                        .writeTo(folder.resolve("app.apk")));
        press("#go-check");
        sees("Ready · direct");
        ListView<?> past = (ListView<?>) find("#past-checks");
        interact(() -> past.getSelectionModel().select(0));
        sees("Ready to publish");
        whorl.ok("client", "remove", Facts.WEB);
        seesNo("Ready to publish");
        press("#go-overview");
        sees("Out of date");
        press("#check-all");
        find("#all-checked");
        seesNo("Out of date");
    }

    @Test
    void aBuildIsReleasedAndEditsAddNoChecks() {
        TestKey key = TestKey.named("release");
        whorl.ok(
                "import",
                whorl.file(
                        "google-services.json",
                        Facts.googleServices(key.certificate().sha1())));
        drop(TestApk.of(Facts.APP)
                .signedBy(key)
                .string("default_web_client_id", Facts.WEB)
                .writeTo(folder.resolve("app.apk")));
        sees("Ready to publish");
        press("#go-registry");
        press("#history");
        fill("#author", "Ben");
        press("#save-author");
        sees("Your name was saved");
        push(KeyCode.ESCAPE);
        press("#go-check");
        press("#mark-released");
        assertThat(((TextField) find("#released-by")).getText()).isEqualTo("Ben");
        fill("#released-by", "Ana");
        press("#record-release");
        sees("Last release on this channel");
        assertThat(whorl.ok("release", "list").out()).contains("Ana");

        whorl.ok("client", "remove", Facts.WEB);
        seesNo("Ready to publish");
        press("#all-releases");
        TableView<?> table = (TableView<?>) find("#releases");
        await("one release and one check", () -> table.getItems().size() == 2);
        fill("#releases-filter", "app.apk");
        await("the check alone", () -> table.getItems().size() == 1);
        interact(() -> table.getSelectionModel().selectAll());
        press("#remove-checks");
        press(".danger");
        sees("No release or check to show.");
        assertThat(whorl.ok("release", "list").out()).contains("Ana");
    }
}

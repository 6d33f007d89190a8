package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import whorl.model.Certificate;
import whorl.model.Fingerprint;
import whorl.model.Role;
import whorl.testing.Facts;
import whorl.testing.TestKey;

class KeysWindowTest extends WindowTest {
    private static final Certificate RELEASE = Facts.certificate("release");

    @Override
    void prepare() {
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(RELEASE.sha1())));
        whorl.ok("app", "add", "com.example.second");
        whorl.ok(
                "key",
                "add",
                RELEASE.sha1(),
                "--app",
                Facts.APP,
                "--role",
                "release",
                "--owner",
                "Ana",
                "--notes",
                "Leaves in May");
    }

    @Test
    void oneActionAddsAKeyToSeveralAppsAndOneUndoTakesItBack() {
        Fingerprint laptop = Facts.certificate("laptop").sha1();
        press("#go-fingerprints");
        press("#add-team-key");
        fill("#field-fingerprint", laptop.toString());
        fill("#field-owner", "Bo");
        press("#sheet-action");
        sees("Tick at least one app");
        press("#tick-all");
        press("#sheet-action");
        sees(laptop.base64());
        assertThat(whorl.ok("key", "list", "--owner", "Bo").out()).contains(Facts.APP, "com.example.second");
        TableView<?> keys = (TableView<?>) find("#keys");
        fill("#keys-filter", "ana");
        await("one row", () -> keys.getItems().size() == 1);
        whorl.ok("undo");
        assertThat(whorl.ok("key", "list").out()).doesNotContain(laptop.toString());
    }

    @Test
    void aCertificateFileLeavesTheChosenRole() {
        TestKey key = TestKey.named("upload");
        toChoose = List.of(whorl.file("bo.pem", key.pem()));
        press("#go-fingerprints");
        press("#add-team-key");
        ComboBox<?> role = (ComboBox<?>) find("#field-role");
        interact(() -> role.getSelectionModel().select(role.getItems().indexOf(Role.UPLOAD)));
        press("#key-file");
        TextField hash = (TextField) find("#field-fingerprint");
        await("the file's fingerprint", () -> !hash.getText().isEmpty());
        assertThat(role.getValue()).isEqualTo(Role.UPLOAD);
    }

    @Test
    void searchFindsANoteAndItsKeyIsRetired() {
        push(KeyCode.SHORTCUT, KeyCode.K);
        fill("#query", "in may");
        find("#sheet-action");
        push(KeyCode.ENTER);
        sees(RELEASE.sha1().base64());
        press("#retire-key");
        assertThat(((TextArea) find("#leftovers")).getText()).contains("Delete at Google", Facts.APP);
        press("#sheet-action");
        sees("Retired 1 key.");
        sees("Retired on");
        assertThat(whorl.run("audit", "--json").rules()).contains("key-retired");
    }
}

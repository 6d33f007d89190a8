package whorl.ui;

import java.util.Optional;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import whorl.model.Certificate;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.TestKey;

class RegistryWindowTest extends WindowTest {
    private static final Certificate RELEASE = Facts.certificate("release");

    @Override
    void prepare() {
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(RELEASE.sha1())));
    }

    @Test
    void searchFindsPartOfAFingerprintAndOpensItsTable() {
        push(KeyCode.SHORTCUT, KeyCode.K);
        fill("#query", Texts.lower(RELEASE.sha1().toString().substring(9, 20)));
        find("#sheet-action");
        push(KeyCode.ENTER);
        sees("OAuth clients");
        sees(RELEASE.sha1().toString());
    }

    @Test
    void aFormChecksWhileTypingAndTakesAnySpelling() {
        press("#go-registry");
        press("#add-app");
        fill("#field-id", "com.example.2nd");
        sees("must start with a letter");
        fill("#field-id", "com.example.second");
        press("#sheet-action");
        press("#add-key");
        fill("#field-sha1", "ab".repeat(16));
        sees("is an MD5");
        fill("#field-sha1", "sha1: " + Texts.lower(RELEASE.sha1().toString().replace(':', ' ')));
        press("#sheet-action");
        sees("Not registered");
        sees(RELEASE.sha1().base64());
        press(".remove-key");
        seesNo("Not registered");
        press("#history");
        sees("Remove release key");
    }

    @Test
    void aKeystoreAsksForItsPasswordUntilItIsRight() {
        TestKey key = TestKey.named("upload");
        key.writeKeystore(folder.resolve("upload.p12"), "PKCS12", "s3cret-word");
        drop(folder.resolve("upload.p12"));
        fill("#secret", "wrong");
        press("#sheet-action");
        sees("That password is wrong");
        fill("#secret", "s3cret-word");
        press("#sheet-action");
        sees(key.certificate().sha256().toString());
        pick("#import-role", Optional.of(Role.UPLOAD));
        sees("Upload key");
        press("#sheet-action");
        sees("Added upload key");
    }

    @Test
    void theLookFollowsTheSystemUntilOneIsChosen() {
        await("the dark look", () -> Application.getUserAgentStylesheet().contains("dark"));
        pick("#look", Look.LIGHT);
        await("the light look", () -> Application.getUserAgentStylesheet().contains("light"));
    }
}

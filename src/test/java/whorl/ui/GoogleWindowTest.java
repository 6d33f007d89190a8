package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;
import whorl.testing.TestApk;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;

class GoogleWindowTest extends WindowTest {
    private TestIssuer issuer;
    private TestGoogle google;

    @Override
    void prepare() {
        issuer = TestIssuer.start();
        google = TestGoogle.start().project("shop", "111").androidApp("shop", Facts.APP);
        browser = issuer::browse;
        whorl.file("home/config.properties", issuer.config() + "\n" + google.config());
        whorl.ok("project", "add", "shop");
    }

    @AfterEach
    void stopServers() {
        issuer.close();
        google.close();
    }

    private void signIn() {
        press("#sign-in");
        find("#secret");
        press("#sheet-close");
        sees("Signed in as");
    }

    @Test
    void twoScreensFollowOneSession() {
        sees("Sign in, and Google says");
        assertThat(browsed).isEmpty();
        signIn();
        press("#go-fingerprints");
        sees("Signed in as");
        chooseFromAccountMenu("Sign out");
        sees("Sign in, and Google says");
        press("#go-overview");
        sees("Sign in, and Google says");
        assertThat(browsed).hasSize(1);
    }

    @Test
    void syncShowsTheDifferenceAndRegisteringMendsTheCheck() {
        signIn();
        press("#sync");
        press("#sheet-action");
        sees("Only at Google");
        press("#sheet-action");
        find("#undo-last");
        drop(TestApk.of(Facts.APP).writeTo(folder.resolve("app.apk")));
        press(".register-it");
        press("#sheet-action");
        sees("permission to add fingerprints");
        press("#sheet-action");
        sees("Google has confirmed");
        seesNo("fingerprint-not-registered");
    }

    @Test
    void aPastedAccessTokenSyncsWithoutTheBrowserUntilItIsForgotten() {
        chooseFromAccountMenu("Use a token or file…");
        fill("#given-token", "pasted");
        fill("#given-quota", "billing");
        press("#sheet-action");
        find("#sync-api-keys");
        press("#sheet-action");
        sees("Only at Google");
        press("#sheet-close");
        sees("Using the access token until");
        assertThat(google.authorizations()).containsOnly("Bearer pasted");
        assertThat(google.quotaProjects()).containsOnly("billing");
        assertThat(browsed).isEmpty();
        chooseFromAccountMenu("Forget the credentials");
        sees("Sign in, and Google says");
    }

    @Test
    void anApiKeysFormTakesItsApiTargets() {
        press("#go-registry");
        press("#add-api-key");
        fill("#field-id", "key");
        fill("#field-apiTargets", "firestore.googleapis.com");
        press("#sheet-action");
        find(".edit-api-key");
        sees("Allowed APIs");
        assertThat(whorl.ok("api-key", "list").out()).contains("firestore.googleapis.com");
    }

    private void chooseFromAccountMenu(String words) {
        MenuButton account = (MenuButton) find("#account");
        interact(() -> account.getItems().stream()
                .filter(item -> item.getText().equals(words))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    @Test
    void aPastedTokenShowsItsChecks() {
        press("#go-tokens");
        fill("#token", issuer.idToken(Map.of("aud", Facts.clientId("999", "web"))));
        press("#check-token");
        sees("It matches the issuer's key");
        sees("is none of yours");
    }
}

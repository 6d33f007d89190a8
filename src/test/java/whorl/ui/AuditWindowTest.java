package whorl.ui;

import java.nio.file.Files;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import whorl.model.Certificate;
import whorl.testing.Facts;

class AuditWindowTest extends WindowTest {
    private static final Certificate RELEASE = Facts.certificate("release");
    private static final Certificate PLAY = Facts.certificate("play");

    @Override
    void prepare() {
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(RELEASE.sha1())));
        whorl.ok("key", "add", PLAY.sha1(), "--app", Facts.APP, "--role", "play");
    }

    @Test
    void theOverviewShowsTheAuditAndAFindingCanBeAccepted() {
        sees("1 warning");
        press(".unfold");
        seesNo("People see");
        press(".details");
        sees("People see");
        press(".accept");
        fill("#reason", "Not on Play yet");
        press("#sheet-action");
        sees("1 accepted");
        whorl.ok("audit", "--strict");
    }

    @Test
    void theOfferToSignInCanBeDismissed() {
        press("#dismiss-sign-in");
        seesNo("Google says what is really registered");
        await("the choice to be kept", () -> Files.exists(whorl.home().resolve("sign-in.dismissed")));
    }

    @Test
    void aProjectsPageShowsItsAppsWithTheirClients() {
        press("Details");
        find("#project-apps");
        sees(RELEASE.sha1().brief());
    }

    @Test
    void theMatrixFollowsTheRegistry() {
        showEachAppsKeys();
        sees("Not registered");
        whorl.ok("registration", "add", PLAY.sha1(), "--app", Facts.APP);
        whorl.ok("api-key", "add", "key", "--allowed", Facts.APP + "=" + RELEASE.sha1());
        sees("API key blocks it");
        seesNo("Not registered");
    }

    @Test
    void anUploadKeyWithoutPlaysKeyIsAGap() {
        showEachAppsKeys();
        whorl.ok("app", "add", "com.example.second");
        whorl.ok("key", "add", Facts.certificate("upload").sha1(), "--app", "com.example.second", "--role", "upload");
        sees("Play's key is not known");
        whorl.ok("key", "add", PLAY.sha1(), "--app", "com.example.second", "--role", "play");
        seesNo("Play's key is not known");
    }

    @Test
    void projectsPastTheFirstPageAreAuditedOnRequest() {
        for (int i = 0; i < 4; i++) {
            whorl.ok("project", "add", "a-project-" + i);
        }
        sees("a-project-3");
        seesNo("1 warning");
        press("Show more (1 left)");
        sees("1 warning");
    }

    @Test
    void aPastedErrorGivesTheLikeliestCause() {
        press("#why");
        fill("#why-error", "ApiException: 10: ");
        sees("The play key " + PLAY.sha1());
    }

    private void showEachAppsKeys() {
        press("#go-fingerprints");
        TabPane tabs = (TabPane) find(".table-tabs");
        interact(() -> tabs.getSelectionModel().select(1));
    }
}

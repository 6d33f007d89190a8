package whorl.ui;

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
        press(".accept");
        fill("#reason", "Not on Play yet");
        press("#sheet-action");
        sees("1 accepted");
        whorl.ok("audit", "--strict");
    }

    @Test
    void theMatrixFollowsTheRegistry() {
        press("#go-fingerprints");
        sees("Not registered");
        whorl.ok("registration", "add", PLAY.sha1(), "--app", Facts.APP);
        whorl.ok("api-key", "add", "key", "--allowed", Facts.APP + "=" + RELEASE.sha1());
        sees("API key blocks it");
        seesNo("Not registered");
    }

    @Test
    void aPastedErrorGivesTheLikeliestCause() {
        press("#why");
        fill("#why-error", "ApiException: 10: ");
        sees("The play key " + PLAY.sha1());
    }
}

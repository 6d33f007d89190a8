package whorl.ui;

import org.junit.jupiter.api.Test;
import whorl.testing.Facts;

/** The dialog with no app. AuditWindowTest tries it with one. */
class WhyWindowTest extends WindowTest {
    private void ask(String text) {
        press("#go-fingerprints");
        press("#why");
        fill("#why-error", text);
    }

    @Test
    void aPasteOfSeveralLinesGivesTheGeneralCauses() {
        ask("Access blocked: Authorization Error\nError 401\ndeleted_client\nRequest details");
        sees("deleted_client: The OAuth client was deleted");
        sees("within 30 days");
        sees("These are the general causes");
    }

    @Test
    void aTextThatIsNotKnownIsAnsweredInTheDialog() {
        ask("PlatformException(sign_in_failed, ApiException: 99: , null)");
        sees("Status code 99");
        fill("#why-error", "");
        sees("Pick a code");
    }

    @Test
    void aRedirectIsComparedWhereThereIsNoApp() {
        whorl.ok(
                "import",
                whorl.file(
                        "web.json",
                        "{\"web\":{\"client_id\":\"" + Facts.WEB
                                + "\",\"project_id\":\"shop\",\"redirect_uris\":[\"https://shop.example/cb\"]}}"));
        find(".project-card");
        ask("redirect_uri_mismatch redirect_uri=http%3A%2F%2Flocalhost%2F");
        sees("http://localhost/ is not among the recorded values");
        seesNo("These are the general causes");
    }
}

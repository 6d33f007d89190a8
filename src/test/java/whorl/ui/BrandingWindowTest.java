package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BrandingWindowTest extends WindowTest {
    @Override
    void prepare() {
        whorl.ok("project", "add", "shop");
        whorl.ok(
                "branding",
                "--project",
                "shop",
                "--name",
                "Lantern",
                "--support-email",
                "help@example.com",
                "--verification",
                "verified");
    }

    @Test
    void typingIsJudgedAndPreviewedAtOnceAndSavedOnRequest() {
        press("#go-branding");
        sees("Sign in to Lantern");
        fill("#field-name", "Google Notes");
        sees("passes for a Google product");
        fill("#field-name", "<i>Notes</i>");
        sees("Sign in to <i>Notes</i>");
        press("#save-branding");
        find("#undo-last");
        assertThat(whorl.ok("branding", "--project", "shop").out()).contains("<i>Notes</i>");
    }

    @Test
    void theGridFiltersToFaultsAndComparesTwo() {
        press("#go-branding");
        fill("#field-slot", "240x48");
        press("#tab-locales");
        sees("locales have faults");
        press("#only-faults");
        seesNo("English (United States)");
        press("#compare-en-XA");
        sees("Sign in to Lantern");
        sees("px over the slot of 240 px");
    }
}

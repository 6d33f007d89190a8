package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import whorl.branding.PreviewScreen;
import whorl.testing.Facts;
import whorl.testing.TestApk;

class BrandingWindowTest extends WindowTest {
    @Override
    void prepare() {
        whorl.file("home/config.properties", "links.mirror=sites\n");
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
    void googlesOwnLabelsComeFromACheckedBuildInBothFronts() {
        String name = "common_signin_button_text_long";
        Path apk = TestApk.of(Facts.APP)
                .string(name, "Sign in with Google")
                .string(name, "fr", "Entrer par Google")
                .string(name, "zu", "Ngena nge-Google")
                .writeTo(folder.resolve("app.apk"));
        whorl.ok("app", "add", Facts.APP);
        sees(Facts.APP);
        drop(apk);
        find("#verdict");
        press("#go-branding");
        press("#tab-locales");
        sees("Sign in to Lantern");
        pick("#preview-screen", PreviewScreen.BUTTON);
        sees("fr-FR · Google's label");
        sees("zu · Google's label");
        sees("locales have faults");
        seesNo("de · Google's label");
        seesNo("Sign in to Lantern");

        assertThat(whorl.ok(
                                "preview",
                                "--project",
                                "shop",
                                "--build",
                                apk,
                                "--locale",
                                "zu,de",
                                "--out",
                                folder.resolve("out"))
                        .out())
                .containsIgnoringWhitespaces("Google's own label, from the build, in 1 locale");
        assertThat(folder.resolve("out/index.html")).content().contains("Ngena nge-Google", "All texts are Whorl");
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

    @Test
    void thePagesAreCheckedAsTheFormNamesThem() {
        whorl.file("home/sites/example.com/index.html", "<h1>Lantern</h1>It keeps your notes on all your devices.");
        press("#go-branding");
        fill("#field-homePage", "https://example.com");
        fill("#field-name", "Torch");
        press("#check-pages");
        sees("does not show the consent screen's name \"Torch\"");
        sees("The privacy policy was not checked");
    }
}

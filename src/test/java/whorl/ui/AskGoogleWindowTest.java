package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import whorl.io.Home;
import whorl.model.Fingerprint;
import whorl.model.Rule;
import whorl.report.RuleTexts;
import whorl.testing.Facts;
import whorl.testing.TestApk;
import whorl.testing.TestKey;
import whorl.testing.TestOnline;
import whorl.testing.TestPhone;
import whorl.testing.TestProject;
import whorl.ui.kit.Messages;
import whorl.workspace.Workspace;

class AskGoogleWindowTest extends WindowTest {
    private static final TestKey KEY = TestKey.named("release");
    private static final Fingerprint SHA1 = KEY.certificate().sha1();
    private static final String ASKED = "this verdict has its answers";

    private TestOnline google;

    @Override
    void prepare() {
        try {
            google = new TestOnline().app(Facts.APP, SHA1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        whorl.file("home/config.properties", google.settings());
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(SHA1)));
        try (Workspace workspace = new Workspace(new Home(whorl.home()), Clock.systemUTC())) {
            workspace.registry().clientsOf("shop").forEach(client -> google.client(client.id()));
        }
        google.deadClient(Facts.WEB, "deleted_client");
    }

    @AfterEach
    void stopGoogle() {
        google.close();
    }

    private static TestApk app() {
        return TestApk.of(Facts.APP)
                .signedBy(KEY)
                .string("default_web_client_id", Facts.WEB)
                .string("google_api_key", TestOnline.API_KEY);
    }

    private void checkBuild(String name) {
        drop(app().writeTo(folder.resolve(name)));
        sees(name);
        sees("Ready to publish");
    }

    private void askForTheFirstTime() {
        press("#ask-google");
        press("#sheet-action");
    }

    private void showClients() {
        press("#go-fingerprints");
        TabPane tabs = (TabPane) find(".table-tabs");
        interact(() -> tabs.getSelectionModel().select(2));
        sees(Facts.WEB);
    }

    @Test
    void nothingIsSentUntilThePersonAgreesAndTheyAreAskedOnce() {
        checkBuild("app.apk");
        press("#ask-google");
        sees("To 127.0.0.1");
        press("#sheet-close");
        assertThat(google.requests()).isEmpty();

        askForTheFirstTime();
        sees("Do not publish this build");
        sees(ASKED);

        google.client(Facts.WEB);
        press("#ask-google");
        sees("Ready to publish");
    }

    @Test
    void googlesVerdictStaysUntilAFactChangesAndThenTheWindowSaysSo() {
        checkBuild("app.apk");
        askForTheFirstTime();
        sees(ASKED);

        // This writes to the store, but changes no fact.
        whorl.run("check", TestApk.of("com.example.other").signedBy(KEY).writeTo(folder.resolve("other.apk")));
        ListView<?> past = (ListView<?>) find("#past-checks");
        await("the other check", () -> past.getItems().size() == 2);
        showClients();
        press("#go-check");
        sees(ASKED);
        sees("Do not publish this build");

        whorl.ok("app", "add", "com.example.second");
        sees("repeated without Google's answers");
        seesNo(ASKED);
    }

    @Test
    void aPastCheckThatHadGooglesAnswersStillSaysSo() {
        checkBuild("first.apk");
        askForTheFirstTime();
        sees(ASKED);
        checkBuild("second.apk");
        seesNo(ASKED);
        seesNo("repeated without");
        ListView<?> past = (ListView<?>) find("#past-checks");
        interact(() -> past.getSelectionModel().selectLast());
        sees(ASKED);
        sees("Do not publish this build");
    }

    @Test
    void withNoNetworkTheVerdictStaysAsItWas() {
        checkBuild("app.apk");
        google.close();
        askForTheFirstTime();
        find("#problem");
        press("#sheet-close");
        sees("Ready to publish");
        assertThat(onWindowThread(this::screenText)).doesNotContain(ASKED);
    }

    @Test
    void askingCanBeCancelled() {
        checkBuild("app.apk");
        google.delay(600_000);
        askForTheFirstTime();
        await("a request", () -> !google.requests().isEmpty());
        press("#cancel-work");
        seesNo("Asking Google");
        sees("Ready to publish");

        google.delay(0);
        press("#ask-google");
        sees("Do not publish this build");
    }

    @Test
    void theTablesShowWhatGoogleSaidAndKeepingItIsOneStep() {
        checkBuild("app.apk");
        askForTheFirstTime();
        sees(ASKED);
        press("#go-fingerprints");
        sees("listed, 2");
        showClients();
        sees("deleted, 2");
        String before = whorl.ok("client", "list").out();

        press(".keep-answers");
        sees("Kept what Google said, which changed 1 fact");
        seesNo("unless you keep them");
        assertThat(whorl.ok("client", "list").out()).isNotEqualTo(before);
        press("#go-check");
        sees(ASKED);

        press("#undo-last");
        await("the undo", () -> screenText().contains("Keep what Google said"));
        assertThat(whorl.ok("client", "list").out()).isEqualTo(before);
        press(".keep-answers");
        sees("which changed 1 fact");
    }

    @Test
    void whatWasKeptShowsInTheNextWindow() throws TimeoutException {
        askForTheFirstTime();
        press(".keep-answers");
        sees("Kept what Google said");
        closeWindow();
        reopenWindow();
        showClients();
        sees("deleted, 2");
        seesNo("unless you keep them");
    }

    @Test
    void theOverviewListsWhatOnlyGoogleKnowsAlsoAfterAFactChanges() {
        String title = RuleTexts.title(Rule.CLIENT_NOT_LIVE);
        sees("rests on recorded facts");
        seesNo(title);
        askForTheFirstTime();
        sees(title);
        sees("Google was asked on");

        whorl.ok("app", "add", "com.example.second");
        sees("The registry has changed since Google was asked");
        sees(title);

        google.client(Facts.WEB);
        press("#ask-google");
        seesNo(title);
        seesNo("The registry has changed since Google was asked");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for adb is a POSIX script")
    void anAppOnADeviceIsAskedAboutToo() {
        new TestPhone(folder.resolve("Android/Sdk")).with(app(), "com.android.vending");
        MenuButton open = (MenuButton) find("#open");
        interact(() -> open.getItems().stream()
                .filter(item -> Messages.text("phone.open").equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        ListView<?> apps = (ListView<?>) find("#phone-apps");
        await("the device's apps", () -> apps.getItems().contains(Facts.APP));
        interact(() -> apps.getSelectionModel().select(apps.getItems().indexOf(Facts.APP)));
        press("#phone-check");
        sees("Ready");
        askForTheFirstTime();
        sees(RuleTexts.title(Rule.CLIENT_NOT_LIVE));
        sees(ASKED);
    }

    @Test
    void aProjectsVariantsAreAskedAboutToo() {
        new TestProject(folder.resolve("chosen")).reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        press("#go-check");
        press("Check a project folder…");
        find("#build-rows");
        askForTheFirstTime();
        sees(RuleTexts.title(Rule.CLIENT_NOT_LIVE));
        sees(ASKED);
    }
}

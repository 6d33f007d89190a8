package whorl.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import whorl.io.FileAccess;
import whorl.io.ImageFile;
import whorl.io.Json;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.testing.Facts;
import whorl.testing.TestAab;
import whorl.testing.TestApk;
import whorl.testing.TestElement;
import whorl.testing.TestKey;

/** The window and the command line give the same findings for the same input. */
class BothFrontsTest extends WindowTest {
    private static final String APP = Facts.APP;
    private static final Certificate KEY = TestKey.named("release").certificate();

    @Override
    void prepare() {
        whorl.file("home/config.properties", "links.mirror=sites\n");
        whorl.file(
                "home/sites/a.example/.well-known/assetlinks.json",
                "[{\"relation\":[\"delegate_permission/common.handle_all_urls\"],\"target\":{\"namespace\":\"android_app\",\"package_name\":\""
                        + APP + "\",\"sha256_cert_fingerprints\":[\"" + KEY.sha256() + "\"]}}]");
    }

    private Path apk(String name) {
        return TestApk.of(APP)
                .string("default_web_client_id", Facts.WEB)
                .inApplication(TestElement.appLink(".Main", "a.example", "/a"))
                .writeTo(folder.resolve(name));
    }

    private void importConfig() {
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(KEY.sha1())));
        sees("shop");
    }

    private String savedFindings() {
        choose((MenuButton) find("#save-report"), "JSON");
        sees("Saved ");
        return Json.compact(Json.parse(new String(FileAccess.read(folder.resolve("whorl-report.json"), 1 << 20), UTF_8))
                .get("findings"));
    }

    @Test
    void aDroppedFolderWithABadFile() {
        apk("dist/a.apk");
        TestAab.of(APP).writeTo(folder.resolve("dist/b.aab"));
        whorl.file("dist/c.ipa", "<html>");
        whorl.file("dist/google-services.json", Facts.googleServices());
        drop(folder.resolve("dist"));
        press("Use for this check only");
        sees("c.ipa: this is a web page");
        var command = whorl.run("check", folder.resolve("dist"), "--json");
        assertThat(command.rules()).contains("fingerprint-not-registered", "play-key-unknown");
        assertThat(savedFindings()).isEqualTo(Json.compact(command.json().get("findings")));
    }

    @Test
    void theLinkCheckFollowsTheChosenChannel() {
        importConfig();
        whorl.ok("key", "add", Facts.certificate("play").sha256(), "--app", APP, "--role", "play");
        drop(apk("app.apk"));
        pick("#channel", Channel.PLAY);
        sees("Channel: Google Play");
        press("#go-links");
        press("#check-links");
        var command = whorl.run(
                "links",
                "check",
                "--project",
                "shop",
                "--build",
                folder.resolve("app.apk"),
                "--channel",
                "play",
                "--json");
        assertThat(command.rules()).contains("assetlinks-fingerprint-missing");
        assertThat(savedFindings()).isEqualTo(Json.compact(command.json().get("findings")));
    }

    @Test
    void previewsUseTheMarkThatTheWindowSaved() throws IOException, TimeoutException {
        importConfig();
        int[] red = new int[120 * 120];
        Arrays.fill(red, 0xFFFF0000);
        toChoose = List.of(whorl.file("g.png", ImageFile.png(120, 120, red).toArray()));
        Path before = button("before");
        press("#go-branding");
        MenuButton more = (MenuButton) find("#branding-more");
        choose(more, "official mark");
        // Edits run in order, so the mark is saved and shown once this one is announced.
        fill("#field-name", "Lantern");
        press("#save-branding");
        find("#undo-last");
        choose(more, "Export");
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> Files.exists(folder.resolve("chosen/index.html")));
        byte[] exported = Files.readAllBytes(folder.resolve("chosen/en-US/button.png"));
        assertThat(button("after")).hasBinaryContent(exported);
        assertThat(Files.readAllBytes(before)).isNotEqualTo(exported);
    }

    private Path button(String out) {
        whorl.ok("preview", "--project", "shop", "--locale", "en-US", "--out", folder.resolve(out));
        return folder.resolve(out).resolve("en-US/button.png");
    }

    private void choose(MenuButton menu, String label) {
        interact(() -> menu.getItems().stream()
                .filter(item -> item.getText().contains(label))
                .forEach(MenuItem::fire));
    }

    @Test
    void aPastCheckIsRepeatedOnItsOwnChannel() {
        importConfig();
        whorl.ok("check", apk("app.apk"), "--channel", "debug");
        press("#go-check");
        sees("Ready · debug");
        ListView<?> past = (ListView<?>) find("#past-checks");
        interact(() -> past.getSelectionModel().select(0));
        press("#check-again");
        find("#channel");
        sees("Channel: Debugging");
    }

    @Test
    void anImportCanBeGivenAProject() {
        drop(whorl.file("apps.csv", "Package,Name\n" + APP + ",Shop"));
        sees("1 to import");
        press("#sheet-action");
        sees("do not say which project");
        assertThat(onWindowThread(this::screenText)).doesNotContain("--project");
        fill("#import-project .text-field", "shop");
        sees("2 to add");
        press("#sheet-action");
        sees("Stored 2 changes");
    }

    @Test
    void theVerdictStandsWhereTheRegistryCannotBeWritten() throws SQLException {
        importConfig();
        try (Connection other = DriverManager.getConnection(
                        "jdbc:sqlite:" + whorl.home().resolve("registry.db"));
                Statement sql = other.createStatement()) {
            sql.execute("CREATE TRIGGER refuse BEFORE INSERT ON checks BEGIN SELECT RAISE(FAIL, 'read-only'); END");
        }
        drop(apk("app.apk"));
        sees("Ready to publish");
        sees("not added to the past checks");
    }

    @Test
    void anUnexpectedErrorShowsOverAnOpenDialog() throws IOException {
        press("#by-hand");
        find("#sheet-action");
        Platform.runLater(() -> {
            throw new IllegalStateException();
        });
        sees("unexpected error");
        Files.delete(whorl.home().resolve("whorl.log"));
    }
}

package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import whorl.io.Home;
import whorl.io.ImageFile;

class WholeWindowTest extends WindowTest {
    @Override
    void prepare() {
        whorl.ok("project", "add", "first");
    }

    private void menu(String selector, String words) {
        MenuButton menu = (MenuButton) find(selector);
        interact(() -> menu.getItems().stream()
                .filter(item -> item.getText().startsWith(words))
                .forEach(MenuItem::fire));
    }

    @Test
    void aBackupIsTakenAndRestoredInTheWindow() {
        press("#go-registry");
        menu("#registry-more", "Backups");
        press("#back-up");
        sees("manual.db");
        whorl.ok("project", "add", "second");
        sees("second");
        menu("#registry-more", "Backups");
        ListView<?> backups = (ListView<?>) find("#backups");
        interact(() -> backups.getSelectionModel().selectLast());
        press("#sheet-action");
        sees("replaces the registry");
        press("#sheet-action");
        sees("The backup is restored");
        seesNo("second");
    }

    @Test
    void theKeyboardLandsInTheScreenThatWasAskedFor() {
        press("#go-tokens");
        await(
                "the focus in the token box",
                () -> "token".equals(stage.getScene().getFocusOwner().getId()));
    }

    @Test
    void aDroppedImageBecomesTheLogoAndClosingAsksBeforeLosingIt() {
        drop(whorl.file("logo", ImageFile.png(200, 100, new int[200 * 100]).toArray()));
        sees("not square");
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        sees("not saved");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void anUnexpectedErrorIsOneShortDialogAndALogEntry() throws IOException {
        interact(() -> Thread.currentThread()
                .getUncaughtExceptionHandler()
                .uncaughtException(Thread.currentThread(), new IllegalStateException("a secret")));
        sees("unexpected error");
        assertThat(whorl.home().resolve("whorl.log"))
                .content()
                .contains("IllegalStateException")
                .doesNotContain("a secret");
        Files.delete(whorl.home().resolve("whorl.log"));
    }

    @Test
    void sizeAndLookAreRemembered() {
        pick("#look", Look.LIGHT);
        interact(() -> {
            stage.setWidth(1111);
            window.close();
        });
        assertThat(WindowSettings.load(new Home(whorl.home())))
                .extracting(WindowSettings::width, WindowSettings::look)
                .containsExactly(1111.0, Look.LIGHT);
    }
}

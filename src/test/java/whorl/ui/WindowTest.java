package whorl.ui;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import whorl.io.Home;
import whorl.testing.Shell;
import whorl.ui.kit.Desktop;
import whorl.ui.kit.Gradual;

/** Opens the real window, headless, on a registry of the test's own. */
abstract class WindowTest extends FxRobot {
    @TempDir
    Path folder;

    Shell whorl;
    MainWindow window;
    Stage stage;
    final List<String> browsed = new CopyOnWriteArrayList<>();
    Consumer<String> browser = address -> {};
    List<Path> toChoose = List.of();

    @BeforeEach
    void openWindow() throws TimeoutException {
        whorl = new Shell(folder);
        prepare();
        reopenWindow();
    }

    void reopenWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Home(whorl.home()), Clock.systemUTC(), new TestDesktop());
            window.open(false, List.of());
        });
        find("#go-overview");
    }

    /** Runs before the window opens. */
    void prepare() {}

    @AfterEach
    void closeWindow() {
        interact(() -> {
            stage.hide();
            window.close();
        });
        assertThat(whorl.home().resolve("whorl.log"))
                .as("log of unexpected errors")
                .doesNotExist();
    }

    void drop(Path... files) {
        interact(() -> window.drop(List.of(files)));
    }

    /** Waits for a control that can be used. */
    Node find(String selector) {
        await(
                "a usable " + selector,
                () -> lookup(selector).match(WindowTest::usable).tryQuery().isPresent());
        return onWindowThread(() -> lookup(selector).match(WindowTest::usable).query());
    }

    /** Presses a button as the keyboard does, wherever it is scrolled to. */
    void press(String selector) {
        ButtonBase button = (ButtonBase) find(selector);
        interact(button::fire);
    }

    void fill(String selector, String text) {
        TextInputControl field = (TextInputControl) find(selector);
        interact(() -> field.setText(text));
    }

    <T> void pick(String selector, T value) {
        find(selector);
        ComboBox<T> picker =
                onWindowThread(() -> lookup(selector).match(WindowTest::usable).queryComboBox());
        interact(() -> picker.setValue(value));
    }

    void sees(String words) {
        await("the words " + words, () -> screenText().contains(words));
    }

    void seesNo(String words) {
        await("the end of " + words, () -> !screenText().contains(words));
    }

    String screenText() {
        return lookup(node -> node.getAccessibleRole() == AccessibleRole.TEXT || node instanceof Labeled)
                .match(WindowTest::usable)
                .<Node>queryAll()
                .stream()
                .map(node -> node instanceof Labeled labeled
                        ? labeled.getText()
                        : requireNonNullElse(node.getAccessibleText(), ""))
                .collect(joining("\n"));
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    Integer.getInteger("window.patience", 30),
                    TimeUnit.SECONDS,
                    () -> onWindowThread(() -> Gradual.isIdle() && condition.call()));
        } catch (TimeoutException e) {
            throw new AssertionError("never saw " + what + " in:\n" + onWindowThread(this::screenText), e);
        }
    }

    static <T> T onWindowThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return WaitForAsyncUtils.waitFor(task);
    }

    private static boolean usable(Node node) {
        return node == null || (node.isVisible() && !node.isDisabled() && usable(node.getParent()));
    }

    private final class TestDesktop implements Desktop {
        @Override
        public List<Path> chooseFiles(String title) {
            return toChoose;
        }

        @Override
        public Optional<Path> chooseFolder(String title) {
            return Optional.of(folder.resolve("chosen"));
        }

        @Override
        public Optional<Path> chooseTarget(String title, String name) {
            return Optional.of(folder.resolve(name));
        }

        @Override
        public void browse(String address) {
            browsed.add(address);
            browser.accept(address);
        }

        @Override
        public boolean prefersDark() {
            return true;
        }

        @Override
        public Map<String, String> environment() {
            return Map.of();
        }

        @Override
        public Path userHome() {
            return folder;
        }
    }
}

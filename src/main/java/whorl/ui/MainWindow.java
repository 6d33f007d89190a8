package whorl.ui;

import static java.util.Objects.requireNonNull;
import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.io.ErrorLog;
import whorl.io.Home;
import whorl.model.InputException;
import whorl.store.Backups;
import whorl.ui.internal.team.TeamFileWatch;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Desktop;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.StatusBar;
import whorl.ui.kit.Tasks;
import whorl.ui.kit.Ui;
import whorl.ui.parts.BackupSheet;
import whorl.ui.state.Desk;

/** The window. It holds the console of one workspace at a time: the person's own, or the sample. */
public final class MainWindow implements AutoCloseable {
    private static final double TITLE_BAR = 28;

    private final Stage stage;
    private final Dimension2D size;
    private final Home home;
    private final Clock clock;
    private final Desktop desktop;
    private final BorderPane frame = new BorderPane();
    private final StackPane root = new StackPane(frame);
    private final Sheets sheets = new Sheets(root);
    private final StatusBar status = new StatusBar();
    private final Tasks tasks;
    private final ObjectProperty<Look> look;
    private boolean dark;
    private @Nullable Shell shell;
    private Runnable release = () -> {};

    public MainWindow(Stage stage, Home home, Clock clock, Desktop desktop) {
        this.stage = stage;
        this.home = home;
        this.clock = clock;
        this.desktop = desktop;
        tasks = new Tasks(sheets, status, new ErrorLog(home, clock));
        WindowSettings settings = WindowSettings.load(home);
        look = new SimpleObjectProperty<>(settings.look());
        dark = settings.wasDark();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        size = new Dimension2D(
                Math.min(settings.width(), screen.getWidth()), Math.min(settings.height(), screen.getHeight()));
        Scene scene = new Scene(root, size.getWidth(), size.getHeight() - TITLE_BAR);
        stage.setMinWidth(Math.min(1040, screen.getWidth()));
        stage.setMinHeight(Math.min(600, screen.getHeight()));
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("whorl.css")).toExternalForm());
        Look.apply(scene, dark);
        stage.setScene(scene);
        stage.setTitle(text("app.name"));

        stage.setMaximized(settings.maximized());
        stage.getIcons().setAll(AppIcon.image(32), AppIcon.image(128));
    }

    public void open(boolean sample, List<Path> files) {
        open(sample, () -> OpenWorkspace.of(home, clock, sample), files);
    }

    void open(boolean sample, Supplier<OpenWorkspace> opening, List<Path> files) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            if (fault instanceof InputException input) {
                sheets.problem(input.getMessage());
            } else {
                Platform.runLater(() -> tasks.unexpected(fault));
            }
        });
        look.addListener(changed -> followLook());
        stage.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                followLook();
            }
        });
        stage.setOnCloseRequest(event -> {
            if (shell != null && shell.hasUnsavedEdits()) {
                event.consume();
                sheets.confirm(
                        text("unsaved.title"), text("unsaved.question"), text("unsaved.close"), "danger", stage::hide);
            }
        });
        acceptDrops();
        load(sample, opening, files);
        stage.show();
        // Under some X11 window managers, JavaFX loses a size that was set before the window showed.
        if (!stage.isMaximized()) {
            stage.setWidth(size.getWidth() - 1);
            stage.setWidth(size.getWidth());
            stage.setHeight(size.getHeight());
        }
    }

    /** Does what dropping these files on the window does. */
    public void drop(List<Path> files) {
        if (shell != null) {
            shell.open(files);
        }
    }

    private void load(boolean useSample, List<Path> files) {
        load(useSample, () -> OpenWorkspace.of(home, clock, useSample), files);
    }

    private void load(boolean useSample, Supplier<OpenWorkspace> opening, List<Path> files) {
        Consumer<OpenWorkspace> show = opened -> {
            Runnable former = release;
            Desk desk = new Desk(opened.workspace(), opened.snapshot(), tasks, sheets, status, desktop);
            TeamFileWatch teamFile = new TeamFileWatch(desk);
            release = () -> {
                teamFile.close();
                desk.close();
                opened.close();
            };
            tasks.run(
                    () -> {
                        former.run();
                        return true;
                    },
                    done -> {});
            shell = new Shell(desk, look, opened.sample(), () -> load(!useSample, List.of()), this::useRegistry);
            frame.setCenter(shell.node());
            shell.start(stage.getScene());
            drop(files);
        };
        tasks.run(opening, show, fault -> {
            Backups backups = new Backups(home.registry(), clock);
            Runnable offer = () ->
                    new BackupSheet(backups, clock, tasks, sheets, desktop, () -> load(false, files)).show(List.of());
            Node retry = Ui.button(text("retry"), Feather.REFRESH_CW, () -> load(useSample, files), "accent");
            Node restore = Ui.named("show-backups", Ui.button(text("backups.open"), Feather.ARCHIVE, offer));
            String cause = Messages.sentence(fault.getMessage());
            frame.setCenter(Ui.empty(Feather.ALERT_TRIANGLE, text("registry.unusable"), cause, retry, restore));
        });
    }

    /** Goes over to a project's registry file, or without one to the stored registry. One that cannot be read changes nothing. */
    private void useRegistry(Optional<Path> file, List<Path> files) {
        Runnable change = () -> tasks.run(
                () -> OpenWorkspace.onFile(home, clock, file.orElse(null)), opened -> load(false, () -> opened, files));
        if (shell != null && shell.hasUnsavedEdits()) {
            sheets.confirm(
                    text("unsaved.title"),
                    text("registryFile.unsaved"),
                    text("registryFile.discard"),
                    "danger",
                    change);
        } else {
            change.run();
        }
    }

    private void followLook() {
        Look chosen = look.get();
        tasks.compute(() -> chosen == Look.DARK || (chosen == Look.SYSTEM && desktop.prefersDark()), isDark -> {
            if (chosen == look.get()) {
                dark = isDark;
                Look.apply(stage.getScene(), dark);
            }
        });
    }

    private void acceptDrops() {
        PseudoClass dropping = PseudoClass.getPseudoClass("dropping");
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !sheets.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
                root.pseudoClassStateChanged(dropping, true);
            }
        });
        root.setOnDragExited(event -> root.pseudoClassStateChanged(dropping, false));
        root.setOnDragDropped(event -> {
            root.pseudoClassStateChanged(dropping, false);
            drop(event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }

    @Override
    public void close() {
        WindowSettings former = WindowSettings.load(home);
        boolean maximized = stage.isMaximized();
        new WindowSettings(
                        maximized ? former.width() : stage.getWidth(),
                        maximized ? former.height() : stage.getHeight(),
                        maximized,
                        look.get(),
                        dark)
                .save(home);
        tasks.close();
        release.run();
    }
}

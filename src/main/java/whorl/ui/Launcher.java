package whorl.ui;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javafx.stage.Stage;
import whorl.io.Home;
import whorl.io.OperatingSystem;
import whorl.io.Parallel;
import whorl.ui.kit.Internals;
import whorl.ui.kit.Preload;
import whorl.ui.kit.Toolkit;

/** Starts JavaFX and the window, or says why this machine cannot show one. */
public final class Launcher {

    private Launcher() {}

    /** Returns when the window is closed, or at once with the reason why there is none. */
    public static Optional<String> open(Home home, boolean sample, List<Path> files) {
        boolean linux = OperatingSystem.current() == OperatingSystem.LINUX;
        if (linux && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of("there is no display");
        }

        // With no graphics device JavaFX ends up drawing in software, but only after loading OpenGL to find that out.
        if (linux
                && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg").noneMatch(device -> new File(device).exists())) {
            System.getProperties().putIfAbsent("prism.order", "sw");
        }
        boolean dark = WindowSettings.load(home).wasDark();
        CompletableFuture<Optional<String>> closed = new CompletableFuture<>();
        // The registry opens while JavaFX starts. The sample waits, since it would leave a folder behind if JavaFX
        // cannot.
        Future<OpenWorkspace> early =
                sample ? null : Parallel.start(() -> OpenWorkspace.of(home, Clock.systemUTC(), false));
        try {
            Toolkit.start(() -> {
                try {
                    Internals.nameApplication("whorl");
                    Preload.during(() -> Look.useTheme(dark));
                    Stage stage = new Stage();
                    MainWindow window = new MainWindow(stage, home, Clock.systemUTC(), new SystemDesktop(stage));
                    stage.setOnHidden(event -> {
                        try {
                            window.close();
                        } finally {
                            closed.complete(Optional.empty());
                        }
                    });
                    window.open(
                            sample,
                            () -> early == null
                                    ? OpenWorkspace.of(home, Clock.systemUTC(), true)
                                    : Parallel.await(early),
                            files);
                } catch (RuntimeException | LinkageError e) {
                    closed.completeExceptionally(e);
                }
            });
        } catch (RuntimeException | LinkageError e) {
            boolean display = String.valueOf(e.getMessage()).contains("DISPLAY") || !linux;
            return Optional.of(
                    display
                            ? "the display cannot be opened"
                            : "GTK 3 is missing (on Debian and Ubuntu: libgtk-3-0 and libxtst6)");
        }
        return closed.join();
    }
}

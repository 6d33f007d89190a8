package whorl.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.DocumentReader;
import whorl.io.FileAccess;
import whorl.io.internal.ProjectSettings;
import whorl.model.Build;
import whorl.model.Progress;
import whorl.source.files.Computer;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.ChosenBuild;
import whorl.workspace.RunFacts;
import whorl.workspace.internal.setup.SetupOperation;

/** Checks the project on show again whenever its whorl.toml changes, and holds the fault if that cannot be read. */
final class SettingsWatch {
    private static final java.time.Duration POLL = java.time.Duration.ofSeconds(1);

    private record Seen(Path folder, String stamp) {
        /** Of each place where the file may be, or come to be. */
        static Seen of(Path folder) {
            return new Seen(
                    folder,
                    Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                            .map(each -> FileAccess.stamp(
                                    each.resolve(ProjectSettings.NAME).toString()))
                            .collect(Collectors.joining(",")));
        }
    }

    private final Desk desk;
    private final CheckModel model;
    private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
    private final AtomicReference<Optional<Seen>> seen = new AtomicReference<>(Optional.empty());
    private @Nullable Future<?> polling;

    /** It looks only while the view is in the window. */
    SettingsWatch(Desk desk, CheckModel model, Node view) {
        this.desk = desk;
        this.model = model;
        model.shown().subscribe(shown -> {
            Optional<Path> folder = shown.map(CheckModel.Shown::request).flatMap(SettingsWatch::folderOf);
            if (!folder.equals(lastSeen().map(Seen::folder))) {
                seen.set(folder.map(Seen::of));
                fault.set("");
            }
        });
        view.sceneProperty().subscribe(scene -> {
            if (polling != null) {
                polling.cancel(false);
            }
            polling = scene == null ? null : desk.tasks().every(POLL, this::poll);
        });
    }

    /** Present where one project folder was checked, and nothing else. */
    static Optional<Path> folderOf(CheckOperation.Request request) {
        List<Build> builds = request.builds().stream().map(ChosenBuild::build).toList();
        return builds.stream()
                .findFirst()
                .filter(first -> builds.stream()
                        .allMatch(
                                build -> build.variant() != null && build.file().equals(first.file())))
                .map(first -> Path.of(first.file()));
    }

    static SetupOperation setup(Desk desk, Path folder) {
        return new SetupOperation(
                folder,
                new DocumentReader(
                                new BuildReader(null, Progress.NONE),
                                Passwords.NONE,
                                desk.workspace().clock())
                        .withProjects(new Computer(
                                desk.desktop().environment(), desk.desktop().userHome())));
    }

    /** Empty while there is none. */
    ReadOnlyStringProperty fault() {
        return fault.getReadOnlyProperty();
    }

    private Optional<Seen> lastSeen() {
        return Objects.requireNonNull(seen.get());
    }

    private void poll() {
        Optional<Seen> before = lastSeen();
        Optional<Seen> now = before.map(last -> Seen.of(last.folder()));
        if (!now.equals(before) && seen.compareAndSet(before, now)) {
            javafx.application.Platform.runLater(() -> checkAgain(now.orElseThrow()));
        }
    }

    /** The file's channels replace those that were tried in the window. */
    private void checkAgain(Seen changed) {
        RunFacts facts = desk.facts();
        BooleanSupplier current = () -> lastSeen().equals(Optional.of(changed));
        desk.tasks()
                .run(
                        () -> setup(desk, changed.folder()).request(facts),
                        request -> {
                            if (current.getAsBoolean()) {
                                fault.set("");
                                model.shown()
                                        .get()
                                        .ifPresent(now -> model.checkAgain(
                                                request, now.check().name()));
                            }
                        },
                        failure -> {
                            if (current.getAsBoolean()) {
                                fault.set(String.valueOf(failure.getMessage()));
                            }
                        });
    }
}

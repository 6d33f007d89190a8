package whorl.ui.state.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import whorl.model.BuildCheck;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.ui.kit.Tasks;
import whorl.workspace.Workspace;

/** What the screens show: the newest registry and past checks, whoever wrote them, narrowed to the picked project. */
public final class LiveRegistry implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(600);

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Registry> registry;
    private final ReadOnlyObjectWrapper<List<BuildCheck>> checks;
    private final StringProperty project = new SimpleStringProperty("");
    private final Future<?> watch;
    private volatile long seenChanges;

    public LiveRegistry(
            Workspace workspace, long seenChanges, Registry registry, List<BuildCheck> checks, Tasks tasks) {
        this.workspace = workspace;
        this.seenChanges = seenChanges;
        this.registry = new ReadOnlyObjectWrapper<>(registry);
        this.checks = new ReadOnlyObjectWrapper<>(checks);
        watch = tasks.every(POLL, this::poll);
    }

    private void poll() {
        try {
            if (workspace.outsideChanges() != seenChanges) {
                refresh();
            }
        } catch (InputException e) {
            // locked or unreadable just now; the next look or the person's next action will tell
        }
    }

    /** Reads the store, so it is for background work. */
    void refresh() {
        long changes = workspace.outsideChanges();
        Registry newRegistry = workspace.registry();
        List<BuildCheck> newChecks = workspace.pastChecks();
        seenChanges = changes;
        Platform.runLater(() -> {
            if (newRegistry.project(project.get()).isEmpty()) {
                project.set("");
            }
            registry.set(newRegistry);
            if (!newChecks.equals(checks.get())) {
                checks.set(newChecks);
            }
        });
    }

    /** Runs the action now, and again whenever the registry or the picked project changes while the node is in view. */
    public void draw(Node node, Runnable action, Observable... more) {
        BooleanProperty stale = new SimpleBooleanProperty(false);
        Runnable update = () -> {
            stale.set(node.getScene() == null);
            if (!stale.get()) {
                action.run();
            }
        };
        Stream.concat(Stream.of(registry, project), Arrays.stream(more))
                .forEach(source -> source.addListener(changed -> {
                    if (source instanceof ObservableValue<?> value) {
                        value.getValue();
                    } // a property tells of a change only once until it is read
                    update.run();
                }));
        node.sceneProperty().addListener((property, was, scene) -> {
            if (scene != null && stale.get()) {
                update.run();
            }
        });
        action.run();
    }

    /** The projects that the top bar's picker lets through. */
    public List<Project> projects() {
        return registry.get().projects().stream()
                .filter(each -> shows(each.id()))
                .toList();
    }

    public boolean shows(@Nullable String projectId) {
        return project.get().isEmpty() || project.get().equals(projectId);
    }

    public ReadOnlyObjectProperty<Registry> registryProperty() {
        return registry.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<List<BuildCheck>> checks() {
        return checks.getReadOnlyProperty();
    }

    /** The picked project's ID; empty for all. */
    public StringProperty project() {
        return project;
    }

    @Override
    public void close() {
        watch.cancel(false);
    }
}

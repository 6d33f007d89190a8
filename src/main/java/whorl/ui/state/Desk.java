package whorl.ui.state;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import whorl.google.session.Session;
import whorl.google.session.SessionState;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Change;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.ui.kit.Desktop;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.StatusBar;
import whorl.ui.kit.Tasks;
import whorl.ui.state.internal.Edits;
import whorl.ui.state.internal.FileSaver;
import whorl.ui.state.internal.LiveAnswers;
import whorl.ui.state.internal.LiveFolders;
import whorl.ui.state.internal.LiveRegistry;
import whorl.ui.state.internal.LiveSession;
import whorl.workspace.ChosenBuild;
import whorl.workspace.RecentFolders;
import whorl.workspace.RunFacts;
import whorl.workspace.Workspace;

/** Hands the screens the parts of the open workspace, and the services that they share. */
public final class Desk implements AutoCloseable {
    /** The workspace at one moment, read off the window's thread. */
    public record Snapshot(long outsideChanges, Registry registry, List<BuildCheck> checks) {
        public static Snapshot of(Workspace workspace) {
            return new Snapshot(workspace.outsideChanges(), workspace.registry(), workspace.pastChecks());
        }
    }

    private final Workspace workspace;
    private final Tasks tasks;
    private final Sheets sheets;
    private final StatusBar status;
    private final Desktop desktop;
    private final LiveRegistry live;
    private final LiveSession google;
    private final LiveFolders folders;
    private final Edits edits;
    private final LiveAnswers answers;
    private final BuildsAtHand builds = new BuildsAtHand();
    private final ObservableMap<LinkSubject, List<Finding>> linkFindings = FXCollections.observableHashMap();

    public Desk(Workspace workspace, Snapshot first, Tasks tasks, Sheets sheets, StatusBar status, Desktop desktop) {
        this.workspace = workspace;
        this.tasks = tasks;
        this.sheets = sheets;
        this.status = status;
        this.desktop = desktop;
        google = new LiveSession(new Session(workspace.home(), desktop.environment(), workspace.clock()), tasks);
        folders = new LiveFolders(new RecentFolders(workspace.home()), tasks);
        live = new LiveRegistry(workspace, first.outsideChanges(), first.registry(), first.checks(), tasks);
        edits = new Edits(workspace, live, tasks, sheets, status);
        answers = new LiveAnswers(edits);
    }

    public LiveRegistry live() {
        return live;
    }

    public LiveSession google() {
        return google;
    }

    public LiveFolders folders() {
        return folders;
    }

    public Edits edits() {
        return edits;
    }

    public LiveAnswers answers() {
        return answers;
    }

    public FileSaver files() {
        return new FileSaver(desktop, tasks, status);
    }

    public Registry registry() {
        return live.registryProperty().get();
    }

    /** The findings of the link checks that were run while the window has been open. */
    public ObservableMap<LinkSubject, List<Finding>> linkFindings() {
        return linkFindings;
    }

    public BuildsAtHand atHand() {
        return builds;
    }

    /** The stored registry, as operations take it. */
    public RunFacts facts() {
        return RunFacts.stored(workspace);
    }

    /** For use inside background work only. */
    public Workspace workspace() {
        return workspace;
    }

    public Instant now() {
        return workspace.clock().instant();
    }

    public Tasks tasks() {
        return tasks;
    }

    public Sheets sheets() {
        return sheets;
    }

    public StatusBar status() {
        return status;
    }

    public Desktop desktop() {
        return desktop;
    }

    @Override
    public void close() {
        live.close();
    }

    // The rest was released before the parts existed, and only forwards to them.

    public <T> void change(Function<Workspace, T> operation, Consumer<T> done, Consumer<InputException> failed) {
        edits.change(operation, done, failed);
    }

    public <T> void change(Function<Workspace, T> operation, Consumer<T> done) {
        edits.change(operation, done);
    }

    public void announce(List<Change> changes) {
        edits.announce(changes);
    }

    public void undo() {
        edits.undo();
    }

    public void save(String title, String name, Supplier<String> content) {
        files().save(title, name, file -> content.get());
    }

    public void draw(Node node, Runnable action, Observable... more) {
        live.draw(node, action, more);
    }

    public List<Build> builds() {
        return builds.builds();
    }

    public void keep(Build build) {
        builds.keep(ChosenBuild.of(build, null));
    }

    public ReadOnlyObjectProperty<List<Path>> recentFolders() {
        return folders.recent();
    }

    public void rememberFolder(Path folder) {
        folders.remember(folder);
    }

    public List<Project> projects() {
        return live.projects();
    }

    public boolean shows(@Nullable String projectId) {
        return live.shows(projectId);
    }

    public ReadOnlyObjectProperty<Registry> registryProperty() {
        return live.registryProperty();
    }

    public ReadOnlyObjectProperty<List<BuildCheck>> checks() {
        return live.checks();
    }

    public StringProperty project() {
        return live.project();
    }

    public Session session() {
        return google.session();
    }

    public ReadOnlyObjectProperty<SessionState> sessionState() {
        return google.state();
    }
}

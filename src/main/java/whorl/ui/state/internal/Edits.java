package whorl.ui.state.internal;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Change;
import whorl.model.InputException;
import whorl.model.Words;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.StatusBar;
import whorl.ui.kit.Tasks;
import whorl.ui.kit.Ui;
import whorl.workspace.Editor;
import whorl.workspace.Workspace;

/** Changes the workspace in the background, and tells the person what changed. */
public record Edits(Workspace workspace, LiveRegistry live, Tasks tasks, Sheets sheets, StatusBar status) {
    /** Runs an operation that may write; screens see its effect before {@code done} runs. */
    public <T> void change(Function<Workspace, T> operation, Consumer<T> done, Consumer<InputException> failed) {
        tasks.run(
                () -> {
                    T result = operation.apply(workspace);
                    live.refresh();
                    return result;
                },
                done,
                failed);
    }

    public <T> void change(Function<Workspace, T> operation, Consumer<T> done) {
        change(operation, done, fault -> sheets.problem(fault.getMessage()));
    }

    /** Lets the screens see what long work has written. */
    public void reread() {
        change(current -> true, done -> {});
    }

    /** Makes an edit and announces it. */
    public void apply(Function<Editor, List<Change>> edit) {
        change(current -> edit.apply(current.editor()), this::announce);
    }

    /** Says what an edit did, and offers to take it back. */
    public void announce(List<Change> changes) {
        List<Change> visible = Change.visible(changes);
        if (visible.isEmpty()) {
            status.say(text("changes.none"));
            return;
        }
        Change first = visible.get(0);
        String message = visible.size() == 1
                ? text("changes." + Words.of(first.action()), first.fact().title())
                : text("changes.many", visible.size());
        offerUndo(message);
    }

    /** Makes an edit that has better words for itself than its changes do. */
    public void apply(Function<Editor, List<Change>> edit, String done) {
        change(current -> edit.apply(current.editor()), changes -> announce(changes, done));
    }

    void announce(List<Change> changes, String done) {
        if (changes.isEmpty()) {
            announce(changes);
        } else {
            offerUndo(done);
        }
    }

    private void offerUndo(String message) {
        if (workspace.registryFile().isPresent()) {
            status.say(message); // git takes it back
            return;
        }
        status.say(
                message,
                Ui.named("undo-last", Ui.button(text("undo"), Feather.ROTATE_CCW, this::undo, "flat", "small")));
    }

    public void undo() {
        change(
                Workspace::undo,
                undone -> status.say(undone.map(operation -> text("undo.done", operation.summary()))
                        .orElse(text("undo.nothing"))));
    }
}

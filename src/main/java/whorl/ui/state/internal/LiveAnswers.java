package whorl.ui.state.internal;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.model.internal.online.GoogleSaid;
import whorl.workspace.OnlineOperation;
import whorl.workspace.Workspace;

/** What Google has said: since the window opened, and what was kept before. */
public final class LiveAnswers {
    private record Keeping(Registry before, Registry after) {}

    private record Stored(GoogleSaid kept, boolean undone) {}

    private final Workspace workspace;
    private final Edits edits;
    private final ReadOnlyObjectWrapper<GoogleSaid> known = new ReadOnlyObjectWrapper<>(GoogleSaid.NOTHING);
    private final ReadOnlyBooleanWrapper unkept = new ReadOnlyBooleanWrapper();
    private GoogleSaid heard = GoogleSaid.NOTHING;
    private volatile @Nullable Keeping lastKeeping;

    public LiveAnswers(Edits edits) {
        this.edits = edits;
        workspace = edits.workspace();
        edits.live().registryProperty().subscribe(registry -> refresh());
    }

    /** The newest statement about each client and key, kept or not. */
    public ReadOnlyObjectProperty<GoogleSaid> known() {
        return known.getReadOnlyProperty();
    }

    /** Whether there is anything to keep. */
    public ReadOnlyBooleanProperty unkept() {
        return unkept.getReadOnlyProperty();
    }

    public void add(GoogleSaid said) {
        heard = heard.then(said);
        refresh();
    }

    /** The facts that the answers contradict are withdrawn, as one step for Undo. */
    public void keep() {
        GoogleSaid said = heard;
        edits.change(
                current -> {
                    Registry before = current.registry();
                    List<Change> changes = OnlineOperation.keep(current, said);
                    lastKeeping = new Keeping(before, current.registry());
                    return changes;
                },
                changes -> {
                    if (changes.isEmpty()) {
                        edits.status().say(text("online.kept"));
                    } else {
                        edits.announce(
                                changes,
                                text(
                                        "online.kept.changed",
                                        Texts.count(Change.visible(changes).size(), "fact")));
                    }
                    refresh();
                });
    }

    /**
     * Whether a result that Google's answers gave with one registry stands with another. Keeping those answers changes
     * nothing. It compares every fact, so it is for background work.
     */
    public boolean stands(Registry asked, Registry now) {
        Keeping keeping = lastKeeping;
        return sameFacts(asked, now)
                || (keeping != null && sameFacts(asked, keeping.before()) && sameFacts(keeping.after(), now));
    }

    private static boolean sameFacts(Registry one, Registry other) {
        return one.equals(other) || Set.copyOf(one.entries()).equals(Set.copyOf(other.entries()));
    }

    /** Undo brings back the withdrawn facts and leaves the answers stored, so they can be kept once more. */
    private boolean keepingWasUndone() {
        Keeping keeping = lastKeeping;
        return keeping != null
                && !sameFacts(keeping.before(), keeping.after())
                && sameFacts(keeping.before(), workspace.registry());
    }

    private void refresh() {
        edits.tasks()
                .run(
                        () -> new Stored(OnlineOperation.kept(workspace), keepingWasUndone()),
                        stored -> {
                            known.set(stored.kept().then(heard));
                            unkept.set(stored.undone() || !known.get().equals(stored.kept()));
                        },
                        // Locked just now; the next change of the registry reads it again.
                        unreadable -> {});
    }
}

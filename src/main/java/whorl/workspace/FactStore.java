package whorl.workspace;

import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import whorl.model.Change;
import whorl.model.Draft;
import whorl.model.Registry;
import whorl.model.internal.merge.ThreeWayMerge;

/** Where a workspace keeps its facts: the stored registry, or a project's registry file. */
interface FactStore {
    /** The same object for as long as no fact has changed. */
    Registry registry();

    /** Runs an edit on the newest state and stores what it changed. An edit that throws changes nothing. */
    List<Change> edit(String summary, Instant now, BiConsumer<Registry, Draft> edit);

    /** Stores this side of a merge with {@code file}, unless the facts are no longer {@code ours}. */
    void finishMerge(
            String summary, Instant now, String file, Registry formerBase, Registry ours, ThreeWayMerge.Merged merged);
}

package whorl.workspace;

import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import whorl.model.Change;
import whorl.model.Draft;
import whorl.model.Registry;
import whorl.model.internal.merge.ThreeWayMerge;
import whorl.store.RegistryStore;

/** The facts of the stored registry. */
record StoredFacts(RegistryStore store) implements FactStore {
    @Override
    public Registry registry() {
        return store.registry();
    }

    @Override
    public List<Change> edit(String summary, Instant now, BiConsumer<Registry, Draft> edit) {
        return store.edit(summary, now, edit);
    }

    @Override
    public void finishMerge(
            String summary, Instant now, String file, Registry formerBase, Registry ours, ThreeWayMerge.Merged merged) {
        store.finishMerge(summary, now, file, formerBase, ours, merged);
    }
}

package whorl.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.Draft;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.internal.merge.ThreeWayMerge;
import whorl.store.RegistryStore;

/** The export that a project's settings name in place of the stored registry. Git keeps its history. */
final class RegistryFile implements FactStore {
    private final SharedFile file;
    private final RegistryStore local;
    private volatile SharedFile.@Nullable Content cached;

    /** {@code local} keeps what belongs to this computer, such as the state at the last merge. */
    RegistryFile(SharedFile file, RegistryStore local) {
        this.file = file;
        this.local = local;
    }

    @Override
    public Registry registry() {
        return current().facts();
    }

    private SharedFile.Content current() {
        file.requireSamePlace();
        SharedFile.Content content = cached;
        if (content == null || !file.holds(content)) {
            content = file.read();
            cached = content;
        }
        return content;
    }

    @Override
    public List<Change> edit(String summary, Instant now, BiConsumer<Registry, Draft> edit) {
        file.requireSamePlace();
        return file.locked(() -> {
            SharedFile.Content former = current();
            Draft draft = former.facts().draft();
            edit.accept(former.facts(), draft);
            List<Change> changes = draft.changes();
            if (!changes.isEmpty()) {
                Path staged = file.stage(draft.registry(), former.format());
                try {
                    file.replace(staged, former);
                } finally {
                    SharedFile.discard(staged);
                }
            }
            return changes;
        });
    }

    @Override
    public void finishMerge(
            String summary,
            Instant now,
            String other,
            Registry formerBase,
            Registry ours,
            ThreeWayMerge.Merged merged) {
        edit(summary, now, (registry, draft) -> {
            if (!ThreeWayMerge.changes(ours, registry).isEmpty()) {
                throw new InputException("the registry was changed during the merge; nothing is lost. Merge again");
            }
            draft.revert(ThreeWayMerge.changes(merged.ours(), registry));
        });
        local.keepMergeBase(other, merged.base());
    }
}

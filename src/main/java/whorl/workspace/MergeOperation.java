package whorl.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.internal.merge.Choice;
import whorl.model.internal.merge.Difference;
import whorl.model.internal.merge.ThreeWayMerge;
import whorl.store.MergeStates.PendingWrite;
import whorl.store.RegistryStore;

/** Merges the stored registry and a shared export, against their state at the last merge. */
public final class MergeOperation {
    /**
     * What changed or would change on each side.
     *
     * @param conflicts settled ones too
     * @param stopped whether conflicts kept anything from being written
     */
    public record Result(List<Change> registry, List<Change> file, List<Difference> conflicts, boolean stopped) {}

    private record Plan(Registry base, Registry ours, SharedFile.Content theirs, ThreeWayMerge merge) {
        List<Difference> conflicts() {
            return merge.differences().stream()
                    .filter(each -> each.kind() == Difference.Kind.CONFLICT)
                    .toList();
        }

        Result result(ThreeWayMerge.Merged merged, boolean stopped) {
            return new Result(
                    ThreeWayMerge.changes(ours, merged.ours()),
                    ThreeWayMerge.changes(theirs.facts(), merged.theirs()),
                    conflicts(),
                    stopped);
        }
    }

    private final RegistryStore store;
    private final FactStore facts;
    private final Clock clock;
    private final SharedFile file;
    private final String key;
    private final Runnable afterFileWritten;

    MergeOperation(RegistryStore store, Clock clock, Path file, Runnable afterFileWritten) {
        this(store, new StoredFacts(store), clock, file, afterFileWritten);
    }

    MergeOperation(RegistryStore store, FactStore facts, Clock clock, Path file, Runnable afterFileWritten) {
        this.store = store;
        this.facts = facts;
        this.clock = clock;
        this.file = new SharedFile(file, clock);
        this.key = this.file.path().toString();
        this.afterFileWritten = afterFileWritten;
    }

    /** What there is to decide. It writes nothing. */
    public List<Difference> differences() {
        return plan().merge().differences();
    }

    /** Makes every change. Unless a side is preferred, a conflict stops it. */
    public Result run(@Nullable Choice prefer, boolean dryRun) {
        Result preview = run(plan(), prefer, true);
        return dryRun || preview.stopped() ? preview : file.locked(() -> run(plan(), prefer, false));
    }

    private Result run(Plan plan, @Nullable Choice prefer, boolean dryRun) {
        Choice inConflict = prefer == null ? Choice.LATER : prefer;
        ThreeWayMerge.Merged merged =
                plan.merge().resolve(each -> each.kind() == Difference.Kind.CONFLICT ? inConflict : Choice.OURS);
        boolean stopped = prefer == null && !plan.conflicts().isEmpty();
        return dryRun || stopped ? plan.result(merged, stopped) : write(plan, merged);
    }

    /** Makes the chosen changes. A difference that has come up or changed since it was shown waits for the next merge. */
    public Result apply(Map<Difference, Choice> choices) {
        return file.locked(() -> {
            Plan plan = plan();
            return write(plan, plan.merge().resolve(each -> choices.getOrDefault(each, Choice.LATER)));
        });
    }

    private Plan plan() {
        SharedFile.Content theirs = file.read();
        Registry base = base(theirs);
        Registry ours = facts.registry();
        return new Plan(base, ours, theirs, new ThreeWayMerge(base, ours, theirs.facts()));
    }

    private Registry base(SharedFile.Content theirs) {
        if (theirs.hash().isEmpty()) {
            return Registry.EMPTY; // a lost file is not the removal of every fact
        }
        boolean interruptedAfterWriting = store.merges()
                .pending(key)
                .filter(write -> !Files.exists(Path.of(write.stagedFile()))
                        && !write.formerHash().equals(theirs.hash()))
                .isPresent();
        return interruptedAfterWriting
                ? store.merges().pendingBase(key)
                : store.merges().base(key);
    }

    private Result write(Plan plan, ThreeWayMerge.Merged merged) {
        Result result = plan.result(merged, false);
        Optional<PendingWrite> abandoned = store.merges().pending(key);
        if (!result.file().isEmpty() || plan.theirs().hash().isEmpty()) {
            Path staged = file.stage(merged.theirs(), plan.theirs().format());
            try {
                store.merges()
                        .begin(
                                key,
                                plan.base(),
                                new PendingWrite(
                                        staged.toString(), plan.theirs().hash()),
                                merged.baseIfInterrupted());
            } catch (InputException e) {
                SharedFile.discard(staged);
                throw e;
            }
            file.replace(staged, plan.theirs());
            afterFileWritten.run();
        }
        facts.finishMerge("Merge " + file.path().getFileName(), clock.instant(), key, plan.base(), plan.ours(), merged);
        abandoned.ifPresent(write -> SharedFile.discard(Path.of(write.stagedFile())));
        return result;
    }
}

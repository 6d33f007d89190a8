package whorl.workspace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import whorl.importer.ExportFormat;
import whorl.io.FileAccess;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.internal.merge.ThreeWayMerge;

/** Writes the registry to a file, in place of what that holds. */
public final class ExportOperation {
    private ExportOperation() {}

    /** Returns what the export that was there loses: facts that are gone, and facts whose values are replaced. */
    public static List<Change> run(Workspace workspace, Path file, ExportFormat format, boolean withSources) {
        if (workspace.isRegistryFile(file)) {
            throw new InputException(
                    file
                            + ": is the registry itself here. To put the stored registry into it, run 'whorl merge' with --isolated");
        }
        Registry registry = workspace.registry();
        List<Change> dropped = ThreeWayMerge.changes(former(file, workspace.clock()), registry).stream()
                .filter(ExportOperation::losesValue)
                .toList();
        FileAccess.write(file, format.write(registry, withSources).getBytes(StandardCharsets.UTF_8));
        return dropped;
    }

    private static Registry former(Path file, Clock clock) {
        try {
            return Files.isRegularFile(file)
                    ? new SharedFile(file, clock).read().facts()
                    : Registry.EMPTY;
        } catch (InputException e) {
            return Registry.EMPTY; // not an export, so it holds no facts to name
        }
    }

    private static boolean losesValue(Change change) {
        Entry before = change.before();
        Entry after = change.after();
        if (before == null || after == null) {
            return after == null;
        }
        Fields old = before.fact().fields();
        Fields now = after.fact().fields();
        return old.names().stream().anyMatch(name -> !now.list(name).containsAll(old.list(name)));
    }
}

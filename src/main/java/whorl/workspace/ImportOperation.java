package whorl.workspace;

import java.util.List;
import whorl.importer.Import;
import whorl.importer.SheetChoices;
import whorl.importer.SheetFile;
import whorl.importer.SheetReading;
import whorl.model.Change;
import whorl.model.Registry;

/** Adds the facts of files to the stored registry, all or none. */
public final class ImportOperation {
    /** With {@code dryRun}, nothing is stored. */
    public record Request(Import files, boolean dryRun) {}

    /** What changed or would change, and what a person should know of the files. */
    public record Result(List<Change> changes, List<String> notes) {}

    private ImportOperation() {}

    /** A sheet's rows with their faults, and its facts once nothing stops them. Nothing is stored. */
    public static SheetReading read(SheetFile sheet, SheetChoices choices) {
        return sheet.read(choices);
    }

    public static Result run(Request request, Workspace workspace) {
        Registry before = workspace.registry();
        Import files = request.files();
        return new Result(
                request.dryRun() ? files.preview(before).changes() : workspace.apply(files), files.notes(before));
    }
}

package whorl.cli.internal.registry;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.io.Json;
import whorl.model.Words;
import whorl.model.internal.merge.Choice;
import whorl.model.internal.merge.Difference;
import whorl.report.TerminalText;
import whorl.workspace.MergeOperation;

@Command(description = "Merge the registry and a shared export, and write both.")
public final class MergeCommand implements Callable<Integer> {
    private enum Side {
        OURS,
        THEIRS
    }

    private final CommandContext context;

    @Parameters(paramLabel = "FILE", description = "The team's export. A missing one is created.")
    private Path file = Path.of("");

    @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--prefer",
            paramLabel = "SIDE",
            description = "Settle conflicts for ours (the registry) or theirs (the file).")
    private @Nullable String prefer;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public MergeCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Choice side = prefer == null
                ? null
                : Choice.valueOf(Words.parse(Side.class, prefer).name());
        MergeOperation.Result result = context.workspace().merging(file).run(side, dryRun);
        if (json) {
            context.printJson(Json.object(
                    "dryRun", dryRun,
                    "written", !dryRun && !result.stopped(),
                    "changes", FactOutput.json(result.registry()),
                    "fileChanges", FactOutput.json(result.file()),
                    "conflicts",
                            result.conflicts().stream()
                                    .map(each -> Json.object(
                                            "fact", FactOutput.json(each.fact()), "differences", each.disputes()))
                                    .toList()));
        } else {
            context.print(text(result));
        }
        return result.stopped() ? Exit.FINDINGS : Exit.DONE;
    }

    private TerminalText text(MergeOperation.Result result) {
        TerminalText text = context.text();
        for (Difference conflict : result.conflicts()) {
            text.add(TerminalText.Style.RED, "Conflict: ")
                    .line(FactOutput.describe(conflict.fact()) + (prefer == null ? "" : ", settled for " + prefer));
            conflict.disputes().forEach(line -> text.line("    " + line));
        }
        if (result.stopped()) {
            return text.line(
                    "Nothing was written. Merge again with --prefer ours (the registry) or --prefer theirs (the file).");
        }
        FactOutput.text(result.registry(), text.line("In the registry:"));
        FactOutput.text(result.file(), text.line("In " + file + ":"));
        return dryRun ? text.line("Dry run: nothing was written.") : text;
    }
}

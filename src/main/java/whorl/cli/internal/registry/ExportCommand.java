package whorl.cli.internal.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.importer.ExportFormat;
import whorl.model.Change;
import whorl.model.Words;
import whorl.workspace.ExportOperation;

@Command(description = "Print the registry, sorted, in a form that import and --with read back.")
public final class ExportCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json or csv. Default: csv if the --out file is named so, else json.")
    private @Nullable String format;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(names = "--sources", description = "Include where and when each fact was learnt. This is the default.")
    private boolean sources;

    @Option(names = "--no-sources", description = "Leave that out. Whoever reads the file dates its facts by the file.")
    private boolean noSources;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file.")
    private @Nullable Path out;

    public ExportCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        ExportFormat chosen = json ? ExportFormat.JSON : namedFormat();
        boolean withSources = sources || !noSources;
        if (out == null) {
            context.print(chosen.write(context.workspace().registry(), withSources));
            return Exit.DONE;
        }
        List<Change> dropped = ExportOperation.run(context.workspace(), out, chosen, withSources);
        if (!dropped.isEmpty()) {
            context.print(FactOutput.text(dropped, context.text().line("Dropped from the old " + out + ":"))
                    .line("To share a file and keep what others put in it, use 'whorl merge FILE'."));
        }
        return Exit.DONE;
    }

    private ExportFormat namedFormat() {
        if (format != null) {
            return Words.parse(ExportFormat.class, format);
        }
        return ExportFormat.forName(String.valueOf(out));
    }
}

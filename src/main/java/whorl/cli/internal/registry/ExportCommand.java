package whorl.cli.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.importer.ExportFormat;
import whorl.io.FileAccess;
import whorl.model.Texts;
import whorl.model.Words;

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

    @Option(names = "--sources", description = "Include where and when each fact was learnt.")
    private boolean sources;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file.")
    private @Nullable Path out;

    public ExportCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        ExportFormat chosen = json ? ExportFormat.JSON : namedFormat();
        String text = chosen.write(context.workspace().registry(), sources);
        if (out == null) {
            context.print(text);
        } else {
            FileAccess.write(out, text.getBytes(UTF_8));
        }
        return Exit.DONE;
    }

    private ExportFormat namedFormat() {
        if (format != null) {
            return Words.parse(ExportFormat.class, format);
        }
        return Texts.lower(String.valueOf(out)).endsWith(".csv") ? ExportFormat.CSV : ExportFormat.JSON;
    }
}

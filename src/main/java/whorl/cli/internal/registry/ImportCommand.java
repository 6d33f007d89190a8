package whorl.cli.internal.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.DeviceOptions;
import whorl.cli.internal.options.FileOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.importer.Document;
import whorl.importer.Import;
import whorl.io.Json;
import whorl.model.Change;
import whorl.model.Role;
import whorl.report.TerminalText;
import whorl.workspace.DeviceOperation;
import whorl.workspace.ImportOperation;

@Command(description = "Add the facts in files to the registry. Repeating it changes nothing.")
public final class ImportCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "A config file, keystore, certificate, report, table, build, export or source"
                    + " folder; - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Option(names = "--project", paramLabel = "ID", description = "The project, where the files do not name one.")
    private @Nullable String project;

    @Option(names = "--app", paramLabel = "PKG", description = "The app that the certificates sign.")
    private @Nullable String app;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "Their role: debug, release, upload, play or internal-sharing."
                    + " Default: what the file suggests, else release.")
    private @Nullable Role role;

    @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private FileOptions options = new FileOptions();

    @Mixin
    private SheetOptions sheet = new SheetOptions();

    public ImportCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Stream<Document> installed = device.read(context, app, files).stream()
                .flatMap(found -> DeviceOperation.toImport(found, project, role, context.clock()).documents().stream());
        Import request = new Import(
                Stream.concat(sheet.readAll(context, options, files).stream(), installed)
                        .toList(),
                project,
                app,
                role);
        ImportOperation.Result result =
                ImportOperation.run(new ImportOperation.Request(request, dryRun), context.workspace());
        List<String> notes = result.notes();
        List<Change> changes = result.changes();

        if (json) {
            context.printJson(Json.object(
                    "dryRun", dryRun,
                    "changes", FactOutput.json(changes),
                    "notes", notes));
        } else {
            TerminalText text = FactOutput.text(changes, context.text());
            notes.forEach(note -> text.labelled("Note", 6, note));
            context.print(dryRun ? text.line("Dry run: nothing was stored.") : text);
        }
        return Exit.DONE;
    }
}

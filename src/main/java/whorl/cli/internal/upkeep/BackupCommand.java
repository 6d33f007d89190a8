package whorl.cli.internal.upkeep;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.store.Backups;

@Command(description = "Copy the whole registry, with its history and past checks.")
public final class BackupCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to put the copy. Default: the backups folder.")
    private @Nullable Path file;

    @Option(names = "--list", description = "List the backups folder instead.")
    private boolean list;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public BackupCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.requireStoredRegistry();
        if (!list) {
            Path written = context.workspace().backUp(file);
            if (json) {
                context.printJson(Json.object("file", written.toString()));
            } else {
                context.print(context.text().line("Backed up to " + written));
            }
            return Exit.DONE;
        }
        List<Backups.Backup> backups = new Backups(context.home().registry(), context.clock()).list();
        if (json) {
            context.printJson(backups.stream()
                    .map(each -> Json.object(
                            "file", each.file().toString(),
                            "time", each.time(),
                            "reason", each.reason()))
                    .toList());
        } else if (backups.isEmpty()) {
            context.print("None.\n");
        } else {
            Instant now = context.clock().instant();
            context.printTable(
                    List.of("TAKEN", "REASON", "FILE"),
                    backups.stream()
                            .map(each -> List.of(
                                    Texts.age(each.time(), now),
                                    Words.of(each.reason()),
                                    each.file().toString())));
        }
        return Exit.DONE;
    }
}

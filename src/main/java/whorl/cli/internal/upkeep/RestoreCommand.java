package whorl.cli.internal.upkeep;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.store.Backups;

@Command(description = "Replace the registry with a backup. The present one is kept in the backups folder.")
public final class RestoreCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(paramLabel = "FILE", description = "A backup; 'whorl backup --list' shows those that Whorl has taken.")
    private Path file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public RestoreCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.requireStoredRegistry();
        String former = new Backups(context.home().registry(), context.clock())
                .restore(file)
                .map(Path::toString)
                .orElse(null);
        if (json) {
            context.printJson(Json.object("file", file.toString(), "former", former));
        } else {
            String kept = former == null ? "" : " The former registry is now " + former;
            context.print(context.text().line("Restored " + file + "." + kept));
        }
        return Exit.DONE;
    }
}

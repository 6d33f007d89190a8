package whorl.cli.internal.upkeep;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.store.Operation;

@Command(description = "Take back the last change to the registry. Repeat to go further back.")
public final class UndoCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public UndoCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.requireStoredRegistry();
        Optional<String> undone = context.workspace().undo().map(Operation::summary);
        if (json) {
            context.printJson(Json.object("undone", undone.orElse(null)));
        } else {
            context.print(context.text()
                    .line(undone.map(summary -> "Undone: " + summary).orElse("Nothing to undo.")));
        }
        return Exit.DONE;
    }
}

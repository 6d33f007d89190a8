package whorl.cli.internal.upkeep;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.io.Json;
import whorl.store.Operation;
import whorl.workspace.Workspace;

@Command(description = "List the changes to the registry, newest first.")
public final class HistoryCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--limit", paramLabel = "N", description = "How many to list. Default: 20.")
    private int limit = 20;

    @Option(names = "--json", description = "Print JSON, with each operation's changes.")
    private boolean json;

    public HistoryCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.requireStoredRegistry();
        Workspace workspace = context.workspace();
        List<Operation> operations = workspace.history(limit);
        Map<Long, String> authors = workspace.authors();
        if (json) {
            context.printJson(operations.stream()
                    .map(operation -> Json.object(
                            "time",
                            operation.time(),
                            "summary",
                            operation.summary(),
                            "author",
                            authors.get(operation.id()),
                            "undone",
                            operation.undone(),
                            "changes",
                            FactOutput.json(workspace.changesOf(operation))))
                    .toList());
        } else {
            context.printTable(
                    List.of("TIME", "CHANGES", "OPERATION"),
                    operations.stream()
                            .map(operation -> List.of(
                                    operation.time().toString(),
                                    String.valueOf(operation.changes()),
                                    operation.summary()
                                            + (authors.containsKey(operation.id())
                                                    ? ", by " + authors.get(operation.id())
                                                    : "")
                                            + (operation.undone() ? " (undone)" : ""))));
        }
        return Exit.DONE;
    }
}

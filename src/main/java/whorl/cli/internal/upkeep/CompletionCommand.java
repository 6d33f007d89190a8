package whorl.cli.internal.upkeep;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;

@Command(description = "Print a completion script for bash or zsh: source <(whorl completion)")
public final class CompletionCommand implements Callable<Integer> {
    private final CommandContext context;
    private final Supplier<CommandLine> allCommands;

    public CompletionCommand(CommandContext context, Supplier<CommandLine> allCommands) {
        this.context = context;
        this.allCommands = allCommands;
    }

    @Override
    public Integer call() {
        context.print(AutoComplete.bash("whorl", allCommands.get()));
        return Exit.DONE;
    }
}

package whorl.cli;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh: source <(whorl completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Context context;
    private final Supplier<CommandLine> allCommands;

    CompletionCommand(Context context, Supplier<CommandLine> allCommands) {
        this.context = context;
        this.allCommands = allCommands;
    }

    @Override
    public Integer call() {
        context.terminal().print(AutoComplete.bash("whorl", allCommands.get()));
        return Exit.DONE;
    }
}

package whorl.cli.internal.options;

import java.util.Optional;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.io.internal.ProjectSettings;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.workspace.OnlineOperation;

/** Whether Google is asked. */
public final class OnlineOptions {
    @Option(
            names = "--online",
            description = "Ask Google about the app's keys and clients, with its API key and no sign-in.")
    private boolean online;

    @Option(names = "--offline", description = "Ask Google nothing, although whorl.toml says online.")
    private boolean offline;

    @Option(names = "--keep", description = "With --online, record what Google said in the registry.")
    private boolean keep;

    public boolean given() {
        return online || keep;
    }

    /** Present if Google is to be asked. {@code stored} is whether the run has a registry to keep answers in. */
    public Optional<OnlineOperation> operation(CommandContext context, boolean stored) {
        if (online && offline) {
            throw new InputException("--online and --offline exclude each other");
        }
        boolean asks = online
                || (!offline
                        && context.settings().filter(ProjectSettings::online).isPresent());
        if (keep && !(asks && stored)) {
            throw new InputException("--keep needs --online, and the registry in place of --with");
        }
        return asks
                ? Optional.of(new OnlineOperation(context.config(), context.environment(), context.clock()))
                : Optional.empty();
    }

    public void keepIfAsked(CommandContext context, OnlineOperation operation) {
        if (keep) {
            context.tell("kept what Google said: "
                    + Texts.count(
                            OnlineOperation.keep(context.workspace(), operation.said())
                                    .size(),
                            "fact") + " changed");
        }
    }
}

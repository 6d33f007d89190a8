package whorl.cli.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.links.order.AppOrder;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.report.TerminalText;
import whorl.workspace.LinkOperation;

@Command(description = "Print or set a project's app order. Apps that are not named follow the named ones.")
final class OrderCommand implements Callable<Integer> {
    private final CommandContext context;

    @Mixin
    private OrderOptions which = new OrderOptions();

    @Parameters(paramLabel = "PKG", description = "The apps, first to last.")
    private List<String> apps = new ArrayList<>();

    @Option(names = "--best", description = "Apply the best order.")
    private boolean best;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    OrderCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry registry = facts.registry(context);
        AppOrder order = which.order(registry, apps).reordered(apps);
        if (best) {
            order = LinkOperation.judge(order, registry).better().orElse(order);
        }
        if (best || !apps.isEmpty()) {
            if (!facts.stored()) {
                throw new InputException("an order cannot be stored in --with files; leave --with out");
            }
            context.workspace().editor().put(order.fact());
        }
        if (json) {
            context.printJson(Json.object(
                    "project", order.project(),
                    "platform", order.platform(),
                    "order", order.ids()));
        } else {
            TerminalText text = context.text();
            order.ids().forEach(text::line);
            context.print(order.apps().isEmpty() ? "None.\n" : text);
        }
        return Exit.DONE;
    }
}

package whorl.cli.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.links.order.AppOrder;

@Command(description = "Say who gets a link under a project's app order.")
final class RouteCommand implements Callable<Integer> {
    private final CommandContext context;

    @Mixin
    private OrderOptions which = new OrderOptions();

    @Option(names = "--installed", split = ",", paramLabel = "PKG", description = "The installed apps.")
    private List<String> installed = new ArrayList<>();

    @Option(names = "--link", paramLabel = "ID", description = "A deep-link ID, to learn whether that app can open it.")
    private @Nullable String link;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    RouteCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {

        List<String> apps = installed.stream().filter(app -> !app.isBlank()).toList();
        AppOrder order = which.order(facts.registry(context), apps);
        return LinksCommands.print(context, order.route(apps, link), json);
    }
}

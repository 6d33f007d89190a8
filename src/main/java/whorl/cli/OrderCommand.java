package whorl.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.io.Json;
import whorl.links.order.AppOrder;
import whorl.links.order.OrderAnalysis;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.report.TerminalText;

@Command(description = "Print or set a project's app order. Apps that are not named follow the named ones.")
final class OrderCommand implements Callable<Integer> {
    private final Context context;

    @Option(names = "--project", required = true, paramLabel = "ID", description = "The project.")
    private String project;

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "android or ios. Default: that of the apps.")
    private @Nullable Platform platform;

    @Parameters(paramLabel = "PKG", description = "The apps, first to last.")
    private List<String> apps = new ArrayList<>();

    @Option(names = "--best", description = "Apply the best order.")
    private boolean best;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    OrderCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry registry = facts.registry(context);
        String id = registry.requireProject(project).id();
        AppOrder order = AppOrder.of(
                        registry, id, requireNonNullElse(platform, AppOrder.platformOf(registry, id, apps)))
                .reordered(apps);
        if (best) {
            order = new OrderAnalysis(order).better().orElse(order);
        }
        if (best || !apps.isEmpty()) {
            if (!facts.stored()) {
                throw new InputException("an order cannot be stored in --with files; leave --with out");
            }
            context.workspace().editor().put(order.fact());
        }
        if (json) {
            context.terminal()
                    .printJson(Json.object("project", id, "platform", order.platform(), "order", order.ids()));
        } else {
            TerminalText text = context.text();
            order.ids().forEach(text::line);
            context.terminal().print(order.apps().isEmpty() ? "None.\n" : text);
        }
        return Exit.DONE;
    }
}

package whorl.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.links.order.AppOrder;
import whorl.model.Platform;
import whorl.model.Registry;

@Command(description = "Say who gets a link under a project's app order.")
final class RouteCommand implements Callable<Integer> {
    private final Context context;

    @Option(names = "--project", required = true, paramLabel = "ID", description = "The project.")
    private String project;

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "android or ios. Default: that of the apps.")
    private @Nullable Platform platform;

    @Option(names = "--installed", split = ",", paramLabel = "PKG", description = "The installed apps.")
    private List<String> installed = new ArrayList<>();

    @Option(names = "--link", paramLabel = "ID", description = "A deep-link ID, to learn whether that app can open it.")
    private @Nullable String link;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    RouteCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry registry = facts.registry(context);
        String id = registry.requireProject(project).id();
        List<String> apps = installed.stream().filter(app -> !app.isBlank()).toList();
        AppOrder order =
                AppOrder.of(registry, id, requireNonNullElse(platform, AppOrder.platformOf(registry, id, apps)));
        return LinksCommands.print(context, order.route(apps, link), json);
    }
}

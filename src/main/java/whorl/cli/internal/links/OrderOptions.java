package whorl.cli.internal.links;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.links.order.AppOrder;
import whorl.model.Platform;
import whorl.model.Registry;

/** Which of the registry's app orders a command is about. */
final class OrderOptions {
    @Option(names = "--project", required = true, paramLabel = "ID", description = "The project.")
    private String project;

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "android or ios. Default: that of the apps.")
    private @Nullable Platform platform;

    AppOrder order(Registry registry, List<String> apps) {
        String id = registry.requireProject(project).id();
        return AppOrder.of(registry, id, platform != null ? platform : AppOrder.platformOf(registry, id, apps));
    }
}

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
import whorl.links.Phone;
import whorl.links.Shipped;
import whorl.links.SiteFiles;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Route;
import whorl.model.Texts;

@Command(description = "Say which app opens a URL on a phone.")
final class ResolveCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "URL")
    private String url;

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "android or ios. Default: that of the builds.")
    private @Nullable Platform platform;

    @Option(
            names = "--installed",
            split = ",",
            paramLabel = "APP_ID",
            description = "On iOS, the installed apps, as TEAM.bundle.id.")
    private List<String> installed = new ArrayList<>();

    @Mixin
    private BuildOptions builds = new BuildOptions();

    @Mixin
    private AndroidOption android = new AndroidOption();

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    ResolveCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        List<Shipped> shipped = builds.read(context, facts, facts.registry(context));
        Platform phone = requireNonNullElse(
                platform,
                shipped.isEmpty() ? Platform.ANDROID : shipped.get(0).build().platform());
        List<String> appIds =
                installed.stream().map(Texts::trim).filter(id -> !id.isEmpty()).toList();
        if (phone == Platform.ANDROID && !appIds.isEmpty()) {
            throw new InputException(
                    "--installed is for --platform ios; Android goes by each app's manifest, so name the apps with --build");
        }
        SiteFiles files = sites.files(context);
        Route route = new Phone(phone, android.api(), shipped, appIds).open(url, files);
        files.requireOnline();
        return LinksCommands.print(context, route, json);
    }
}

package whorl.cli.internal.links;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.AndroidOption;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.Intake;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Route;
import whorl.model.Texts;
import whorl.workspace.LinkOperation;

@Command(description = "Say which app opens a URL on a phone.")
final class ResolveCommand implements Callable<Integer> {
    private final CommandContext context;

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

    ResolveCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Intake intake = builds.read(context, facts);
        Platform phone = requireNonNullElse(
                platform,
                intake.builds().isEmpty()
                        ? Platform.ANDROID
                        : intake.builds().get(0).platform());
        List<String> appIds =
                installed.stream().map(Texts::trim).filter(id -> !id.isEmpty()).toList();
        if (phone == Platform.ANDROID && !appIds.isEmpty()) {
            throw new InputException("--installed is for --platform ios; Android goes by each app's manifest, so"
                    + " name the apps with --build");
        }
        if (intake.builds().isEmpty() && appIds.isEmpty()) {
            String step = "Whorl cannot tell, since it does not know which apps are installed. Name each with --build"
                    + (phone == Platform.IOS ? " or --installed." : ".");
            return LinksCommands.print(context, new Route(Route.Outcome.UNKNOWN, null, List.of(), List.of(step)), json);
        }
        Route route = LinkOperation.open(
                url,
                phone,
                builds.chosenTellingGaps(intake, context).stream()
                        .filter(chosen -> chosen.build().variant() == null
                                || chosen.build().platform() == phone)
                        .toList(),
                appIds,
                facts.factsTellingNotes(context).with(intake.facts()),
                new LinkOperation.Setting(sites.files(context), android.api()));
        return LinksCommands.print(context, route, json);
    }
}

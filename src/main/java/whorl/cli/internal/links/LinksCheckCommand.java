package whorl.cli.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.AndroidOption;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.ReportOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.Intake;
import whorl.links.SiteFiles;
import whorl.links.apple.AppleCache;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.workspace.LinkOperation;
import whorl.workspace.RunFacts;

@Command(description = "Run the link rules on what is named, or else on the whole registry.")
final class LinksCheckCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--project", paramLabel = "ID", description = "This project's order, apps and saved links.")
    private @Nullable String project;

    @Option(names = "--host", paramLabel = "HOST", description = "This host's files. Repeatable.")
    private List<String> hosts = new ArrayList<>();

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "Only android or ios.")
    private @Nullable Platform platform;

    @Option(
            names = "--apple-cache",
            description = "Also compare Apple's copy of each site's file, which is the one that iPhones get.")
    private boolean appleCache;

    @Mixin
    private BuildOptions builds = new BuildOptions();

    @Mixin
    private AndroidOption android = new AndroidOption();

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    LinksCheckCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Intake intake = builds.read(context, facts);
        SiteFiles files =
                appleCache ? sites.files(context).comparing(AppleCache.from(context.config())) : sites.files(context);
        RunFacts known = facts.facts(context).with(intake.facts());
        LinkOperation.Setting setting = new LinkOperation.Setting(files, android.api());
        LinkOperation.Request request =
                new LinkOperation.Request(builds.chosen(intake), known, project, hosts, platform, setting);
        return output.print(context, LinkOperation.run(request, Progress.NONE));
    }
}

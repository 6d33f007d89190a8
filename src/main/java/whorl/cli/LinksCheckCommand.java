package whorl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.links.LinkCheck;
import whorl.links.LinkScope;
import whorl.links.Shipped;
import whorl.links.SiteFiles;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;

@Command(description = "Run the link rules on what is named, or else on the whole registry.")
final class LinksCheckCommand implements Callable<Integer> {
    private final Context context;

    @Option(names = "--project", paramLabel = "ID", description = "This project's order, apps and saved links.")
    private @Nullable String project;

    @Option(names = "--host", paramLabel = "HOST", description = "This host's files. Repeatable.")
    private List<String> hosts = new ArrayList<>();

    @Option(names = "--platform", paramLabel = "PLATFORM", description = "Only android or ios.")
    private @Nullable Platform platform;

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

    LinksCheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry known = facts.registry(context);
        List<Shipped> shipped = builds.read(context, facts, known);
        List<Project> projects = project != null
                ? List.of(known.requireProject(project))
                : shipped.isEmpty() && hosts.isEmpty() ? known.projects() : List.of();
        Registry registry = shipped.isEmpty()
                ? facts.withKeys(
                        context,
                        known,
                        project == null
                                ? known.apps()
                                : known.appsOf(projects.get(0).id()))
                : known;
        SiteFiles files = sites.files(context);
        LinkCheck check = LinkCheck.run(
                new LinkScope(projects, shipped, hosts, platform, android.api()), registry, files, Progress.NONE);
        int exit = output.print(context, "Link check", List.of(), check.findings(), check.notes(), List.of());
        files.requireOnline();
        return exit;
    }
}

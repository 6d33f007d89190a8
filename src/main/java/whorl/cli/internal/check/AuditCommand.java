package whorl.cli.internal.check;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.OnlineOptions;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.ReportOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.links.SiteFiles;
import whorl.model.Progress;
import whorl.report.Report;
import whorl.workspace.AuditOperation;
import whorl.workspace.OnlineOperation;

@Command(description = "Check the registry itself, with no build.")
public final class AuditCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--project", paramLabel = "ID", description = "Only this project.")
    private @Nullable String project;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Mixin
    private OnlineOptions google = new OnlineOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    public AuditCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        OnlineOperation online = google.operation(context, facts.stored()).orElse(null);
        AuditOperation.Request request = new AuditOperation.Request(facts.facts(context), project);
        SiteFiles files = sites.mirror() == null ? null : sites.files(context);
        if (online == null) {
            return output.print(context, AuditOperation.run(request, files));
        }
        Report report = online.audit(request, files, Progress.NONE).report();
        google.keepIfAsked(context, online);
        return output.print(context, report);
    }
}

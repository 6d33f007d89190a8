package whorl.cli.internal.check;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.ReportOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.workspace.AuditOperation;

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
    private ReportOptions output = new ReportOptions();

    public AuditCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        return output.print(
                context,
                AuditOperation.run(
                        new AuditOperation.Request(facts.facts(context), project),
                        sites.mirror() == null ? null : sites.files(context)));
    }
}

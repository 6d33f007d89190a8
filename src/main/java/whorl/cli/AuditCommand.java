package whorl.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.check.Audit;
import whorl.model.Project;
import whorl.model.Registry;

@Command(description = "Check the registry itself, with no build.")
final class AuditCommand implements Callable<Integer> {
    private final Context context;

    @Option(names = "--project", paramLabel = "ID", description = "Only this project.")
    private @Nullable String project;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    AuditCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry known = facts.registry(context);
        List<Project> projects = project == null ? known.projects() : List.of(known.requireProject(project));
        Registry registry = facts.withKeys(
                context,
                known,
                projects.stream()
                        .flatMap(each -> known.appsOf(each.id()).stream())
                        .toList());
        return output.print(
                context,
                "Audit",
                List.of(),
                Audit.run(projects, registry),
                projects.isEmpty() ? List.of("The registry is empty, so there was nothing to audit.") : List.of(),
                List.of());
    }
}

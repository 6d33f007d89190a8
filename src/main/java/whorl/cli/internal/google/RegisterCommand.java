package whorl.cli.internal.google;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.FactOutput;
import whorl.model.App;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.workspace.Workspace;

@Command(description = "Add fingerprints to an Android app in Firebase, and record what Google then confirms.")
public final class RegisterCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(arity = "1..*", paramLabel = "FINGERPRINT", description = "The SHA-1, and the SHA-256 if you have it.")
    private List<String> hashes;

    @Option(names = "--app", required = true, paramLabel = "PKG", description = "The package.")
    private String app;

    @Option(names = "--project", paramLabel = "ID", description = "Its project, where several have the package.")
    private @Nullable String project;

    @Mixin
    private CredentialOptions credentials;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public RegisterCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Workspace workspace = context.workspace();
        List<Fingerprint> parsed = hashes.stream().map(Fingerprint::parse).toList();
        List<App> apps = workspace.registry().appsNamed(Platform.ANDROID, app).stream()
                .filter(each -> project == null || each.project().equalsIgnoreCase(project))
                .toList();
        if (apps.size() != 1) {
            throw new InputException(
                    apps.isEmpty()
                            ? "no Android app " + Texts.quote(app) + " in the registry; run 'whorl sync' first"
                            : "--project is needed: one of "
                                    + Texts.list(apps.stream().map(App::project).toList()));
        }
        return FactOutput.print(context, workspace.register(credentials.access(context), apps.get(0), parsed), json);
    }
}

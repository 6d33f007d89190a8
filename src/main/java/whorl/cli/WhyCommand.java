package whorl.cli;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.io.Json;
import whorl.model.App;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.report.JsonReport;
import whorl.report.TerminalText;

@Command(description = "Say why sign-in may be failing with an error, likeliest cause first.")
final class WhyCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(
            arity = "1..*",
            paramLabel = "ERROR",
            description = "A code such as 10 or redirect_uri_mismatch, or the whole message.")
    private List<String> words;

    @Option(names = "--app", paramLabel = "PKG", description = "The app, where the registry has several.")
    private @Nullable String app;

    @Option(names = "--project", paramLabel = "ID", description = "Its project, where several have the app.")
    private @Nullable String project;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    WhyCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        String pasted = String.join(" ", words);
        SignInError error = SignInError.find(pasted)
                .orElseThrow(() -> new InputException(Texts.quote(pasted) + " holds none of the errors "
                        + Texts.list(Arrays.stream(SignInError.values())
                                .map(SignInError::code)
                                .toList())));
        Registry known = facts.registry(context);
        List<App> apps = known.apps().stream()
                .filter(each -> (app == null || each.id().equals(app))
                        && (project == null || each.project().equals(project)))
                .toList();
        if (apps.stream().map(each -> each.project() + each.id()).distinct().count() != 1) {
            throw new InputException(
                    apps.isEmpty()
                            ? "no such app in the registry; see 'whorl app list'"
                            : "choose with --app or --project among "
                                    + Texts.list(apps.stream()
                                            .map(each -> each.id() + " in " + each.project())
                                            .toList()));
        }
        List<Diagnosis.Cause> causes = Diagnosis.run(
                error,
                pasted,
                apps.get(0),
                facts.withKeys(context, known, apps),
                facts.stored() ? context.workspace().pastChecks() : List.of());
        if (json) {
            context.terminal()
                    .printJson(Json.object(
                            "error",
                            error.code(),
                            "app",
                            apps.get(0).id(),
                            "causes",
                            causes.stream()
                                    .map(cause -> Json.object(
                                            "shown",
                                            cause.shown(),
                                            "cause",
                                            cause.cause(),
                                            "fix",
                                            cause.fix(),
                                            "values",
                                            JsonReport.values(cause.values())))
                                    .toList()));
            return Exit.DONE;
        }
        TerminalText text = context.text();
        for (Diagnosis.Cause cause : causes) {
            text.labelled(cause.shown() ? "Shown" : "Possible", 17, cause.cause())
                    .labelled("  Fix", 17, cause.fix());
            cause.values().forEach(value -> text.labelled("  " + value.label(), 17, value.text()));
            text.end();
        }
        context.terminal().print(text);
        return Exit.DONE;
    }
}

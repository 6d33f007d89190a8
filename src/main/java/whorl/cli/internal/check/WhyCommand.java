package whorl.cli.internal.check;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.check.Diagnosis;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.model.App;
import whorl.model.Texts;
import whorl.report.JsonReport;
import whorl.report.TerminalText;
import whorl.workspace.Troubleshooter;

@Command(description = "Say why sign-in may be failing with an error, likeliest cause first.")
public final class WhyCommand implements Callable<Integer> {
    private static final int INDENT = 17;

    private final CommandContext context;

    @Parameters(
            arity = "1..*",
            paramLabel = "ERROR",
            description =
                    "A code such as 10 or redirect_uri_mismatch, the whole message, or the address of Google's error page.")
    private List<String> errorText;

    @Option(names = "--app", paramLabel = "PKG", description = "The app, where the registry has several.")
    private @Nullable String app;

    @Option(names = "--project", paramLabel = "ID", description = "Its project, where several have the app.")
    private @Nullable String project;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    public WhyCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Troubleshooter.Request request = new Troubleshooter.Request(String.join(" ", errorText), app, project, null);

        Troubleshooter.Result result = new Troubleshooter(
                        facts.factsTellingNotes(context).registryFor(request::appsIn),
                        facts.stored() ? context.workspace().pastChecks() : List.of())
                .explain(request);
        if (json) {
            printJson(result);
        } else {
            print(result);
        }
        return Exit.DONE;
    }

    private void printJson(Troubleshooter.Result result) {
        App chosen = result.app();
        context.printJson(Json.object(
                "error", result.error().code(),
                "title", result.error().title(),
                "app", chosen == null ? null : chosen.id(),
                "causes", result.causes().stream().map(WhyCommand::json).toList(),
                "note", note(result)));
    }

    private static Map<String, @Nullable Object> json(Diagnosis.Cause cause) {
        return Json.object(
                "shown", cause.shown(),
                "cause", cause.cause(),
                "fix", cause.fix(),
                "values", JsonReport.values(cause.values()));
    }

    private void print(Troubleshooter.Result result) {
        TerminalText text = context.text();
        for (Diagnosis.Cause cause : result.causes()) {
            text.labelled(cause.shown() ? "Shown" : "Possible", INDENT, cause.cause())
                    .labelled("  Fix", INDENT, cause.fix());
            cause.values().forEach(value -> text.labelled("  " + value.label(), INDENT, value.text()));
            text.end();
        }
        text.labelled(
                "Read as", INDENT, result.error().code() + ": " + result.error().title());
        String note = note(result);
        if (note != null) {
            text.labelled("Note", INDENT, note);
        }
        if (result.causes().stream().noneMatch(Diagnosis.Cause::shown)) {
            text.labelled(
                    "Next",
                    INDENT,
                    "To find the cause in your app, down to the line, run this in its folder: whorl check .");
        }
        context.print(text);
    }

    /** How to get the causes of one app, where the answer is only general. */
    private static @Nullable String note(Troubleshooter.Result result) {
        if (result.usesRecords()) {
            return null;
        }
        return "These are the general causes; no record or key was used. For your app's own, "
                + (result.choices().isEmpty()
                        ? "add --with google-services.json, or import the app's files."
                        : "choose with --app or --project among "
                                + Texts.list(result.choices().stream()
                                        .map(each -> each.id() + " in " + each.project())
                                        .distinct()
                                        .toList())
                                + ".");
    }
}

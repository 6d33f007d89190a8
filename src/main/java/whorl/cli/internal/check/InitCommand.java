package whorl.cli.internal.check;

import java.io.Console;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.model.Outcome;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.model.internal.Secrets;
import whorl.report.Report;
import whorl.report.TerminalText;
import whorl.workspace.CheckOperation;
import whorl.workspace.RunFacts;
import whorl.workspace.internal.setup.SetupOperation;
import whorl.workspace.internal.setup.SetupStep;

@Command(description = "Write a project's whorl.toml, and list what is still to be created at Google.")
public final class InitCommand implements Callable<Integer> {
    private static final int INDENT = 20;

    private final CommandContext context;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The project's folder. Default: the current one.")
    private Path folder = Path.of(".");

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    public InitCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.lookForSettingsFrom(folder);
        RunFacts known = facts.facts(context);
        SetupOperation setup = new SetupOperation(folder, facts.projectReader(context, List.of()));
        boolean created = setup.create(this::ask);
        Path file = setup.settingsFile().orElseThrow();
        context.print(context.text()
                .line(
                        created
                                ? "Wrote " + file
                                        + ", with a table for each variant. Its comments say what is left to fill in."
                                : file + " is there already, and was left as it is."));

        CheckOperation.Request request = setup.request(known);
        Report report = CheckOperation.run(request).report();
        report.problems().forEach(context::tell);
        List<SetupStep> steps = setup.checklist(request, report);
        TerminalText text = context.text().end().line("At Google, in this order ([x] is what Whorl has seen):");
        for (int i = 0; i < steps.size(); i++) {
            add(text, i + 1, steps.get(i));
        }
        context.print(text.end().line(ending(steps, report)));
        return report.problems().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }

    private Optional<String> ask(String question) {
        Console console = context.streams().console();
        if (console == null) {
            return Optional.empty();
        }
        question.lines().forEach(line -> context.print(context.text().line(Secrets.mask(line))));
        return Optional.ofNullable(console.readLine("(Enter to skip) > "));
    }

    private static void add(TerminalText text, int number, SetupStep step) {
        text.line((step.done() ? "[x] " : "[ ] ") + number + ". " + step.title());
        if (!step.done()) {
            text.labelled("    Page", INDENT, step.page());
            text.labelled("    Do", INDENT, step.then());
            // Not wrapped, so that each can be pasted.
            step.values()
                    .forEach(value ->
                            text.line(("    %-" + (INDENT - 4) + "s%s").formatted(value.label(), value.text())));
        }
    }

    private String ending(List<SetupStep> steps, Report report) {
        String where = Texts.shellWord(folder.toString());
        int open = steps.stream().map(SetupStep::done).toList().indexOf(false);
        if (report.outcome() == Outcome.UNPROVEN && open >= 0) {
            return "Next: step " + (open + 1) + ". To see what is left after a download, run: whorl init " + where;
        }
        String channels = report.builds().stream()
                .filter(check -> check.outcome() == report.outcome())
                .map(check -> Words.of(check.channel()))
                .distinct()
                .collect(Collectors.joining(", "));
        return "Verdict: " + Words.of(report.outcome()) + (channels.isEmpty() ? "" : " (channel: " + channels + ")")
                + ". For the details, run: whorl check " + where;
    }
}

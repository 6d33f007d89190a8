package whorl.cli.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.report.RuleTexts;
import whorl.report.TerminalText;
import whorl.workspace.CheckOperation;
import whorl.workspace.FixOperation;

@Command(description = "Show the edits that mend a project's faults, and with --apply make them.")
public final class FixCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--apply", description = "Write the changes.")
    private boolean apply;

    @Mixin
    private CheckCommand check;

    public FixCommand(CommandContext context) {
        this.context = context;
        check = new CheckCommand(context);
    }

    @Override
    public Integer call() {
        CheckOperation.Request request = check.projectRequest();
        if (!request.problems().isEmpty() && request.builds().isEmpty()) {
            throw new InputException(String.join("; ", request.problems()));
        }
        FixOperation.Plan plan = FixOperation.plan(request, check.projectReader(), finding -> true);
        if (apply) {
            plan.apply();
        }
        request.problems().forEach(context::tell);
        List<String> lines = describe(plan);
        if (check.output().isAskedFor()) {
            // Standard output is then the report's alone.
            lines.forEach(context::tell);
            check.output().print(context, CheckOperation.run(check.projectRequest()));
        } else {
            lines.forEach(line -> context.streams().out().println(printable(line)));
        }
        return request.problems().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }

    /** A diff keeps its tabs. */
    private static String printable(String line) {
        return Stream.of(line.split("\t", -1)).map(TerminalText::safe).collect(Collectors.joining("\t"));
    }

    private List<String> describe(FixOperation.Plan plan) {
        List<String> lines = new ArrayList<>(plan.diff().lines().toList());
        if (!lines.isEmpty()) {
            lines.add("");
        }
        plan.fixed().stream()
                .map(Finding::rule)
                .distinct()
                .forEach(rule -> lines.add((apply ? "Fixed " : "Fixes ") + rule.id() + ": " + RuleTexts.title(rule)));
        for (FixOperation.Left left : plan.left()) {
            Finding finding = left.finding();
            lines.add("Not fixed: " + finding.rule().id()
                    + (finding.location() == null ? "" : " at " + finding.location()));
            lines.add("  " + finding.message());
            lines.add("  " + (left.reason().isEmpty() ? finding.fix() : left.reason()));
            left.choices().forEach(choice -> lines.add("  - " + choice));
        }
        if (plan.files().isEmpty()) {
            lines.add(plan.left().isEmpty() ? "Nothing to fix: no fault is proved." : "Nothing was changed.");
        } else if (apply) {
            lines.add("Wrote " + Texts.list(plan.files()) + ". Each fix was checked again.");
        } else {
            lines.add("Nothing was written. Add --apply to make these changes.");
        }
        return lines;
    }
}

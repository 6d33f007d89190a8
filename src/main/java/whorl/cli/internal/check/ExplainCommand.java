package whorl.cli.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.model.Rule;
import whorl.model.Words;
import whorl.report.RuleTexts;
import whorl.report.TerminalText;

@Command(description = "Explain a rule. With none, list them all.")
public final class ExplainCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(arity = "0..1", paramLabel = "RULE", description = "Such as fingerprint-not-registered.")
    private @Nullable String rule;

    @Option(names = "--markdown", description = "Print the manual's page of all rules.")
    private boolean markdown;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public ExplainCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (markdown) {
            context.print(RuleTexts.markdown());
        } else if (rule != null) {
            Rule named = Rule.parse(rule);
            context.print(
                    json
                            ? Json.pretty(json(named)) + "\n"
                            : context.text()
                                    .add(TerminalText.Style.BOLD, named.id())
                                    .line(" (" + Words.of(named.severity()) + "): " + RuleTexts.title(named))
                                    .labelled("", 2, RuleTexts.explanation(named)));
        } else if (json) {
            context.printJson(
                    Arrays.stream(Rule.values()).map(ExplainCommand::json).toList());
        } else {
            context.printTable(
                    List.of("RULE", "SEVERITY", "MEANING"),
                    Arrays.stream(Rule.values())
                            .map(each -> List.of(each.id(), Words.of(each.severity()), RuleTexts.title(each))));
        }
        return Exit.DONE;
    }

    private static Object json(Rule rule) {
        return Json.object(
                "rule", rule,
                "severity", rule.severity(),
                "title", RuleTexts.title(rule),
                "text", RuleTexts.explanation(rule));
    }
}

package whorl.cli.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.io.FactJson;
import whorl.model.Acceptance;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.workspace.AuditOperation;
import whorl.workspace.Workspace;

@Command(
        description =
                "Accept a finding with a reason, so that it no longer fails. With no rule, list the accepted ones.")
public final class AcceptCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(index = "0", arity = "0..1", paramLabel = "RULE", description = "The finding's rule.")
    private @Nullable String rule;

    @Parameters(index = "1..*", paramLabel = "SUBJECT", description = "The finding's subject, as its report gives it.")
    private List<String> subject = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is fine.")
    private String reason = "";

    @Option(names = "--withdraw", description = "Take the acceptance back.")
    private boolean withdraw;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public AcceptCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Workspace workspace = context.workspace();
        if (rule == null) {
            return list(workspace.registry().entries(FactKind.ACCEPTANCE));
        }
        Rule named = Rule.parse(rule);
        String about = String.join(" ", subject);
        if (withdraw) {
            return FactOutput.print(context, workspace.editor().withdraw(named, about), json);
        }
        List<Change> changes = workspace.editor().put(Acceptance.of(named, about, reason));
        Set<String> subjects = AuditOperation.subjectsOf(named, workspace);
        if (!subjects.contains(Texts.trim(about))) {
            context.tell("warning: no finding of the audit or of a past check has this rule and"
                    + " subject, so check again to see that the acceptance holds."
                    + " Checks of a project folder are not kept."
                    + (subjects.isEmpty()
                            ? ""
                            : " Its subjects there are "
                                    + Texts.list(
                                            subjects.stream().map(Texts::quote).toList()) + "."));
        }
        return FactOutput.print(context, changes, json);
    }

    private int list(List<Entry> entries) {
        if (json) {
            context.printJson(entries.stream().map(FactJson::write).toList());
        } else {
            context.printTable(
                    List.of("RULE", "SUBJECT", "REASON"),
                    entries.stream()
                            .map(entry -> (Acceptance) entry.fact())
                            .map(each -> List.of(each.rule().id(), each.subject(), each.reason())));
        }
        return Exit.DONE;
    }
}

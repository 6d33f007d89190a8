package whorl.cli.internal.shared;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.model.Change;
import whorl.model.Client;
import whorl.model.Fact;
import whorl.report.TerminalText;
import whorl.report.TerminalText.Style;

/** Facts and changes as the commands print them. */
public final class FactOutput {
    private FactOutput() {}

    public static String describe(Fact fact) {
        if (fact instanceof Client client && client.app() != null) {
            return fact.title() + " for " + client.app() + (client.sha1() == null ? "" : " " + client.sha1());
        }
        return fact.title();
    }

    public static Map<String, @Nullable Object> json(Fact fact) {
        Map<String, @Nullable Object> object = Json.object("kind", fact.kind());
        object.putAll(FactJson.write(fact));
        return object;
    }

    public static List<Map<String, @Nullable Object>> json(List<Change> changes) {
        return Change.visible(changes).stream()
                .map(change -> Json.object(
                        "action", change.action(),
                        "fact", json(change.fact()),
                        "differences", change.differences()))
                .toList();
    }

    public static TerminalText text(List<Change> changes, TerminalText text) {
        for (Change change : Change.visible(changes)) {
            switch (change.action()) {
                case ADD -> text.add(Style.GREEN, "+ ");
                case REMOVE -> text.add(Style.RED, "- ");
                default -> text.add(Style.YELLOW, "~ ");
            }
            text.line(describe(change.fact())
                    + (change.marksGone() ? " is gone from the newer file, and no longer counts" : ""));
            change.differences().forEach(difference -> text.line("    " + difference));
        }
        return Change.visible(changes).isEmpty() ? text.line("Nothing to change.") : text;
    }

    public static int print(CommandContext context, List<Change> changes, boolean json) {
        if (json) {
            context.printJson(Json.object("changes", json(changes)));
        } else {
            context.print(text(changes, context.text()));
        }
        return Exit.DONE;
    }
}

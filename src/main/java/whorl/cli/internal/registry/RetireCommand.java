package whorl.cli.internal.registry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.check.internal.keys.Leftover;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.io.Json;
import whorl.model.Change;
import whorl.model.Fingerprint;
import whorl.report.TerminalText;
import whorl.workspace.Editor;
import whorl.workspace.internal.Retirement;

@Command(description = "Retire a key for every app, and list what to delete at Google and on sites.")
final class RetireCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(paramLabel = "FINGERPRINT", description = "Its SHA-1 or SHA-256.")
    private String fingerprint = "";

    @Option(names = "--reinstate", description = "Put a retired key back in use.")
    private boolean reinstate;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    RetireCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        List<Fingerprint> hashes = List.of(Fingerprint.parse(fingerprint));
        Editor editor = context.workspace().editor();
        if (reinstate) {
            return FactOutput.print(context, editor.reinstateKeys(hashes), json);
        }
        List<Change> changes = editor.retireKeys(hashes);
        Retirement left = Retirement.of(hashes, context.workspace().registry()).get(0);
        if (json) {
            context.printJson(Json.object(
                    "changes",
                    FactOutput.json(changes),
                    "apps",
                    left.key().apps(),
                    "atGoogle",
                    json(left.atGoogle()),
                    "onSites",
                    json(left.onSites())));
        } else {
            TerminalText text = context.text()
                    .line(changes.isEmpty() ? "It was retired already." : "Retired. 'whorl undo' takes that back.");
            left.lines().forEach(text::line);
            context.print(text);
        }
        return Exit.DONE;
    }

    private static List<Map<String, @Nullable Object>> json(List<Leftover> places) {
        return places.stream()
                .map(place -> Json.object(
                        "project", place.project(), "app", place.app(), "delete", place.what(), "page", place.page()))
                .toList();
    }
}

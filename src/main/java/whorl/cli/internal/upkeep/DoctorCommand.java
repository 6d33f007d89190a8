package whorl.cli.internal.upkeep;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.Version;
import whorl.model.Texts;
import whorl.report.TerminalText;
import whorl.store.Health;
import whorl.workspace.DoctorOperation;

@Command(
        description =
                "Report on this installation: versions, folders, settings, network, keychain, fonts and registry.")
public final class DoctorCommand implements Callable<Integer> {
    private static final int INDENT = 11;

    private final CommandContext context;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public DoctorCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        DoctorOperation.Result result =
                DoctorOperation.run(new DoctorOperation.Request(context.home(), context::session, context::painter));
        List<String> problems = result.problems();
        if (json) {
            context.printJson(json(result));
        } else {
            TerminalText text = context.text();
            result.rows().forEach((label, value) -> row(text, label, value));
            text.end();
            result.warnings().forEach(warning -> row(text, "Warning", warning));
            problems.forEach(problem -> row(text, "Problem", problem));
            context.print(
                    text.line(problems.isEmpty() ? "No problems." : Texts.count(problems.size(), "problem") + "."));
        }
        return problems.isEmpty() ? Exit.DONE : Exit.FINDINGS;
    }

    private static Object json(DoctorOperation.Result result) {
        Health health = result.health();
        Home home = result.home();
        Object versions = Json.object(
                "whorl", Version.CURRENT, "java", result.java(), "sqlite", result.sqlite(), "system", result.system());
        Object folders =
                Json.object("data", home.folder(), "runtime", result.runtime(), "temporary", result.temporary());
        Object format = health == null ? null : health.format();
        Object rows = health == null ? null : health.rows();
        Object registry =
                Json.object("file", home.registry(), "exists", result.hasRegistry(), "format", format, "rows", rows);
        return Json.object(
                "ok", result.problems().isEmpty(),
                "versions", versions,
                "folders", folders,
                "tokens", result.tokens(),
                "network", Json.object("proxy", result.proxy(), "trusted", result.trusted()),
                "missingFonts", result.missingFonts(),
                "registry", registry,
                "warnings", result.warnings(),
                "problems", result.problems());
    }

    private static void row(TerminalText text, String label, String value) {
        text.line(label + " ".repeat(INDENT - label.length()) + value);
    }
}

package whorl.cli.internal.google;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.google.token.TokenInspector;
import whorl.google.token.TokenReport;
import whorl.io.Json;
import whorl.model.Registry;
import whorl.model.Words;
import whorl.report.TerminalText;

@Command(description = "Check an ID token or access token from standard input. It is not stored.")
public final class TokenCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--project", paramLabel = "ID", description = "The project that the token should be from.")
    private @Nullable String project;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public TokenCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry registry = facts.registry(context);
        String expected =
                project == null ? null : registry.requireProject(project).id();
        if (context.streams().console() != null) {
            context.tell("paste the token, then press Enter and Ctrl+D (on Windows, Ctrl+Z)");
        }
        TokenReport report = new TokenInspector(context.home(), context.clock())
                .inspect(context.streams().readAll(), registry, expected);
        boolean passes = report.state() == TokenReport.State.OK;
        if (json) {
            context.printJson(Json.object(
                    "verdict", passes ? "pass" : "fail",
                    "kind", report.kind(),
                    "claims", report.claims(),
                    "checks",
                            report.checks().stream()
                                    .map(check -> Json.object(
                                            "name", check.name(),
                                            "state", check.state(),
                                            "detail", check.detail()))
                                    .toList()));
        } else {
            TerminalText text = context.text()
                    .add(passes ? TerminalText.Style.GREEN : TerminalText.Style.RED, passes ? "PASS" : "FAIL")
                    .line(report.kind() == TokenReport.Kind.ID_TOKEN ? "  ID token" : "  Access token");
            report.checks()
                    .forEach(check ->
                            text.labelled("  " + check.name(), 13, Words.of(check.state()) + ": " + check.detail()));
            if (!report.claims().isEmpty()) {
                text.end()
                        .table(
                                List.of("CLAIM", "VALUE"),
                                report.claims().entrySet().stream()
                                        .map(claim -> List.of(claim.getKey(), claim.getValue()))
                                        .toList());
            }
            context.print(text);
        }
        return switch (report.state()) {
            case OK -> Exit.DONE;
            case FAILED -> Exit.FINDINGS;
            case UNCHECKED -> Exit.UNAVAILABLE;
        };
    }
}

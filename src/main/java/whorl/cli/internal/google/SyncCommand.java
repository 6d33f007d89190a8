package whorl.cli.internal.google;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.google.sync.Difference;
import whorl.google.sync.Remote;
import whorl.google.sync.Sync;
import whorl.io.Json;
import whorl.model.Names;
import whorl.report.TerminalText;
import whorl.workspace.SyncOperation;
import whorl.workspace.Workspace;

@Command(description = "Bring the registry up to date with what Google has. Nothing at Google is changed.")
public final class SyncCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--project", paramLabel = "ID", description = "Only this project. Repeatable.")
    private List<String> projects = new ArrayList<>();

    @Option(names = "--api-keys", description = "Also read the restrictions of API keys.")
    private boolean apiKeys;

    @Option(names = "--play", description = "Also read the app signing certificates from Play.")
    private boolean play;

    @Option(names = "--dry-run", description = "Show the difference, and change nothing.")
    private boolean dryRun;

    @Mixin
    private CredentialOptions credentials;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public SyncCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Workspace workspace = context.workspace();
        SyncOperation.Result result = SyncOperation.run(
                new Sync.Options(projects.stream().map(Names::projectId).toList(), apiKeys, play),
                workspace,
                credentials.access(context),
                context.streams().progress("reading from Google"));
        Remote remote = result.remote();
        List<Difference> differences = result.differences();
        if (!dryRun) {
            result.applyTo(workspace);
        }
        if (json) {
            context.printJson(Json.object(
                    "dryRun", dryRun,
                    "differences",
                            differences.stream()
                                    .map(each -> Json.object(
                                            "side", each.side(),
                                            "fact", FactOutput.json(each.fact()),
                                            "details", each.details(),
                                            "applied", each.applied()))
                                    .toList(),
                    "notes", remote.notes(),
                    "problems",
                            remote.problems().stream()
                                    .map(each -> Json.object("message", each.message(), "page", each.page()))
                                    .toList()));
        } else {
            context.print(text(differences, remote));
        }
        return remote.problems().isEmpty() ? Exit.DONE : Exit.FINDINGS;
    }

    private TerminalText text(List<Difference> differences, Remote remote) {
        TerminalText text = context.text();
        for (Difference each : differences) {
            String side =
                    switch (each.side()) {
                        case ONLY_HERE -> "only here       ";
                        case ONLY_AT_GOOGLE -> "only at Google  ";
                        case CHANGED -> "changed         ";
                    };
            text.add(TerminalText.Style.BOLD, side)
                    .line(FactOutput.describe(each.fact()) + (each.applied() ? "" : " (kept)"));
            each.details().forEach(detail -> text.labelled("", 18, detail));
        }
        if (differences.isEmpty()) {
            text.line(
                    remote.problems().isEmpty()
                            ? "The registry agrees with Google."
                            : "No difference in what could be read.");
        }
        remote.notes().forEach(note -> text.labelled("Note", 9, note));
        remote.problems()
                .forEach(problem -> text.labelled(
                        "Problem", 9, problem.message() + (problem.page() == null ? "" : " " + problem.page())));
        return dryRun ? text.line("Dry run: nothing was stored.") : text;
    }
}

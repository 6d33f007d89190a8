package whorl.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Version;
import whorl.model.InputException;
import whorl.report.Report;
import whorl.report.TextReport;
import whorl.workspace.Sample;

@Command(
        name = "whorl",
        description = {
            "Checks before a release that Google sign-in and links will work.",
            "With no command, opens the console."
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done; no error (with --strict, no warning either)",
            "1:Findings",
            "2:Wrong call or unreadable input",
            "3:Sign-in or the network is needed and not available"
        })
final class RootCommand implements Callable<Integer> {
    private final CommandContext context;
    private final Context.Window window;

    @Spec
    private CommandSpec spec;

    @Option(names = "--demo", description = "Open the console on a throwaway sample workspace.")
    private boolean demo;

    @Option(
            names = {"-V", "--version"},
            description = "Print the version.")
    private boolean version;

    @Parameters(paramLabel = "FILE", description = "Files to open in the console.")
    private List<String> files = new ArrayList<>();

    RootCommand(CommandContext context, Context.Window window) {
        this.window = window;
        this.context = context;
    }

    @Override
    public Integer call() {
        if (version) {
            context.print("whorl " + Version.CURRENT + "\n");
            return Exit.DONE;
        }
        if (!files.isEmpty() && !Files.exists(Path.of(files.get(0)))) {
            throw new CommandLine.UnmatchedArgumentException(spec.commandLine(), files.subList(0, 1));
        }
        Optional<String> noWindow =
                window.open(context.home(), demo, files.stream().map(Path::of).toList());
        if (noWindow.isEmpty()) {
            return Exit.DONE;
        }
        if (!demo) {
            throw new InputException(noWindow.get()
                    + ", so the console cannot open. 'whorl --help' lists the commands, which need none");
        }
        context.tell(noWindow.get() + ", so here is the sample's release check in the terminal.");
        try (Sample sample = new Sample(context.clock())) {
            Report report = Report.titled("Release check", context.clock().instant())
                    .builds(sample.workspace().pastChecks())
                    .build();
            context.print(TextReport.write(report, context.colour()));
        }
        return Exit.DONE; // the sample's faults are there on purpose
    }
}

package whorl.cli.internal.check;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.FileOptions;
import whorl.cli.internal.options.OnlineOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.importer.Intake;
import whorl.io.FactJson;
import whorl.model.Channel;
import whorl.model.Outcome;
import whorl.model.Progress;
import whorl.model.RecordedRelease;
import whorl.model.Words;
import whorl.workspace.CheckOperation;
import whorl.workspace.OnlineOperation;
import whorl.workspace.Releases;
import whorl.workspace.RunFacts;
import whorl.workspace.Workspace;

/** The commands that record and list releases. */
public final class ReleaseCommands {
    private ReleaseCommands() {}

    public static CommandSpec spec(CommandContext context) {
        CommandSpec group = CommandSpec.create();
        group.usageMessage().description("Record what was released, so that later checks compare with it.");
        return group.addSubcommand("record", new CommandLine(new RecordCommand(context)))
                .addSubcommand("list", new CommandLine(new ListCommand(context)));
    }

    private static Map<String, @Nullable Object> json(RecordedRelease release) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>(FactJson.write(release));
        object.remove("report");
        return object;
    }

    @Command(description = "Check a build, and record it as released.")
    static final class RecordCommand implements Callable<Integer> {
        private final CommandContext context;

        @Parameters(paramLabel = "BUILD", description = "The APK, AAB, split set or IPA that went out.")
        private Path file = Path.of("");

        @Option(names = "--by", paramLabel = "NAME", description = "Who released it.")
        private @Nullable String by;

        @Option(names = "--note", paramLabel = "TEXT", description = "What to remember of it.")
        private @Nullable String note;

        @Option(
                names = "--channel",
                paramLabel = "CHANNEL",
                description = "How it reached people. Default: play for an AAB, else direct.")
        private @Nullable Channel channel;

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Mixin
        private OnlineOptions google = new OnlineOptions();

        RecordCommand(CommandContext context) {
            this.context = context;
        }

        @Override
        public Integer call() {
            Workspace workspace = context.workspace();
            Intake intake = new FileOptions()
                    .projectReader(context, List.of())
                    .readEach(List.of(file))
                    .requireWhole();
            CheckOperation.Request request = CheckOperation.Request.of(intake, RunFacts.stored(workspace), channel);
            OnlineOperation online = google.operation(context, true).orElse(null);
            Outcome atBest = online == null
                    ? Outcome.READY
                    : online.check(request, List.of(), Progress.NONE)
                            .result()
                            .report()
                            .outcome();
            RecordedRelease release = Releases.record(workspace, request, by, note, atBest);
            if (online != null) {
                google.keepIfAsked(context, online);
            }
            if (json) {
                context.printJson(json(release));
            } else {
                context.print(context.text()
                        .line("Recorded the " + release.title() + " on the " + Words.of(release.channel())
                                + " channel. Its check is " + Words.of(release.outcome()) + "."));
            }
            return Exit.DONE;
        }
    }

    @Command(description = "List the recorded releases, newest first.")
    static final class ListCommand implements Callable<Integer> {
        private final CommandContext context;

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        ListCommand(CommandContext context) {
            this.context = context;
        }

        @Override
        public Integer call() {
            List<RecordedRelease> releases = context.workspace().registry().releases();
            if (json) {
                context.printJson(releases.stream().map(ReleaseCommands::json).toList());
            } else {
                context.printTable(
                        List.of("TIME", "APP", "VERSION", "CHANNEL", "OUTCOME", "BY", "NOTE"),
                        releases.stream()
                                .map(each -> List.of(
                                        each.time().toString(),
                                        each.app(),
                                        Objects.toString(each.version(), ""),
                                        Words.of(each.channel()),
                                        Words.of(each.outcome()),
                                        Objects.toString(each.releasedBy(), ""),
                                        Objects.toString(each.note(), ""))));
            }
            return Exit.DONE;
        }
    }
}

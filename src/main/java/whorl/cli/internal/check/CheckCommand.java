package whorl.cli.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.AndroidOption;
import whorl.cli.internal.options.DeviceOptions;
import whorl.cli.internal.options.OnlineOptions;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.ReportOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.device.InstalledApp;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.io.Parallel;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.report.Report;
import whorl.workspace.CheckAll;
import whorl.workspace.CheckOperation;
import whorl.workspace.DeviceOperation;
import whorl.workspace.LinkOperation;
import whorl.workspace.OnlineOperation;
import whorl.workspace.RunFacts;
import whorl.workspace.Workspace;

@Command(description = "Check that Google sign-in will work in builds, or in a project's source.")
public final class CheckCommand implements Callable<Integer> {

    private final CommandContext context;

    @Parameters(
            arity = "0..*",
            paramLabel = "BUILD",
            description = "A project folder, an APK, AAB, split set, IPA, .xcarchive or .app, or a"
                    + " folder or ZIP of them. Config files, keys and exports count as facts for this run.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--previous", paramLabel = "BUILD", description = "Also compare with the last release.")
    private @Nullable Path previous;

    @Option(names = "--all", description = "Check each app's remembered folder and last build.")
    private boolean all;

    @Option(names = "--app", paramLabel = "PKG", description = "With --device, the installed app.")
    private @Nullable String app;

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Option(
            names = "--channel",
            paramLabel = "CHANNEL",
            description = "How the build reaches people: direct, play, internal-sharing or debug."
                    + " Default: play for an AAB, debug for a debuggable variant, else direct."
                    + " A debuggable variant keeps debug unless --variant names it.")
    private @Nullable Channel channel;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description = "Check only this variant of a project, such as prodRelease. Repeatable.")
    private List<String> variants = new ArrayList<>();

    @Option(
            names = "--env",
            paramLabel = "FILE",
            description =
                    "Variables that a project's build is given: a .env file, or JSON as for --dart-define-from-file."
                            + " Repeatable.")
    private List<Path> env = new ArrayList<>();

    @Option(names = "--isolated", description = "Ignore whorl.toml.")
    private boolean isolated;

    @Option(
            names = "--links",
            description = "Run the link rules too, which fetches the sites' files. --mirror implies it.")
    private boolean links;

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Mixin
    private OnlineOptions google = new OnlineOptions();

    @Mixin
    private AndroidOption android = new AndroidOption();

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    public CheckCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        findSettings();
        OnlineOperation online = google.operation(context, facts.stored()).orElse(null);
        if (online == null) {
            return output.print(context, all ? checkAll(CheckOperation::run) : CheckOperation.run(request()));
        }
        Function<CheckOperation.Request, CheckOperation.Result> asking =
                request -> online.check(request, List.of(), Progress.NONE).result();
        CheckOperation.Result result = all ? checkAll(asking) : asking.apply(request());
        google.keepIfAsked(context, online);
        return output.print(context, result);
    }

    /** For a command that takes these options too, and works on the current folder unless one is named. */
    CheckOperation.Request projectRequest() {
        if (all || device.given() || google.given()) {
            throw new InputException("--all, --device and --online are for check; name a project folder");
        }
        if (files.isEmpty()) {
            files = List.of(Path.of("."));
        }
        findSettings();
        return request();
    }

    DocumentReader projectReader() {
        return facts.projectReader(context, env);
    }

    ReportOptions output() {
        return output;
    }

    private void findSettings() {
        files.stream().findFirst().ifPresent(context::lookForSettingsFrom);
        if (isolated) {
            context.isolate();
        }
        context.settings(); // a fault in them is told once, before anything else meets it
    }

    private CheckOperation.Request request() {
        InstalledApp installed = device.read(context, app, files).orElse(null);
        // Loading the facts takes about as long as hashing a build, so the two run side by side.
        Future<RunFacts> loading = Parallel.start(() -> facts.loaded(context));

        Intake intake = facts.projectReader(context, env).readEach(files);
        if (installed == null ? app != null : !intake.requireWhole().builds().isEmpty()) {
            throw new InputException(
                    installed == null
                            ? "--app needs --device"
                            : "--device checks the installed app; give a build only as --previous");
        }
        CheckOperation.Request request = (installed == null
                        ? CheckOperation.Request.of(intake, Parallel.await(loading), channel)
                        : DeviceOperation.toCheck(
                                installed, Parallel.await(loading).with(intake.facts()), channel))
                .withVariants(variants);
        if (!env.isEmpty()
                && intake.problems().isEmpty()
                && intake.builds().stream().allMatch(build -> build.variant() == null)) {
            throw new InputException("--env is for a project folder; a build already holds its values");
        }
        if (previous != null) {
            request = request.withPrevious(facts.reader(context).readBuild(previous));
        }
        boolean withLinks = links || sites.mirror() != null;
        return request.withLinks(withLinks ? new LinkOperation.Setting(sites.files(context), android.api()) : null);
    }

    private CheckOperation.Result checkAll(Function<CheckOperation.Request, CheckOperation.Result> checker) {
        boolean narrowed =
                !files.isEmpty() || !variants.isEmpty() || previous != null || channel != null || app != null;
        if (device.given() || narrowed || links || sites.mirror() != null || !facts.stored()) {
            throw new InputException(
                    "--all checks each app as it was last checked; give it only --key, --online and the report's options");
        }
        Workspace workspace = context.workspace();
        Report report = CheckAll.run(
                facts.facts(context),
                workspace.places(),
                workspace.registry().apps(),
                facts.projectReader(context, env),
                Progress.NONE,
                checker);
        return new CheckOperation.Result(report, false);
    }
}

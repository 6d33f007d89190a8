package whorl.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import whorl.branding.PreviewStyle;
import whorl.cli.internal.branding.BrandingCommand;
import whorl.cli.internal.branding.PreviewCommand;
import whorl.cli.internal.check.AcceptCommand;
import whorl.cli.internal.check.AuditCommand;
import whorl.cli.internal.check.CheckCommand;
import whorl.cli.internal.check.ExplainCommand;
import whorl.cli.internal.check.FixCommand;
import whorl.cli.internal.check.InitCommand;
import whorl.cli.internal.check.InspectCommand;
import whorl.cli.internal.check.ReleaseCommands;
import whorl.cli.internal.check.WhyCommand;
import whorl.cli.internal.google.LoginCommand;
import whorl.cli.internal.google.LogoutCommand;
import whorl.cli.internal.google.RegisterCommand;
import whorl.cli.internal.google.SyncCommand;
import whorl.cli.internal.google.TokenCommand;
import whorl.cli.internal.google.WhoamiCommand;
import whorl.cli.internal.links.LinksCommands;
import whorl.cli.internal.registry.ExportCommand;
import whorl.cli.internal.registry.FactCommands;
import whorl.cli.internal.registry.ImportCommand;
import whorl.cli.internal.registry.MergeCommand;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.upkeep.BackupCommand;
import whorl.cli.internal.upkeep.CompletionCommand;
import whorl.cli.internal.upkeep.DoctorCommand;
import whorl.cli.internal.upkeep.HistoryCommand;
import whorl.cli.internal.upkeep.RestoreCommand;
import whorl.cli.internal.upkeep.UndoCommand;
import whorl.google.Permission;
import whorl.io.ErrorLog;
import whorl.io.Network;
import whorl.model.Channel;
import whorl.model.FactKind;
import whorl.model.InputException;
import whorl.model.MissingChoiceException;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.Unavailable;
import whorl.model.Words;
import whorl.report.ReportFormat;

/** Runs one call of the command line and turns every outcome into a message and an exit code. */
public final class Cli {
    static final List<String> COMMANDS =
            Help.GROUPS.values().stream().flatMap(List::stream).toList();

    private static final String ISOLATED = "--isolated";
    private static final Set<String> WITHOUT_REGISTRY =
            Set.of("explain", "completion", "inspect", "doctor", "login", "logout", "whoami", "init");

    private final CommandContext context;
    private final Context.Window window;

    public Cli(Context context) {
        this.context = context.commands;
        this.window = context.window;
    }

    public int run(String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return run(Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                    .toArray(String[]::new));
        }
        String activity = arguments.length > 0 && COMMANDS.contains(arguments[0]) ? "whorl " + arguments[0] : "whorl";
        Network.use(() -> Network.from(context.environment(), context.config()));
        try (context) {
            if (arguments.length == 0) {
                return new RootCommand(context, window).call();
            }
            CommandLine line = commandLine(needed(arguments));
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (Stream.iterate(parsed, Objects::nonNull, CommandLine.ParseResult::subcommand)
                    .anyMatch(each -> each.hasMatchedOption(ISOLATED))) {
                context.isolate();
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (ParameterException e) {
            String suggestion = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? Help.suggestion(unmatched)
                            .map(name -> " Did you mean " + name + "?")
                            .orElse("")
                    : "";
            context.tell(String.valueOf(e.getMessage())
                            .replaceFirst("^Unmatched (arguments?) (at|from) index \\d+", "Unknown $1")
                    + "." + suggestion + " See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (CommandLine.ExecutionException e) {
            return report(requireNonNullElse(e.getCause(), e), activity);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return report(e, activity);
        } finally {
            context.streams().out().flush();
        }
        return Exit.BAD_INPUT;
    }

    private int report(Throwable fault, String activity) {
        String option = fault instanceof MissingChoiceException missing && activity.equals("whorl import")
                ? " (--" + Words.of(missing.choice()) + ")"
                : "";
        context.tell(
                fault instanceof InputException input
                        ? input.getMessage() + option
                        : new ErrorLog(context.home(), context.clock()).record(fault, activity));
        return fault instanceof Unavailable ? Exit.UNAVAILABLE : Exit.BAD_INPUT;
    }

    /** Describing a command to picocli takes time. All are needed only for help, and to suggest one. */
    private static List<String> needed(String... arguments) {
        if (COMMANDS.contains(arguments[0])) {
            return List.of(arguments[0]);
        }
        return List.of("--demo", "--version", "-V").contains(arguments[0]) || new File(arguments[0]).exists()
                ? List.of()
                : COMMANDS;
    }

    CommandLine commandLine(List<String> names) {
        // Neither is used, and both are slow to load.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandLine line = new CommandLine(
                names.size() == 1
                        ? CommandLine.Model.CommandSpec.create().name("whorl")
                        : new RootCommand(context, window));
        names.forEach(name -> line.addSubcommand(name, command(name)));
        names.stream()
                .filter(name -> !WITHOUT_REGISTRY.contains(name))
                .forEach(name ->
                        addIsolated(Objects.requireNonNull(line.getSubcommands().get(name))));
        addHelp(line);
        if (names.size() > 1) {
            Help.arrange(line);
        }
        convert(line, Channel.class);
        convert(line, Role.class);
        convert(line, Permission.class);
        convert(line, ReportFormat.class);
        convert(line, Platform.class);
        convert(line, PreviewStyle.Width.class);
        convert(line, PreviewStyle.Theme.class);
        return line.setExpandAtFiles(false)
                .setOut(context.streams().out())
                .setErr(context.streams().err())
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        context.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    }

    private Object command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand(context);
            case "fix" -> new FixCommand(context);
            case "audit" -> new AuditCommand(context);
            case "links" -> LinksCommands.spec(context);
            case "sync" -> new SyncCommand(context);
            case "register" -> new RegisterCommand(context);
            case "token" -> new TokenCommand(context);
            case "branding" -> BrandingCommand.spec(context);
            case "preview" -> new PreviewCommand(context);
            case "why" -> new WhyCommand(context);
            case "release" -> ReleaseCommands.spec(context);
            case "accept" -> new AcceptCommand(context);
            case "explain" -> new ExplainCommand(context);
            case "completion" -> new CompletionCommand(context, () -> commandLine(COMMANDS));
            case "init" -> new InitCommand(context);
            case "inspect" -> new InspectCommand(context);
            case "import" -> new ImportCommand(context);
            case "export" -> new ExportCommand(context);
            case "merge" -> new MergeCommand(context);
            case "backup" -> new BackupCommand(context);
            case "restore" -> new RestoreCommand(context);
            case "history" -> new HistoryCommand(context);
            case "undo" -> new UndoCommand(context);
            case "doctor" -> new DoctorCommand(context);
            case "login" -> new LoginCommand(context);
            case "logout" -> new LogoutCommand(context);
            case "whoami" -> new WhoamiCommand(context);
            default -> new FactCommands(context, Words.parse(FactKind.class, name)).spec();
        };
    }

    private static void addIsolated(CommandLine line) {
        if (line.getCommandSpec().findOption(ISOLATED) == null) {
            line.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder(ISOLATED)
                            .description("Ignore whorl.toml.")
                            .build());
        }
        line.getSubcommands().values().forEach(Cli::addIsolated);
    }

    private static void addHelp(CommandLine line) {
        line.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .usageMessage()
                .sortOptions(false)
                .sortSynopsis(false);
        line.getSubcommands().values().forEach(Cli::addHelp);
    }

    private static <E extends Enum<E>> void convert(CommandLine line, Class<E> type) {
        line.registerConverter(type, new WordConverter<>(type));
    }

    /** A class, since a lambda of picocli's interface would keep all its converters out of the class-data archive. */
    private record WordConverter<E extends Enum<E>>(Class<E> type) implements CommandLine.ITypeConverter<E> {
        @Override
        public E convert(String word) {
            try {
                return Words.parse(type, word);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }
}

package whorl.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import whorl.model.Texts;

/** The root command's help, and the suggestion for a word that is no command. */
final class Help {
    static final Map<String, List<String>> GROUPS = new LinkedHashMap<>();

    static {
        GROUPS.put(
                "Check",
                List.of(
                        "check",
                        "init",
                        "fix",
                        "release",
                        "why",
                        "inspect",
                        "audit",
                        "links",
                        "branding",
                        "preview",
                        "explain",
                        "accept"));
        GROUPS.put(
                "Registry",
                List.of("import", "export", "merge", "project", "app", "key", "client", "registration", "api-key"));
        GROUPS.put("Google", List.of("login", "whoami", "logout", "sync", "register", "token"));
        GROUPS.put("Upkeep", List.of("history", "undo", "backup", "restore", "doctor", "completion"));
    }

    private static final String EXAMPLES = """
              whorl check .                                           a project folder, before any build
              whorl check app-release.apk google-services.json        a build, against its config file
              whorl why "ApiException: 10"                            the causes of a sign-in error

            """;
    private static final Map<String, String> MEANT = Map.of(
            "verify", "check",
            "validate", "check",
            "test", "check",
            "scan", "check",
            "lint", "check",
            "info", "inspect",
            "show", "inspect",
            "signin", "login",
            "add", "import",
            "version", "--version");

    private Help() {}

    /** Puts examples before the usage, and the commands in groups. */
    static void arrange(CommandLine root) {
        root.getHelpSectionMap()
                .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_HEADER, help -> "Examples:\n" + EXAMPLES);
        root.getHelpSectionMap().remove(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        root.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> {
            StringBuilder text = new StringBuilder();
            GROUPS.forEach((group, names) -> {
                Map<String, CommandLine.Help> commands = new LinkedHashMap<>();
                names.stream()
                        .filter(help.subcommands()::containsKey)
                        .forEach(name -> commands.put(name, help.subcommands().get(name)));
                text.append(commands.isEmpty() ? "" : "\n" + group + ":\n" + help.commandList(commands));
            });
            return text + "\n'whorl help COMMAND' lists a command's options.\n";
        });
    }

    /** The command or option that a word means, or that it differs from by a slip of the hand. */
    static Optional<String> suggestion(CommandLine.UnmatchedArgumentException fault) {
        String word = fault.getUnmatched().isEmpty()
                ? ""
                : Texts.lower(fault.getUnmatched().get(0));
        CommandLine.Model.CommandSpec spec = fault.getCommandLine().getCommandSpec();
        Stream<String> known =
                word.startsWith("-") ? spec.optionsMap().keySet().stream() : spec.subcommands().keySet().stream();
        return Optional.ofNullable(MEANT.get(word))
                .filter(meant -> meant.startsWith("-") || spec.subcommands().containsKey(meant))
                .or(() -> known.filter(name -> Texts.distance(word, name) <= (word.length() > 4 ? 2 : 1)
                                || (word.length() > 3 && name.startsWith(word)))
                        .min(Comparator.comparingInt(name -> Texts.distance(word, name))));
    }
}

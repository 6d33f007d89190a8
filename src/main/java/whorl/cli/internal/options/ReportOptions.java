package whorl.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.FileAccess;
import whorl.io.internal.ProjectSettings;
import whorl.links.SiteFiles;
import whorl.model.Gap;
import whorl.model.Unavailable;
import whorl.report.Report;
import whorl.report.ReportFormat;
import whorl.report.TextReport;
import whorl.report.internal.Invocation;
import whorl.workspace.CheckOperation;

/** How findings are printed, and what they mean for the exit code. */
public final class ReportOptions {
    /** These change how a result is told, and not what is checked. */
    private static final Set<String> NOT_REPEATED =
            Set.of("--format", "--json", "--out", "--verbose", "--strict", "--require-proof", "--keep");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--verbose", description = "Print every variant and finding in full.")
    private boolean verbose;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, sarif, junit, markdown or html."
                    + " Default: as the name of the --out file says, else text.")
    private @Nullable ReportFormat format;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the report to this file, such as report.html, and print it as text.")
    private @Nullable Path out;

    @Option(names = "--strict", description = "Let warnings fail too.")
    private boolean strict;

    @Option(
            names = "--require-proof",
            description = "Let every unproven outcome fail."
                    + " Without this it fails only where a missing fact is an error, as Play's key is.")
    private boolean requireProof;

    public int print(CommandContext context, CheckOperation.Result result) {
        int exit = print(context, result.report());
        if (result.offline()) {
            throw new Unavailable(
                    result.report().gaps().stream()
                                    .map(Gap::missing)
                                    .findFirst()
                                    .orElse(SiteFiles.OFFLINE + ".") + " --mirror reads the files from a folder");
        }
        return exit;
    }

    public int print(CommandContext context, Report found) {
        Report report = found.failing(
                strict || context.settings().filter(ProjectSettings::strict).isPresent(),
                requireProof
                        || context.settings()
                                .filter(ProjectSettings::requireProof)
                                .isPresent());
        List<String> problems = report.problems();
        ReportFormat chosen = json ? ReportFormat.JSON : namedFormat();
        problems.forEach(context::tell);
        if (out != null) {
            FileAccess.write(out, chosen.write(report, false).getBytes(UTF_8));
        }
        ReportFormat printed = out == null ? chosen : ReportFormat.TEXT;
        if (printed != ReportFormat.TEXT
                || problems.isEmpty()
                || !report.builds().isEmpty()) {
            context.print(
                    printed == ReportFormat.TEXT
                            ? TextReport.write(report, context.colour(), invocation(context), verbose)
                            : printed.write(report, context.colour()));
        }
        if (out != null) {
            context.tell("saved " + out);
        }
        if (!problems.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        return report.passes() ? Exit.DONE : Exit.FINDINGS;
    }

    private Invocation invocation(CommandContext context) {
        if (command == null) {
            return Invocation.PLAIN;
        }
        ParseResult parsed = command.commandLine().getParseResult();
        boolean stored = !parsed.hasMatchedOption("--with");
        if (!command.name().equals("check") || parsed.hasMatchedOption("--all")) {
            return new Invocation(List.of(), List.of(), stored, false);
        }
        return new Invocation(
                parsed.matchedPositionalsSet().stream()
                        .flatMap(input -> input.originalStringValues().stream())
                        .toList(),
                parsed.matchedOptionsSet().stream()
                        .filter(option -> !NOT_REPEATED.contains(option.longestName()))
                        .flatMap(ReportOptions::arguments)
                        .toList(),
                stored,
                !context.isIsolated() && context.settings().isEmpty());
    }

    private static Stream<Invocation.Argument> arguments(OptionSpec option) {
        return option.arity().max() == 0
                ? Stream.of(new Invocation.Argument(option.longestName(), null))
                : option.originalStringValues().stream()
                        .map(value -> new Invocation.Argument(option.longestName(), value));
    }

    private ReportFormat namedFormat() {
        return format != null
                ? format
                : ReportFormat.ofFile(String.valueOf(out)).orElse(ReportFormat.TEXT);
    }

    /** Whether a report was asked for by its format or file. */
    public boolean isAskedFor() {
        return json || format != null || out != null;
    }
}

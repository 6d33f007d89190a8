package whorl.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.FileAccess;
import whorl.io.internal.ProjectSettings;
import whorl.links.SiteFiles;
import whorl.model.Gap;
import whorl.model.Unavailable;
import whorl.report.Report;
import whorl.report.ReportFormat;
import whorl.workspace.CheckOperation;

/** How findings are printed, and what they mean for the exit code. */
public final class ReportOptions {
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
            context.print(printed.write(report, context.colour()));
        }
        if (out != null) {
            context.tell("saved " + out);
        }
        if (!problems.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        return report.passes() ? Exit.DONE : Exit.FINDINGS;
    }

    private ReportFormat namedFormat() {
        return format != null
                ? format
                : ReportFormat.ofFile(String.valueOf(out)).orElse(ReportFormat.TEXT);
    }
}

package whorl.cli;

import java.util.List;
import picocli.CommandLine.Option;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.report.JsonReport;
import whorl.report.Report;
import whorl.report.TextReport;

/** How findings are printed, and what they mean for the exit code. */
final class ReportOptions {
    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--strict", description = "Let warnings fail too.")
    private boolean strict;

    int print(
            Context context,
            String title,
            List<BuildCheck> builds,
            List<Finding> general,
            List<String> notes,
            List<String> problems) {
        Report report = new Report(
                title, builds, general, notes, problems, strict, context.clock().instant());
        problems.forEach(context.terminal()::tell);
        if (json) {
            context.terminal().print(JsonReport.write(report));
        } else if (problems.isEmpty() || !builds.isEmpty()) {
            context.terminal().print(TextReport.write(report, context.colour()));
        }
        return !problems.isEmpty() ? Exit.BAD_INPUT : report.passes() ? Exit.DONE : Exit.FINDINGS;
    }
}

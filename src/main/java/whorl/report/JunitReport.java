package whorl.report;

import static whorl.io.Markup.escape;

import java.util.List;
import whorl.model.Finding;

/** JUnit XML: a suite for each build and a case for each finding. What does not fail the run is a skipped case. */
final class JunitReport {
    private JunitReport() {}

    static String write(Report report) {
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Whorl\">\n");
        report.builds().forEach(build -> suite(xml, build.file(), build.findings(), List.of(), report.strict()));
        if (report.builds().isEmpty()
                || !report.general().isEmpty()
                || !report.problems().isEmpty()) {
            suite(xml, report.title(), report.general(), report.problems(), report.strict());
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static void suite(
            StringBuilder xml, String name, List<Finding> findings, List<String> problems, boolean strict) {
        long failures =
                findings.stream().filter(finding -> finding.blocks(strict)).count();
        int cases = findings.size() + problems.size();
        String start = "    <testcase classname=\"" + escape(name) + "\" name=\"";
        xml.append(
                "  <testsuite name=\"" + escape(name) + "\" tests=\"" + Math.max(1, cases) + "\" failures=\"" + failures
                        + "\" errors=\"" + problems.size() + "\" skipped=\"" + (findings.size() - failures) + "\">\n");
        for (Finding finding : findings) {
            String tag = finding.blocks(strict) ? "failure" : "skipped";
            xml.append(start + escape(finding.rule().id() + " " + finding.subject()) + "\">\n      <" + tag
                    + " message=\"" + escape(finding.message()) + "\">" + escape(Report.plain(finding)) + "</" + tag
                    + ">\n    </testcase>\n");
        }
        problems.forEach(problem -> xml.append(
                start + "unreadable input\">\n      <error message=\"" + escape(problem) + "\"/>\n    </testcase>\n"));
        xml.append(cases == 0 ? start + "no findings\"/>\n" : "").append("  </testsuite>\n");
    }
}

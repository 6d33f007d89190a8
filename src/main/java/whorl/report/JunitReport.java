package whorl.report;

import static whorl.io.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Outcome;
import whorl.model.Words;

/**
 * JUnit XML: a suite for each build and a case for each finding or gap. What does not fail the run is a skipped case.
 */
final class JunitReport {
    /** A test case, whose element is "failure", "skipped" or "error". */
    private record Case(String name, String element, String message, String details) {}

    private JunitReport() {}

    static String write(Report report) {
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Whorl\">\n");
        for (BuildCheck build : report.builds()) {
            List<Case> cases = cases(build.findings(), report);
            build.gaps().forEach(gap -> cases.add(unproven(gap, report)));
            suite(xml, build.name(), build.outcome(), cases);
        }
        if (report.builds().isEmpty()
                || !report.general().isEmpty()
                || !report.gaps().isEmpty()
                || !report.problems().isEmpty()) {
            List<Case> cases = cases(report.general(), report);
            report.problems().forEach(problem -> cases.add(new Case("unreadable input", "error", problem, "")));
            report.gaps().forEach(gap -> cases.add(unproven(gap, report)));
            suite(xml, report.title(), report.outcome(), cases);
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static List<Case> cases(List<Finding> findings, Report report) {
        List<Case> cases = new ArrayList<>();
        for (Finding finding : findings) {
            boolean fails = finding.blocks(report.strict() || (report.requireProof() && finding.unproven()));
            cases.add(new Case(
                    finding.rule().id() + " " + finding.subject(),
                    fails ? "failure" : "skipped",
                    finding.message(),
                    Report.plain(finding)));
        }
        return cases;
    }

    private static void suite(StringBuilder xml, String name, Outcome outcome, List<Case> cases) {
        String start = "    <testcase classname=\"" + escape(name) + "\" name=\"";
        xml.append("  <testsuite name=\"" + escape(name) + "\" tests=\"" + Math.max(1, cases.size()) + "\" failures=\""
                + count(cases, "failure") + "\" errors=\"" + count(cases, "error") + "\" skipped=\""
                + count(cases, "skipped") + "\">\n");
        xml.append("    <properties><property name=\"outcome\" value=\"" + Words.of(outcome) + "\"/></properties>\n");
        for (Case each : cases) {
            xml.append(start + escape(each.name()) + "\">\n      <" + each.element() + " message=\""
                    + escape(each.message()) + "\">" + escape(each.details()) + "</" + each.element()
                    + ">\n    </testcase>\n");
        }
        xml.append(cases.isEmpty() ? start + "no findings\"/>\n" : "").append("  </testsuite>\n");
    }

    private static long count(List<Case> cases, String element) {
        return cases.stream().filter(each -> each.element().equals(element)).count();
    }

    private static Case unproven(Gap gap, Report report) {
        return new Case(
                "unproven " + Words.of(gap.step()),
                report.requireProof() ? "failure" : "skipped",
                gap.missing(),
                Report.plain(gap));
    }
}

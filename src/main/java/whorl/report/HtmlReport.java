package whorl.report;

import static whorl.io.Markup.escape;

import java.time.temporal.ChronoUnit;
import java.util.List;
import whorl.io.HtmlPage;
import whorl.io.Version;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Words;

/** One page with no script and no outside file, to attach to a release. */
final class HtmlReport {
    private HtmlReport() {}

    static String write(Report report) {
        StringBuilder body =
                new StringBuilder("<h1>" + verdict(report.passes()) + " " + escape(report.title()) + "</h1>\n");
        body.append("<p class=muted>" + Report.tally(report.findings()) + " · "
                + report.time().truncatedTo(ChronoUnit.SECONDS) + " · Whorl " + escape(Version.CURRENT) + "</p>\n");
        report.problems()
                .forEach(problem ->
                        body.append("<p><span class='tag broken'>unreadable</span> " + escape(problem) + "</p>\n"));
        for (BuildCheck build : report.builds()) {
            Source source = build.factsFrom();
            body.append("<h2>" + verdict(report.passes(build.findings())) + " " + escape(build.title())
                    + "</h2>\n<p class=muted>"
                    + escape(build.file() + " · " + Words.of(build.channel()) + " channel"
                            + (source == null ? "" : " · facts from " + source.describe(report.time())))
                    + "</p>\n<ol class=chain>");
            build.chain()
                    .forEach(link ->
                            body.append("<li><b>" + Words.of(link.step()).replace('-', ' ') + "</b> "
                                    + tag(Words.of(link.state()), Words.of(link.state())) + "<br>"
                                    + escape(link.detail()) + "</li>"));
            body.append("</ol>\n");
            findings(body, build.findings(), build.notes());
        }
        findings(body, report.general(), report.notes());
        return HtmlPage.of(report.title(), body.toString());
    }

    private static void findings(StringBuilder body, List<Finding> findings, List<String> notes) {
        for (Finding finding : findings) {
            String tag = finding.accepted() != null
                    ? tag("unchecked", "accepted")
                    : tag(finding.severity() == Severity.ERROR ? "broken" : "warning", Words.of(finding.severity()));
            body.append("<section><h3>" + tag + " " + escape(RuleTexts.title(finding.rule())) + " <code class=muted>"
                    + finding.rule().id() + "</code></h3><dl>");
            body.append(row("Cause", escape(finding.message()))
                    + row("People see", escape(finding.symptom()))
                    + row("Fix", escape(finding.fix())));
            finding.values()
                    .forEach(value -> body.append(row(value.label(), "<code>" + escape(value.text()) + "</code>")));
            String page = finding.page();
            if (page != null && page.startsWith("https://")) {
                body.append(row("Where", "<a href=\"" + escape(page) + "\">" + escape(page) + "</a>"));
            }
            if (finding.accepted() != null) {
                body.append(row("Accepted", escape(finding.accepted())));
            }
            body.append("</dl></section>\n");
        }
        notes.forEach(note -> body.append("<p class=muted>" + escape(note) + "</p>\n"));
    }

    private static String row(String label, String html) {
        return "<dt>" + escape(label) + "</dt><dd>" + html + "</dd>";
    }

    private static String verdict(boolean passes) {
        return passes ? tag("ok", "Pass") : tag("broken", "Fail");
    }

    private static String tag(String look, String word) {
        return "<span class='tag " + look + "'>" + word + "</span>";
    }
}

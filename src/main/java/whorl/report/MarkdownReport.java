package whorl.report;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Texts;
import whorl.model.Words;

/** A report for a job summary or a comment. */
final class MarkdownReport {
    private MarkdownReport() {}

    static String write(Report report) {
        StringBuilder text = new StringBuilder("## " + Report.headline(report.outcome(), report.passes()) + ": "
                + report.title() + ", " + report.tally() + "\n\n");
        if (!report.builds().isEmpty()) {
            text.append("| Outcome | Build | App | Channel | Findings |\n|---|---|---|---|---|\n");
        }
        report.builds()
                .forEach(build -> text.append("| "
                        + String.join(
                                " | ",
                                Report.headline(build.outcome(), report.passes(build)),
                                plain(build.name()),
                                plain(build.packageName()),
                                Words.of(build.channel()),
                                Report.tally(build))
                        + " |\n"));
        for (ReportedOnce<Finding> shared : ReportedOnce.findings(report.builds())) {
            finding(
                    text,
                    shared.item(),
                    shared.checks().stream().map(BuildCheck::name).toList());
        }
        report.general().forEach(finding -> finding(text, finding, List.of()));
        text.append("\n");
        ReportedOnce.audiences(report.builds())
                .forEach(shared -> text.append("- **Token audience** of "
                        + plain(Texts.list(shared.checks().stream()
                                        .map(BuildCheck::name)
                                        .toList()) + ": " + shared.item())
                        + "\n"));
        report.problems().forEach(problem -> text.append("- **Not read:** " + plain(problem) + "\n"));
        ReportedOnce.gaps(report.builds())
                .forEach(gap -> text.append("- **Not seen:** "
                        + plain(gap.item().missing() + " " + gap.item().next()) + "\n"));
        report.builds().stream()
                .flatMap(build -> Stream.ofNullable(build.changes()))
                .flatMap(changes -> Report.sentences(changes).stream())
                .distinct()
                .forEach(change -> text.append("- " + plain(change) + "\n"));
        Stream.concat(ReportedOnce.notes(report.builds()).stream().map(ReportedOnce::item), report.notes().stream())
                .forEach(note -> text.append("- " + plain(note) + "\n"));
        return text.toString().stripTrailing() + "\n";
    }

    private static void finding(StringBuilder text, Finding finding, List<String> builds) {
        String accepted = finding.accepted();
        String state = finding.unproven() ? "Unproven" : Texts.capital(Words.of(finding.severity()));
        text.append("\n### " + (accepted != null ? "Accepted" : state) + ": " + plain(RuleTexts.title(finding.rule()))
                + " (`" + finding.rule().id() + "`)\n\n" + plain(finding.message()) + "\n\n");
        BiConsumer<String, Object> row =
                (label, value) -> text.append("- " + label + ": " + plain(value.toString()) + "\n");
        if (!builds.isEmpty()) {
            row.accept("In", Texts.list(builds));
        }
        if (finding.location() != null) {
            row.accept("At", finding.location());
        }
        if (accepted != null) {
            row.accept("Reason", accepted);
            return;
        }
        Report.inOrder(finding.values()).forEach(value -> row.accept(value.label(), value.text()));
        if (finding.page() != null) {
            text.append("- Where: <" + finding.page().replaceAll("[<>\\s]", "") + ">\n");
        }
        text.append("\n");
        Texts.steps(finding.fix()).forEach(step -> text.append("1. " + plain(step) + "\n"));
    }

    /** No tag, link, table cell, emoji or mention can come of it. */
    private static String plain(String words) {
        return TerminalText.safe(words.replaceAll("\\s*\\R\\s*", " "))
                .replaceAll("[\\\\`*_\\[\\]<>|&#~!$]", "\\\\$0")
                .replace("@", "@<!-- -->");
    }
}

package whorl.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static whorl.io.Markup.escape;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.io.HtmlPage;
import whorl.io.Version;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Outcome;
import whorl.model.ReleaseSummary;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Spellings;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.model.internal.TokenAudience;

/** A release's sign-off: one page with no script and no outside file, which prints well. */
final class HtmlReport {
    private final Report report;
    private final StringBuilder body = new StringBuilder();

    private HtmlReport(Report report) {
        this.report = report;
    }

    static String write(Report report) {
        return new HtmlReport(report).page();
    }

    private String page() {
        body.append("<h1>" + verdict(report.outcome(), report.passes()) + " " + escape(report.title()) + "</h1>\n");
        muted(report.tally() + " · " + date(report.time()) + " · Whorl " + Version.CURRENT);
        report.problems()
                .forEach(problem ->
                        body.append("<p><span class='tag broken'>unreadable</span> " + escape(problem) + "</p>\n"));
        report.builds().forEach(this::build);
        findings(report.general());
        report.notes().forEach(this::muted);
        return HtmlPage.of(report.title(), body.toString());
    }

    private void build(BuildCheck build) {
        Source source = build.factsFrom();
        body.append("<h2>" + verdict(build.outcome(), report.passes(build)) + " " + escape(build.title())
                + "</h2>\n<section><dl>"
                + row(
                        "App",
                        code(build.packageName()) + " · " + build.platform().title() + ", "
                                + build.framework().title())
                + row(build.variant() == null ? "File" : "Source", escape(build.name())));
        if (build.variant() == null) {
            body.append(row("SHA-256", fileHash(build)));
        }
        body.append(row("Outcome", outcome(build)) + row("Checked", date(build.time()))
                + row("Channel", Words.of(build.channel()))
                + row("Token audience", escape(TokenAudience.of(build).phrase()))
                + (source == null ? "" : row("Facts from", escape(source.origin()) + ", " + date(source.date())))
                + "</dl></section>\n<ol class=chain>");
        build.chain()
                .forEach(link -> body.append(
                        "<li><b>" + step(link.step()) + "</b> " + tag(Words.of(link.state()), Words.of(link.state()))
                                + "<br>" + escape(link.detail()) + "</li>"));
        body.append("</ol>\n");
        findings(build.findings());
        ReleaseSummary summary = build.summary();
        section(
                "Certificates that count",
                summary == null
                        ? Stream.empty()
                        : summary.certificates().stream()
                                .map(each -> "<dl>" + row("Use", escape(each.use()))
                                        + Spellings.of(each.sha1(), each.sha256(), null, null).stream()
                                                .limit(2)
                                                .map(value -> row(value.label(), code(value.text())))
                                                .collect(joining())
                                        + "</dl>"));
        section(
                "Client IDs",
                build.clientIds().stream()
                        .map(id -> "<p>" + code(id.id()) + "<br><span class=muted>"
                                + escape(id.place() + ": " + id.use().phrase()) + "</span></p>"));
        BuildCheck.Changes changes = build.changes();
        if (changes != null) {
            section(
                    "Changes since " + changes.since(),
                    Report.sentences(changes).stream().map(HtmlReport::paragraph));
        }
        Stream<String> gaps = build.gaps().stream()
                .map(gap -> "<p>" + tag("unproven", step(gap.step())) + " " + escape(gap.missing() + " " + gap.next())
                        + (gap.command() == null ? "" : "<br>" + code(gap.command())) + "</p>");
        Stream<String> limits = Stream.of(
                        changes == null ? "It was not compared with an earlier release." : null,
                        "Whorl went by its recorded facts; it did not sign in with the app.")
                .filter(Objects::nonNull);
        section(
                "Not checked, and notes",
                Stream.concat(
                        gaps, Stream.concat(build.notes().stream(), limits).map(HtmlReport::paragraph)));
    }

    /** In the window's words. */
    private static String outcome(BuildCheck build) {
        String ready = build.variant() == null ? "Ready to publish" : "Ready to build";
        return switch (build.outcome()) {
            case BROKEN -> "Do not publish";
            case UNPROVEN -> "Cannot tell yet";
            case READY ->
                build.findings().stream().anyMatch(finding -> finding.blocks(true)) ? "Ready, with warnings" : ready;
        };
    }

    /** A saved page is read later, when "today" would mislead. */
    private static String date(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
    }

    /** Hashed only here, since a check itself has no use for it. */
    private static String fileHash(BuildCheck build) {
        ReleaseSummary summary = build.summary();
        if (summary == null || summary.fileStamp().isEmpty()) {
            return "not known: it was not read from a single file";
        }
        try {
            String hash = MoreFiles.asByteSource(Path.of(build.file()))
                    .hash(Hashing.sha256())
                    .toString();
            return FileAccess.stamp(build.file()).equals(summary.fileStamp())
                    ? code(hash)
                    : "not known: the file has changed since the check";
        } catch (IOException e) {
            return "not known: the file can no longer be read";
        }
    }

    private void findings(List<Finding> findings) {
        findings.stream().filter(finding -> finding.accepted() == null).forEach(this::finding);
        section(
                "Accepted findings",
                findings.stream()
                        .filter(finding -> finding.accepted() != null)
                        .map(finding -> "<dl>" + row(finding.rule().id(), escape(finding.message()))
                                + row("Reason", escape(requireNonNull(finding.accepted()))) + "</dl>"));
    }

    private void finding(Finding finding) {
        String style = finding.severity() == Severity.ERROR ? "broken" : "warning";
        String tag = finding.unproven() ? tag("unproven", "unproven") : tag(style, Words.of(finding.severity()));
        body.append("<section><h3>" + tag + " " + escape(RuleTexts.title(finding.rule())) + " <code class=muted>"
                + finding.rule().id() + "</code></h3>" + paragraph(finding.message()) + "<dl>");
        if (finding.location() != null) {
            body.append(row("At", code(finding.location().toString())));
        }
        Report.inOrder(finding.values()).forEach(value -> body.append(row(value.label(), code(value.text()))));
        body.append(row(
                finding.unproven() ? "Next" : "Fix",
                "<ol>"
                        + Texts.steps(finding.fix()).stream()
                                .map(step -> "<li>" + escape(step) + "</li>")
                                .collect(joining())
                        + "</ol>"));
        String page = finding.page();
        if (page != null && page.startsWith("https://")) {
            body.append(row("Where", "<a href=\"" + escape(page) + "\">" + escape(page) + "</a>"));
        }
        body.append(row("People see", escape(finding.symptom())) + "</dl></section>\n");
    }

    private void section(String title, Stream<String> parts) {
        String html = parts.collect(joining());
        if (!html.isEmpty()) {
            body.append("<section><h3>" + escape(title) + "</h3>" + html + "</section>\n");
        }
    }

    private void muted(String text) {
        body.append("<p class=muted>" + escape(text) + "</p>\n");
    }

    private static String step(BuildCheck.Step step) {
        return Words.of(step).replace('-', ' ');
    }

    private static String paragraph(String text) {
        return "<p>" + escape(text) + "</p>";
    }

    private static String code(String text) {
        return "<code>" + escape(text) + "</code>";
    }

    private static String row(String label, String html) {
        return "<dt>" + escape(label) + "</dt><dd>" + html + "</dd>";
    }

    private static String verdict(Outcome outcome, boolean passes) {
        if (outcome == Outcome.UNPROVEN) {
            return tag("unproven", "Unproven");
        }
        return outcome == Outcome.READY && passes ? tag("ok", "Pass") : tag("broken", "Fail");
    }

    private static String tag(String look, String word) {
        return "<span class='tag " + look + "'>" + word + "</span>";
    }
}

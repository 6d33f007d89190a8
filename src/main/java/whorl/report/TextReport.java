package whorl.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import whorl.model.Acceptance;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Framework;
import whorl.model.Gap;
import whorl.model.Outcome;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.model.internal.TokenAudience;
import whorl.report.TerminalText.Style;

/** A report for people at a terminal. */
public final class TextReport {
    private static final int INDENT = 17;

    private TextReport() {}

    public static String write(Report report, boolean colour) {
        TerminalText text = new TerminalText(colour);
        List<BuildCheck> variants = report.builds().stream()
                .filter(build -> build.variant() != null)
                .toList();
        if (variants.size() > 1) {
            variants(text, report, variants);
        }
        for (BuildCheck build : variants.size() > 1
                ? report.builds().stream()
                        .filter(each -> each.variant() == null)
                        .toList()
                : report.builds()) {
            verdict(text, build.outcome(), report.passes(build))
                    .add(Style.BOLD, build.name())
                    .line("  " + (build.variant() == null ? build.title() : build.packageName()) + ", "
                            + (build.framework() == Framework.NATIVE
                                    ? ""
                                    : build.framework().title() + ", ") + Words.of(build.channel()) + " channel: "
                            + Report.tally(build));
            build.chain().forEach(link -> link(text, link));
            text.labelled("  audience", INDENT, TokenAudience.of(build).phrase());
            Source source = build.factsFrom();
            if (source != null) {
                text.labelled("  facts", INDENT, "from " + source.describe(report.time()));
            }
            BuildCheck.Changes changes = build.changes();
            if (changes != null) {
                Report.sentences(changes).forEach(change -> text.labelled("  changes", INDENT, change));
            }
            build.notes().forEach(note -> text.labelled("  note", INDENT, note));
            build.findings().forEach(finding -> finding(text.end(), finding));
            build.gaps().forEach(gap -> gap(text.end(), gap));
            text.end();
        }
        report.general().forEach(finding -> finding(text, finding).end());
        report.notes().forEach(note -> text.labelled("Note", 6, note));
        if (report.outcome() == Outcome.UNPROVEN
                && !report.passes()
                && report.problems().isEmpty()) {
            text.labelled("Note", 6, "No fault was proved, but the check exits with 1 until the above is settled.");
        }
        if (report.builds().size() != 1
                || !report.general().isEmpty()
                || !report.gaps().isEmpty()
                || !report.problems().isEmpty()) {
            verdict(text, report.outcome(), report.passes())
                    .line(report.title() + ": " + report.tally()
                            + (report.problems().isEmpty()
                                    ? ""
                                    : "; " + Texts.count(report.problems().size(), "file") + " could not be read"));
        }
        return text.toString().stripTrailing() + "\n";
    }

    /** A row for each variant, then each cause once. */
    private static void variants(TerminalText text, Report report, List<BuildCheck> checks) {
        Function<BuildCheck, BuildCheck.Variant> variant = check -> requireNonNull(check.variant());
        int names = checks.stream()
                        .mapToInt(check -> variant.apply(check).name().length())
                        .max()
                        .orElse(0)
                + 2;
        int packages = checks.stream()
                        .mapToInt(check -> check.packageName().length())
                        .max()
                        .orElse(0)
                + 2;
        String module = null;
        for (BuildCheck check : checks) {
            if (!variant.apply(check).module().equals(module)) {
                module = variant.apply(check).module();
                text.add(Style.BOLD, module.equals(".") ? "This folder" : module)
                        .line(
                                check.framework() == Framework.NATIVE
                                        ? ""
                                        : "  " + check.framework().title());
            }
            String name = variant.apply(check).name();
            verdict(text.add("  "), check.outcome(), report.passes(check))
                    .add(check.outcome() == Outcome.UNPROVEN ? "" : "    ")
                    .line(name
                            + " ".repeat(names - name.length())
                            + check.packageName()
                            + " ".repeat(packages - check.packageName().length())
                            + Report.tally(check));
        }
        ReportedOnce.findings(checks).stream()
                .sorted(Comparator.comparing(shared -> Outcome.of(List.of(shared.item())) != Outcome.BROKEN))
                .forEach(shared -> finding(text.end(), shared.item(), ReportedOnce.subjects(shared))
                        .labelled("  Variants", INDENT, Texts.list(shared.variantsAmong(checks))));
        for (ReportedOnce<Gap> shared : ReportedOnce.gaps(checks)) {
            gap(text.end(), shared.item());
            text.labelled("  Variants", INDENT, Texts.list(shared.variantsAmong(checks)));
        }
        text.end();
        ReportedOnce.audiences(checks)
                .forEach(shared -> text.labelled(
                        "Token",
                        6,
                        Texts.list(shared.variantsAmong(checks)) + ": its audience is " + shared.item() + "."));
        ReportedOnce.notes(checks)
                .forEach(shared ->
                        text.labelled("Note", 6, Texts.list(shared.variantsAmong(checks)) + ": " + shared.item()));
    }

    private static TerminalText verdict(TerminalText text, Outcome outcome, boolean passes) {
        Style decided = outcome == Outcome.READY && passes ? Style.GREEN : Style.RED;
        Style style = outcome == Outcome.UNPROVEN ? Style.BLUE : decided;
        return text.add(style, Report.headline(outcome, passes)).add("  ");
    }

    private static void gap(TerminalText text, Gap gap) {
        text.add(Style.BLUE, "unproven")
                .add(" ")
                .add(Style.BOLD, Words.of(gap.step()).replace('-', ' '))
                .end()
                .labelled("  Not seen", INDENT, gap.missing())
                .labelled("  Next", INDENT, gap.next());
        if (gap.command() != null) {
            value(text, new Finding.Value("Command", gap.command()));
        }
    }

    private static void link(TerminalText text, BuildCheck.Link link) {
        String step = "  " + Words.of(link.step()).replace('-', ' ');
        String state = Words.of(link.state());
        Style style =
                switch (link.state()) {
                    case OK -> Style.GREEN;
                    case WARNING -> Style.YELLOW;
                    case BROKEN -> Style.RED;
                    case UNCHECKED -> Style.FAINT;
                };
        text.add(Style.FAINT, step + " ".repeat(INDENT - step.length()))
                .add(style, state)
                .line(" ".repeat(11 - state.length()) + link.detail());
    }

    private static TerminalText finding(TerminalText text, Finding finding) {
        return finding(text, finding, List.of(finding.subject()));
    }

    /** A cause that variants share may have a subject for each. */
    private static TerminalText finding(TerminalText text, Finding finding, List<String> subjects) {
        if (finding.accepted() != null) {
            return text.add(Style.FAINT, "accepted ")
                    .add(Style.BOLD, finding.rule().id())
                    .line("  " + finding.subject())
                    .labelled("  Reason", INDENT, finding.accepted());
        }
        boolean unproven = finding.unproven();
        Style bySeverity = finding.severity() == Severity.ERROR ? Style.RED : Style.YELLOW;
        text.add(unproven ? Style.BLUE : bySeverity, unproven ? "unproven" : Words.of(finding.severity()))
                .add(" ")
                .add(Style.BOLD, finding.rule().id())
                .line("  " + RuleTexts.title(finding.rule()));
        if (finding.location() != null) {
            value(text, new Finding.Value("At", finding.location().toString()));
        }
        text.labelled(unproven ? "  Not seen" : "  Cause", INDENT, finding.message());
        Report.inOrder(finding.values()).forEach(value -> value(text, value));
        List<String> steps = Texts.steps(finding.fix());
        String label = unproven ? "  Next" : "  Fix";
        for (int i = 0; i < steps.size(); i++) {
            text.labelled(i == 0 ? label : "", INDENT, (steps.size() > 1 ? (i + 1) + ". " : "") + steps.get(i));
        }
        if (finding.page() != null) {
            text.labelled("  Where", INDENT, finding.page());
        }
        text.labelled("  People see", INDENT, finding.symptom());
        if (Acceptance.isPossibleFor(finding.rule())) {
            // Not wrapped, so that they can be pasted.
            subjects.forEach(subject -> text.add(
                            Style.FAINT,
                            "  To accept" + " ".repeat(INDENT - 11) + "whorl accept "
                                    + finding.rule().id() + " " + Texts.shellWord(subject) + " --reason <why>")
                    .end());
        }
        return text;
    }

    private static void value(TerminalText text, Finding.Value value) {
        text.add(
                Style.FAINT,
                "  " + value.label()
                        + " ".repeat(Math.max(1, INDENT - 2 - value.label().length())));
        List<String> lines = value.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            text.add(i == 0 ? "" : " ".repeat(INDENT))
                    .add(Style.BOLD, lines.get(i))
                    .end();
        }
    }
}

package whorl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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
import whorl.report.internal.Invocation;

/** A report for people at a terminal. */
public final class TextReport {
    private static final int INDENT = 17;

    /** From this many findings of one rule on, a build's short report tells their fix once. */
    private static final int MANY = 4;

    private final Invocation run;
    private final boolean verbose;

    private TextReport(Invocation run, boolean verbose) {
        this.run = run;
        this.verbose = verbose;
    }

    /** Everything, as a saved report has it. */
    public static String write(Report report, boolean colour) {
        return write(report, colour, Invocation.PLAIN, true);
    }

    /** The answer to a run at the terminal. Unless it is verbose, a project folder gets one screen. */
    public static String write(Report report, boolean colour, Invocation run, boolean verbose) {
        Report adapted = new PrintedCommands(run).adapt(report);
        boolean folder =
                !report.builds().isEmpty() && report.builds().stream().allMatch(build -> build.variant() != null);
        return folder && !verbose
                ? ShortReport.write(adapted, run, colour)
                : new TextReport(run, verbose).text(adapted, colour);
    }

    private String text(Report report, boolean colour) {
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
            paragraphs(build.findings()).forEach(like -> paragraph(text.end(), like));
            build.gaps().forEach(gap -> gap(text.end(), gap));
            text.end();
        }
        paragraphs(report.general()).forEach(like -> paragraph(text, like).end());
        notes(report).forEach(note -> text.labelled("Note", 6, note));
        if (report.builds().size() != 1
                || !report.general().isEmpty()
                || !report.gaps().isEmpty()
                || !report.problems().isEmpty()) {
            verdict(text, report.outcome(), report.passes()).line(report.title() + ": " + total(report));
        }
        return text.toString().stripTrailing() + "\n";
    }

    static String total(Report report) {
        return report.tally()
                + (report.problems().isEmpty()
                        ? ""
                        : "; " + Texts.count(report.problems().size(), "file") + " could not be read");
    }

    static List<String> notes(Report report) {
        List<String> notes = new ArrayList<>(report.notes());
        if (report.outcome() == Outcome.UNPROVEN
                && !report.passes()
                && report.problems().isEmpty()) {
            notes.add("No fault was proved, but the check exits with 1 until the above is settled.");
        }
        return notes;
    }

    /** Each finding by itself, but many of one kind together. */
    private List<List<Finding>> paragraphs(List<Finding> findings) {
        if (verbose) {
            return findings.stream().map(List::of).toList();
        }
        Map<Object, List<Finding>> kinds = new LinkedHashMap<>();
        findings.forEach(finding -> kinds.computeIfAbsent(
                        Arrays.asList(finding.rule(), finding.severity(), finding.unproven(), finding.accepted()),
                        key -> new ArrayList<>())
                .add(finding));
        return kinds.values().stream()
                .flatMap(kind -> kind.size() >= MANY && kind.get(0).accepted() == null
                        ? Stream.of(kind)
                        : kind.stream().map(List::of))
                .toList();
    }

    private TerminalText paragraph(TerminalText text, List<Finding> kind) {
        if (kind.size() == 1) {
            return finding(text, kind.get(0));
        }
        heading(text, kind.get(0));
        Set<String> said = new HashSet<>();
        for (LikeFindings like : LikeFindings.of(kind.stream()
                .map(finding -> new ReportedOnce<>(finding, List.of()))
                .toList())) {
            Finding first = like.first();
            text.labelled(
                    first.unproven() ? "  Not seen" : "  Cause",
                    INDENT,
                    first.message() + (first.location() == null ? "" : " (" + first.location() + ")"));
            if (!like.others().isEmpty()) {
                text.labelled("  Also", INDENT, String.join(", ", like.others()));
            }
            Report.inOrder(first.values()).forEach(value -> value(text, value, INDENT));
            if (said.add(first.fix())) {
                text.labelled(first.unproven() ? "  Next" : "  Fix", INDENT, first.fix());
            }
        }
        return text.labelled("  People see", INDENT, kind.get(0).symptom())
                .labelled("  Details", INDENT, "Add --verbose for each of the " + kind.size() + " in full.");
    }

    /** A row for each variant, then each cause once. */
    private void variants(TerminalText text, Report report, List<BuildCheck> checks) {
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

    static TerminalText verdict(TerminalText text, Outcome outcome, boolean passes) {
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
            value(text, new Finding.Value("Command", gap.command()), INDENT);
        }
    }

    static void link(TerminalText text, BuildCheck.Link link) {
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

    private TerminalText finding(TerminalText text, Finding finding) {
        return finding(text, finding, List.of(finding.subject()));
    }

    /** A cause that variants share may have a subject for each. */
    private TerminalText finding(TerminalText text, Finding finding, List<String> subjects) {
        if (finding.accepted() != null) {
            return heading(text, finding).labelled("  Reason", INDENT, finding.accepted());
        }
        boolean unproven = finding.unproven();
        heading(text, finding);
        if (finding.location() != null) {
            value(text, new Finding.Value("At", finding.location().toString()), INDENT);
        }
        text.labelled(unproven ? "  Not seen" : "  Cause", INDENT, finding.message());
        Report.inOrder(finding.values()).forEach(value -> value(text, value, INDENT));
        List<String> steps = Texts.steps(finding.fix());
        String label = unproven ? "  Next" : "  Fix";
        for (int i = 0; i < steps.size(); i++) {
            text.labelled(i == 0 ? label : "", INDENT, (steps.size() > 1 ? (i + 1) + ". " : "") + steps.get(i));
        }
        if (finding.page() != null) {
            text.labelled("  Where", INDENT, finding.page());
        }
        text.labelled("  People see", INDENT, finding.symptom());
        if (run.stored() && Acceptance.isPossibleFor(finding.rule())) {
            // Not wrapped, so that they can be pasted.
            subjects.forEach(subject -> text.add(
                            Style.FAINT,
                            "  To accept" + " ".repeat(INDENT - 11) + "whorl accept "
                                    + finding.rule().id() + " " + Texts.shellWord(subject)
                                    + " --reason \"Known and intended\"")
                    .end());
        }
        return text;
    }

    static TerminalText heading(TerminalText text, Finding finding) {
        if (finding.accepted() != null) {
            return text.add(Style.FAINT, "accepted ")
                    .add(Style.BOLD, finding.rule().id())
                    .line("  " + finding.subject());
        }
        boolean unproven = finding.unproven();
        Style bySeverity = finding.severity() == Severity.ERROR ? Style.RED : Style.YELLOW;
        return text.add(unproven ? Style.BLUE : bySeverity, unproven ? "unproven" : Words.of(finding.severity()))
                .add(" ")
                .add(Style.BOLD, finding.rule().id())
                .line("  " + RuleTexts.title(finding.rule()));
    }

    static void value(TerminalText text, Finding.Value value, int indent) {
        text.add(
                Style.FAINT,
                "  " + value.label()
                        + " ".repeat(Math.max(1, indent - 2 - value.label().length())));
        List<String> lines = value.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            text.add(i == 0 ? "" : " ".repeat(indent))
                    .add(Style.BOLD, lines.get(i))
                    .end();
        }
    }
}

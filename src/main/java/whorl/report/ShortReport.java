package whorl.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.report.internal.Invocation;

/** The answer for a project folder on one screen: the outcome, what holds, the faults, what is missing, one step. */
final class ShortReport {
    private static final int MOST_LINES = 60;
    private static final int INDENT = 10;

    private static final Set<Rule> FIXABLE = EnumSet.of(
            Rule.WEB_CLIENT_WRONG_TYPE,
            Rule.WEB_CLIENT_WRONG_PROJECT,
            Rule.IOS_CLIENT_MISMATCH,
            Rule.URL_SCHEME_MISSING,
            Rule.SIGN_IN_NOT_SET_UP,
            Rule.ASSETLINKS_FINGERPRINT_MISSING,
            Rule.ASSETLINKS_APP_MISSING,
            Rule.HOST_NOT_CLAIMED);

    private final Report report;
    private final Invocation run;
    private final TerminalText text;
    private final VariantSummary variants;
    private final List<LikeFindings> findings;

    /** The most causes that are spelt out for one rule. */
    private final int limit;

    private ShortReport(Report report, Invocation run, boolean colour, int limit) {
        this.report = report;
        this.run = run;
        this.text = new TerminalText(colour);
        this.variants = new VariantSummary(report);
        this.limit = limit;
        this.findings = LikeFindings.of(Stream.concat(
                        ReportedOnce.findings(report.builds()).stream(),
                        report.general().stream().map(finding -> new ReportedOnce<>(finding, report.builds())))
                .toList());
    }

    static String write(Report report, Invocation run, boolean colour) {
        String answer = "";
        for (int limit : new int[] {8, 4, 2, 1}) {
            answer = new ShortReport(report, run, colour, limit).write();
            if (answer.lines().count() <= MOST_LINES) {
                break;
            }
        }
        return answer;
    }

    private String write() {
        TextReport.verdict(text, report.outcome(), report.passes())
                .line(Texts.count(report.builds().size(), "variant") + ": " + TextReport.total(report));
        variants.rows(text, 4 * limit);
        variants.verified(text, limit);
        faults();
        Missing missing = new Missing(
                findings.stream().filter(like -> isMissing(like.first())).toList(), report, variants);
        missing.list(text, limit);
        text.end();
        notes();
        missing.nextStep(text, run);
        text.labelled("Details", INDENT, "Add --verbose for every variant and finding in full.");
        return text.toString();
    }

    private static boolean isMissing(Finding finding) {
        return finding.unproven() && finding.accepted() == null;
    }

    private void faults() {
        Map<Object, List<LikeFindings>> kinds = new LinkedHashMap<>();
        findings.stream()
                .filter(like -> !isMissing(like.first()))
                .sorted(Comparator.comparing(like -> !like.first().blocks(false)))
                .forEach(like -> kinds.computeIfAbsent(
                                Arrays.asList(
                                        like.first().rule(),
                                        like.first().severity(),
                                        like.first().accepted()),
                                key -> new ArrayList<>())
                        .add(like));
        kinds.values().forEach(this::fault);
    }

    private void fault(List<LikeFindings> kind) {
        Finding first = kind.get(0).first();
        if (limit > 1) {
            text.end();
        }
        TextReport.heading(text, first);
        if (first.accepted() != null) {
            text.labelled("  Reason", INDENT, first.accepted());
            return;
        }
        Set<String> said = new HashSet<>();
        kind.stream().limit(limit).forEach(like -> cause(like, said));
        if (kind.size() > limit) {
            text.labelled(
                    "  Also",
                    INDENT,
                    Texts.list(kind.stream()
                            .skip(limit)
                            .map(like -> Objects.toString(
                                    like.first().location(), like.first().subject()))
                            .distinct()
                            .toList()));
        }
        // An app that names no iOS client has no scheme that is the right one yet.
        boolean lacksClient = first.rule() == Rule.URL_SCHEME_MISSING
                && first.value(ValueKind.IOS_CLIENT_ID).isPresent();
        if (FIXABLE.contains(first.rule()) && !lacksClient && !run.inputs().isEmpty()) {
            TextReport.value(text, new Finding.Value("Run", run.command("fix")), INDENT);
        }
    }

    private void cause(LikeFindings like, Set<String> said) {
        Finding finding = like.first();
        String names = variants.names(like.checks());
        String where = Stream.of(Objects.toString(finding.location(), ""), names.isEmpty() ? "" : "in " + names)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        if (!where.isEmpty()) {
            text.labelled("  At", INDENT, where);
        }
        text.labelled("  Cause", INDENT, finding.message());
        if (!like.others().isEmpty()) {
            text.labelled("  Also", INDENT, Texts.list(like.others()));
        }
        Report.inOrder(finding.values()).forEach(value -> TextReport.value(text, value, INDENT));
        String fix = finding.fix() + (finding.page() == null ? "" : " " + finding.page());
        if (said.add(fix)) {
            text.labelled("  Fix", INDENT, fix);
        }
    }

    private void notes() {
        List<ReportedOnce<String>> own = ReportedOnce.notes(report.builds());
        own.stream()
                .limit(limit)
                .forEach(shared -> text.labelled("Note", INDENT, variants.about(shared.checks(), shared.item())));
        if (own.size() > limit) {
            text.labelled("Note", INDENT, "And " + Texts.count(own.size() - limit, "more note") + ".");
        }
        report.builds().stream()
                .flatMap(check -> Stream.ofNullable(check.changes()))
                .flatMap(changes -> Report.sentences(changes).stream())
                .distinct()
                .forEach(change -> text.labelled("Changes", INDENT, change));
        List<String> notes = TextReport.notes(report);
        if (!notes.isEmpty()) {
            text.labelled("Note", INDENT, String.join(" ", notes));
        }
    }
}

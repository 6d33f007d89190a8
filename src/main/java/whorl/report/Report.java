package whorl.report;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Outcome;
import whorl.model.Severity;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.Words;
import whorl.model.internal.Secrets;

/**
 * All that one run found.
 *
 * @param general findings that belong to no single build
 * @param problems inputs that could not be read; with any, the run cannot pass
 * @param strict whether warnings fail it too
 * @param requireProof whether an unproven outcome does
 * @param gaps what could not be checked, where that belongs to no single build
 * @param files those that were read, for formats in which every finding needs one
 */
@RecordBuilder
public record Report(
        String title,
        List<BuildCheck> builds,
        List<Finding> general,
        List<String> notes,
        List<String> problems,
        boolean strict,
        Instant time,
        boolean requireProof,
        List<Gap> gaps,
        List<String> files) {
    /** Every format and the window show a report, so its secrets are masked here. */
    public Report {
        builds = Secrets.maskAll(builds);
        general = Secrets.maskAll(general);
        notes = Secrets.maskAll(notes);
        problems = Secrets.maskAll(problems);
        gaps = Secrets.maskAll(gaps);
    }

    /** Starts one that lets warnings and unproven outcomes pass. */
    public static ReportBuilder titled(String title, Instant time) {
        return ReportBuilder.builder().title(title).time(time);
    }

    /** @deprecated use {@link #titled} */
    @Deprecated
    public Report(
            String title,
            List<BuildCheck> builds,
            List<Finding> general,
            List<String> notes,
            List<String> problems,
            boolean strict,
            Instant time) {
        this(title, builds, general, notes, problems, strict, time, false, List.of(), List.of());
    }

    public Report withFiles(List<String> read) {
        return ReportBuilder.builder(this).files(read).build();
    }

    public Report withGaps(List<Gap> unseen) {
        return ReportBuilder.builder(this).gaps(unseen).build();
    }

    /** The worst of all. A file that could not be read leaves it unproven. */
    public Outcome outcome() {
        return builds.stream()
                .map(BuildCheck::outcome)
                .reduce(
                        Outcome.of(general)
                                .worse(problems.isEmpty() && gaps.isEmpty() ? Outcome.READY : Outcome.UNPROVEN),
                        Outcome::worse);
    }

    public boolean passes(BuildCheck build) {
        return passes(build.findings()) && (!requireProof || build.outcome() == Outcome.READY);
    }

    public List<Finding> findings() {
        return Stream.concat(ReportedOnce.findings(builds).stream().map(ReportedOnce::item), general.stream())
                .toList();
    }

    public boolean passes() {
        return problems.isEmpty() && passes(findings()) && (!requireProof || outcome() == Outcome.READY);
    }

    public boolean passes(List<Finding> findings) {
        return findings.stream().noneMatch(finding -> finding.blocks(strict));
    }

    /** The word that heads a result. With {@code --strict}, a ready build can still fail. */
    static String headline(Outcome outcome, boolean passes) {
        if (outcome == Outcome.UNPROVEN) {
            return "UNPROVEN";
        }
        return outcome == Outcome.READY && passes ? "PASS" : "FAIL";
    }

    /** The wrong value first, so that it stands next to the right one. */
    static List<Finding.Value> inOrder(List<Finding.Value> values) {
        Finding.Value wrong = values.stream()
                .filter(value -> value.is(ValueKind.WRONG))
                .findFirst()
                .orElse(null);
        if (wrong == null) {
            return values;
        }
        List<Finding.Value> ordered = new ArrayList<>(values);
        ordered.remove(wrong);
        Finding.Value right = ordered.remove(0);
        ordered.addAll(0, List.of(wrong, new Finding.Value("Needs", right.text())));
        return ordered;
    }

    /** "1 error, 2 warnings", or "no findings". */
    public static String tally(List<Finding> findings) {
        return tally(findings, 0);
    }

    public static String tally(BuildCheck build) {
        return tally(build.findings(), build.gaps().size());
    }

    String tally() {
        return tally(findings(), ReportedOnce.gaps(builds).size() + gaps.size());
    }

    private static String tally(List<Finding> findings, int gaps) {
        List<String> parts = new ArrayList<>();
        List<Finding> open =
                findings.stream().filter(finding -> finding.accepted() == null).toList();
        for (Severity severity : Severity.values()) {
            long count = open.stream()
                    .filter(finding -> finding.severity() == severity && !finding.unproven())
                    .count();
            if (count > 0) {
                parts.add(Texts.count(count, Words.of(severity)));
            }
        }
        long unseen = gaps + open.stream().filter(Finding::unproven).count();
        if (unseen > 0) {
            parts.add(Texts.count(unseen, "thing") + " not seen");
        }
        long accepted =
                findings.stream().filter(finding -> finding.accepted() != null).count();
        if (accepted > 0) {
            parts.add(accepted + " accepted");
        }
        return parts.isEmpty() ? "no findings" : String.join(", ", parts);
    }

    static String plain(Gap gap) {
        return gap.missing() + "\nNext: " + gap.next() + (gap.command() == null ? "" : "\nCommand: " + gap.command());
    }

    /** A whole finding as plain lines, for formats that have one field for it. */
    static String plain(Finding finding) {
        return finding.message() + (finding.location() == null ? "" : "\nAt: " + finding.location()) + "\nPeople see: "
                + finding.symptom() + "\nFix: " + finding.fix()
                + finding.values().stream()
                        .map(value -> "\n" + value.label() + ": " + value.text())
                        .collect(joining()) + (finding.page() == null ? "" : "\nWhere: " + finding.page())
                + (finding.accepted() == null ? "" : "\nAccepted: " + finding.accepted());
    }

    /** The same findings under other terms for failing. */
    public Report failing(boolean onWarnings, boolean unlessProved) {
        return ReportBuilder.builder(this)
                .strict(onWarnings)
                .requireProof(unlessProved)
                .build();
    }

    /** Never empty. */
    public static List<String> sentences(BuildCheck.Changes changes) {
        return changes.items().isEmpty()
                ? List.of("Signer, project, client IDs, hosts and schemes are as in " + changes.since() + ".")
                : changes.items();
    }
}

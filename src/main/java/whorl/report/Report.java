package whorl.report;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Severity;
import whorl.model.Texts;
import whorl.model.Words;

/**
 * All that one run found.
 *
 * @param general findings that belong to no single build
 * @param problems inputs that could not be read; with any, the run cannot pass
 * @param strict whether warnings fail it too
 */
public record Report(
        String title,
        List<BuildCheck> builds,
        List<Finding> general,
        List<String> notes,
        List<String> problems,
        boolean strict,
        Instant time) {
    public List<Finding> findings() {
        return Stream.concat(builds.stream().flatMap(build -> build.findings().stream()), general.stream())
                .toList();
    }

    public boolean passes() {
        return problems.isEmpty() && passes(findings());
    }

    public boolean passes(List<Finding> findings) {
        return findings.stream().noneMatch(finding -> finding.blocks(strict));
    }

    /** "1 error, 2 warnings", or "no findings". */
    public static String tally(List<Finding> findings) {
        List<String> parts = new ArrayList<>();
        for (Severity severity : Severity.values()) {
            long count = findings.stream()
                    .filter(finding -> finding.severity() == severity && finding.accepted() == null)
                    .count();
            if (count > 0) {
                parts.add(Texts.count(count, Words.of(severity)));
            }
        }
        long accepted =
                findings.stream().filter(finding -> finding.accepted() != null).count();
        if (accepted > 0) {
            parts.add(accepted + " accepted");
        }
        return parts.isEmpty() ? "no findings" : String.join(", ", parts);
    }

    /** A whole finding as plain lines, for formats that have one field for it. */
    static String plain(Finding finding) {
        return finding.message() + "\nPeople see: " + finding.symptom() + "\nFix: " + finding.fix()
                + finding.values().stream()
                        .map(value -> "\n" + value.label() + ": " + value.text())
                        .collect(joining()) + (finding.page() == null ? "" : "\nWhere: " + finding.page())
                + (finding.accepted() == null ? "" : "\nAccepted: " + finding.accepted());
    }
}

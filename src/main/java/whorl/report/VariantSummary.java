package whorl.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Framework;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.model.internal.TokenAudience;

/** The head of a short report: like variants in one row, and what was verified of them. */
final class VariantSummary {
    private static final int ROW = 12;

    private final Report report;
    private final List<BuildCheck> checks;

    VariantSummary(Report report) {
        this.report = report;
        this.checks = report.builds();
    }

    /** The names of some of the variants, or nothing if they are all. */
    String names(List<BuildCheck> some) {
        return Set.copyOf(some).size() == checks.size() ? "" : few(new ReportedOnce<>("", some).variantsAmong(checks));
    }

    private static String few(List<String> names) {
        return names.size() <= 4
                ? Texts.list(names)
                : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
    }

    void rows(TerminalText text, int limit) {
        Map<Object, List<BuildCheck>> rows = new LinkedHashMap<>();
        checks.stream()
                .sorted(Comparator.comparing(BuildCheck::outcome).reversed())
                .forEach(check -> rows.computeIfAbsent(
                                List.of(variant(check).module(), headline(check)), key -> new ArrayList<>())
                        .add(check));
        rows.values().stream().limit(limit).forEach(row -> text.labelled("  " + headline(row.get(0)), ROW, row(row)));
        if (rows.size() > limit) {
            text.labelled("", ROW, "and " + Texts.count(rows.size() - limit, "more row"));
        }
    }

    private String headline(BuildCheck check) {
        return Report.headline(check.outcome(), report.passes(check));
    }

    private static String row(List<BuildCheck> row) {
        BuildCheck first = row.get(0);
        String module = variant(first).module();
        return (module.equals(".") ? "" : module + " ")
                + few(row.stream().map(VariantSummary::withChannel).toList()) + ": "
                + Texts.list(
                        row.stream().map(BuildCheck::packageName).distinct().toList())
                + (first.framework() == Framework.NATIVE
                        ? ""
                        : ", " + first.framework().title())
                + (row.size() == 1 ? ", " + Words.of(first.channel()) + " channel" : "");
    }

    private static String withChannel(BuildCheck check) {
        return variant(check).name() + (check.channel() == Channel.PLAY ? " (play)" : "");
    }

    private static BuildCheck.Variant variant(BuildCheck check) {
        return requireNonNull(check.variant());
    }

    void verified(TerminalText text, int limit) {
        if (checks.size() == 1) {
            checks.get(0).chain().forEach(link -> TextReport.link(text, link));
        } else {
            byText(VariantSummary::holding).stream().limit(limit).forEach(line -> text.labelled("Verified", 10, line));
        }
        byText(VariantSummary::audience).stream().limit(limit).forEach(line -> text.labelled("Token", 10, line));
    }

    /** Each text once, after the variants that have it. */
    private List<String> byText(Function<BuildCheck, String> words) {
        Map<String, List<BuildCheck>> groups = new LinkedHashMap<>();
        checks.forEach(check -> groups.computeIfAbsent(words.apply(check), key -> new ArrayList<>())
                .add(check));
        groups.remove("");
        return groups.entrySet().stream()
                .map(group -> about(group.getValue(), group.getKey()))
                .toList();
    }

    /** A text after the names of the variants that it holds for. */
    String about(List<BuildCheck> some, String words) {
        String names = names(some);
        return names.isEmpty() ? words : names + ": " + words;
    }

    /** The row has the package, so the first link is left out. */
    private static String holding(BuildCheck check) {
        return check.chain().stream()
                .filter(link -> link.state() == BuildCheck.State.OK && link.step() != BuildCheck.Step.BUILD)
                .map(link -> Words.of(link.step()).replace('-', ' ') + " " + link.detail())
                .collect(Collectors.joining("; "));
    }

    private static String audience(BuildCheck check) {
        TokenAudience audience = TokenAudience.of(check);
        return audience.isKnown() ? "its audience is " + audience.phrase() : "";
    }
}

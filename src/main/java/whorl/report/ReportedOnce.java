package whorl.report;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.internal.TokenAudience;

/** A finding, gap or note, with the checks that have it. A cause that several variants share is reported once. */
record ReportedOnce<T>(T item, List<BuildCheck> checks) {
    static List<ReportedOnce<Finding>> findings(List<BuildCheck> checks) {
        return of(checks, BuildCheck::findings, ReportedOnce::cause);
    }

    /** The subjects that a shared finding has in its checks. */
    static List<String> subjects(ReportedOnce<Finding> shared) {
        return shared.checks.stream()
                .flatMap(check -> check.findings().stream())
                .filter(finding -> cause(finding).equals(cause(shared.item)))
                .map(Finding::subject)
                .distinct()
                .toList();
    }

    private static Object cause(Finding finding) {
        return Arrays.asList(
                finding.rule(),
                finding.severity(),
                finding.unproven(),
                finding.unproven() ? null : finding.location(),
                finding.message(),
                finding.fix().replaceAll(":[0-9]+", ""), // the same fix, at whichever line
                finding.values(),
                finding.accepted());
    }

    static List<ReportedOnce<Gap>> gaps(List<BuildCheck> checks) {
        return of(checks, BuildCheck::gaps, Gap::missing);
    }

    static List<ReportedOnce<String>> audiences(List<BuildCheck> checks) {
        return of(checks, check -> List.of(TokenAudience.of(check).phrase()), phrase -> phrase);
    }

    static List<ReportedOnce<String>> notes(List<BuildCheck> checks) {
        return of(checks, BuildCheck::notes, note -> note);
    }

    private static <T> List<ReportedOnce<T>> of(
            List<BuildCheck> checks, Function<BuildCheck, List<T>> items, Function<T, Object> cause) {
        Map<Object, ReportedOnce<T>> byCause = new LinkedHashMap<>();
        for (BuildCheck check : checks) {
            for (T item : items.apply(check)) {
                byCause.computeIfAbsent(
                                check.variant() == null ? new Object() : cause.apply(item),
                                key -> new ReportedOnce<>(item, new ArrayList<>()))
                        .checks
                        .add(check);
            }
        }
        return List.copyOf(byCause.values());
    }

    /** The names of the variants; none for a build. */
    List<String> variants() {
        return variantsOf(checks).map(BuildCheck.Variant::name).distinct().toList();
    }

    private static Stream<BuildCheck.Variant> variantsOf(List<BuildCheck> checks) {
        return checks.stream().flatMap(check -> Stream.ofNullable(check.variant()));
    }

    /** As {@link #variants}, each with its app's name where another app has a variant of that name without the item. */
    List<String> variantsAmong(List<BuildCheck> all) {
        Set<BuildCheck.Variant> own = variantsOf(checks).collect(toCollection(LinkedHashSet::new));
        Set<String> ambiguous = variantsOf(all)
                .filter(variant -> !own.contains(variant))
                .map(BuildCheck.Variant::name)
                .collect(toSet());
        return own.stream()
                .map(variant ->
                        ambiguous.contains(variant.name()) ? appName(variant) + " " + variant.name() : variant.name())
                .distinct()
                .toList();
    }

    private String appName(BuildCheck.Variant variant) {
        String module = variant.module();
        return module.contains(".xcodeproj:")
                ? module.substring(module.lastIndexOf(':') + 1)
                : module.replace(file() + File.separator, "");
    }

    String file() {
        return checks.get(0).file();
    }
}

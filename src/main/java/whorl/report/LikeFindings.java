package whorl.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Location;

/** Findings of one rule that say the same of different hosts or packages. The first speaks for all. */
record LikeFindings(List<ReportedOnce<Finding>> members) {
    static List<LikeFindings> of(List<ReportedOnce<Finding>> findings) {
        Map<Object, List<ReportedOnce<Finding>>> groups = new LinkedHashMap<>();
        findings.forEach(shared -> groups.computeIfAbsent(likeness(shared), key -> new ArrayList<>())
                .add(shared));
        return groups.values().stream().map(LikeFindings::new).toList();
    }

    private static Object likeness(ReportedOnce<Finding> shared) {
        Finding finding = shared.item();
        String name = name(shared);
        return Arrays.asList(
                finding.rule(),
                finding.severity(),
                finding.unproven(),
                finding.accepted(),
                finding.message().replace(name, ""),
                finding.values().stream()
                        .map(value -> value.text().replace(name, ""))
                        .toList());
    }

    /** A subject starts with its host or package. */
    private static String name(ReportedOnce<Finding> shared) {
        return shared.item().subject().split(" ", 2)[0];
    }

    Finding first() {
        return members.get(0).item();
    }

    /** The hosts or packages of the others, each with its place where that is another. */
    List<String> others() {
        return members.stream()
                .skip(1)
                .map(shared -> {
                    Location place = shared.item().location();
                    return place == null || place.equals(first().location())
                            ? name(shared)
                            : name(shared) + " (" + place + ")";
                })
                .filter(other -> !other.equals(name(members.get(0))))
                .distinct()
                .toList();
    }

    List<BuildCheck> checks() {
        return members.stream().flatMap(shared -> shared.checks().stream()).toList();
    }
}

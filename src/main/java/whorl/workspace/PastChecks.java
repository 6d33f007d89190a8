package whorl.workspace;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.io.Json;
import whorl.model.BuildCheck;
import whorl.model.Gap;
import whorl.model.Registry;
import whorl.model.ReleaseSummary;
import whorl.model.internal.Secrets;
import whorl.report.JsonReport;
import whorl.store.RegistryStore;

/** The stored checks. One whose facts have changed since says so, and is never ready. */
public final class PastChecks {
    private static final String DIGEST = "factsDigest";
    private static final Gap OUT_OF_DATE = new Gap(
            BuildCheck.Step.BUILD,
            "The registry has changed since this check, so its verdict is out of date.",
            "Check the build again.");

    private final RegistryStore store;
    private final FactStore facts;
    private FactDigests digests = new FactDigests(Registry.EMPTY);

    PastChecks(RegistryStore store, FactStore facts) {
        this.facts = facts;
        this.store = store;
    }

    public static boolean isOutOfDate(BuildCheck check) {
        return check.gaps().contains(OUT_OF_DATE);
    }

    public static BuildCheck outOfDate(BuildCheck check) {
        return isOutOfDate(check) ? check : check.with(List.of(), List.of(OUT_OF_DATE));
    }

    /** Newest first. */
    List<BuildCheck> all() {
        List<String> reports = store.checks();
        if (reports.isEmpty()) {
            return List.of();
        }
        FactDigests now = digestsOf(facts.registry());
        return reports.stream()
                .map(report -> {
                    BuildCheck check = JsonReport.restore(report);
                    boolean current =
                            now.of(check).equals(Json.parse(report).get(DIGEST).optionalText());
                    return current ? check : outOfDate(check);
                })
                .toList();
    }

    void add(List<BuildCheck> checks, Registry judgedBy) {
        store.addChecks(checks.stream().map(check -> stored(check, judgedBy)).toList());
    }

    /** Puts a verdict in the place of the newest check of that build and channel, if there is one. */
    void revise(BuildCheck check, Registry judgedBy) {
        store.checks().stream()
                .filter(report -> sameSubject(JsonReport.restore(report), check))
                .findFirst()
                .ifPresent(report -> store.replaceCheck(report, stored(check, judgedBy)));
    }

    public void remove(List<BuildCheck> checks) {
        store.removeChecks(store.checks().stream()
                .filter(report -> {
                    BuildCheck kept = JsonReport.restore(report);
                    return checks.stream()
                            .anyMatch(check -> check.time().equals(kept.time()) && sameSubject(kept, check));
                })
                .toList());
    }

    private static boolean sameSubject(BuildCheck kept, BuildCheck check) {
        return kept.channel() == check.channel()
                && kept.version().equals(check.version())
                && stamp(kept).equals(stamp(check))
                && kept.file().equals(fullPath(check));
    }

    private static Optional<String> stamp(BuildCheck check) {
        return Optional.ofNullable(check.summary()).map(ReleaseSummary::fileStamp);
    }

    private String stored(BuildCheck check, Registry judgedBy) {
        BuildCheck kept = Secrets.maskAll(List.of(check)).get(0).withFile(fullPath(check));
        return JsonReport.store(kept, Map.of(DIGEST, digestsOf(judgedBy).of(kept)));
    }

    /** So that it can be checked again from any folder. */
    private static String fullPath(BuildCheck check) {
        return new File(check.file()).getAbsolutePath();
    }

    private synchronized FactDigests digestsOf(Registry registry) {
        if (!digests.isOf(registry)) {
            digests = new FactDigests(registry);
        }
        return digests;
    }
}

package whorl.workspace;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.model.Acceptance;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.FactKind;
import whorl.model.KeyNote;
import whorl.model.RecordedRelease;
import whorl.model.Registry;

/** Sums up the facts that a verdict can rest on, so that a stored one can tell when they have changed. */
final class FactDigests {
    private static final Set<FactKind> NO_BEARING =
            EnumSet.of(FactKind.LOGO, FactKind.SAVED_LINK, FactKind.LINK_ORDER, FactKind.RELEASE, FactKind.KEY_NOTE);

    private final Registry registry;
    private final Map<String, Long> ofProjects = new HashMap<>();
    private final Supplier<Map<String, List<Entry>>> byProject;

    FactDigests(Registry registry) {
        this.registry = registry;
        byProject = Suppliers.memoize(() -> registry.entries().stream()
                .filter(entry -> !NO_BEARING.contains(entry.fact().kind()) && !(entry.fact() instanceof Acceptance))
                .collect(Collectors.groupingBy(entry -> entry.fact().project())));
    }

    boolean isOf(Registry other) {
        return registry.equals(other);
    }

    /** It errs on the wide side: any fact of a project that holds the app, or a client that it names, counts. */
    synchronized String of(BuildCheck check) {
        Stream<String> projects = Streams.concat(
                registry.appsNamed(check.platform(), check.packageName()).stream()
                        .map(App::project),
                registry.registrationsOf(check.packageName()).stream()
                        .map(each -> each.evidence().fact().project()),
                check.clientIds().stream()
                        .flatMap(id -> registry.client(id.id()).stream())
                        .map(Client::project));
        Stream<String> others = Streams.concat(
                registry.entries(FactKind.ACCEPTANCE).stream()
                        .map(entry -> (Acceptance) entry.fact())
                        .filter(each -> check.findings().stream().anyMatch(finding -> finding.rule() == each.rule()))
                        .map(Acceptance::ref),
                retirements(),
                Releases.newest(registry, check).map(RecordedRelease::fileHash).stream());
        return Long.toHexString(projects.distinct().mapToLong(this::ofProject).sum()
                + others.mapToLong(FactDigests::hash).sum());
    }

    /** All of them, since a stored check does not name the upload key that signed a bundle. */
    private Stream<String> retirements() {
        return registry.entries(FactKind.KEY_NOTE).stream()
                .map(entry -> (KeyNote) entry.fact())
                .filter(note -> note.retired() != null)
                .map(KeyNote::ref);
    }

    /** A source's kind says whether its list was complete; its date changes no verdict. */
    private long ofProject(String project) {
        return ofProjects.computeIfAbsent(
                project,
                id -> byProject.get().getOrDefault(id, List.of()).stream()
                        .mapToLong(entry -> hash(entry.source().kind() + Json.compact(FactJson.write(entry.fact()))))
                        .sum());
    }

    private static long hash(String text) {
        return Hashing.farmHashFingerprint64().hashUnencodedChars(text).asLong();
    }
}

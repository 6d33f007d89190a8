package whorl.check.internal.audit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;

public final class DuplicateRegistration implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        return registry.appsOf(project.id()).stream()
                .filter(app -> app.platform() == Platform.ANDROID
                        && registry.appsNamed(Platform.ANDROID, app.id()).size() > 1)
                .flatMap(app -> of(app, registry).stream())
                .toList();
    }

    public static List<Finding> of(App app, Registry registry) {
        Map<Fingerprint, Set<String>> holders = new TreeMap<>();
        registry.registrationsOf(app.id())
                .forEach(known -> holders.computeIfAbsent(known.pair().sha1(), sha1 -> new TreeSet<>())
                        .add(known.pair().project()));
        return holders.entrySet().stream()
                .filter(held -> held.getValue().size() > 1 && held.getValue().contains(app.project()))
                .map(held -> new Finding(
                                Rule.DUPLICATE_REGISTRATION,
                                app.id() + " " + held.getKey(),
                                "The projects " + Texts.list(held.getValue()) + " each claim " + app.id()
                                        + " with the SHA-1 " + held.getKey() + ". Google lets only one hold a pair.",
                                "Sign-in works with one of these projects and fails with"
                                        + " DEVELOPER_ERROR (code 10) with the rest.",
                                "See which project has the Android client, and remove the stale"
                                        + " record from the other."
                                        + " To use both, give one of them its own applicationIdSuffix or"
                                        + " signing key.")
                        .with(ValueKind.SHA1, held.getKey()))
                .toList();
    }
}

package whorl.check;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.Fingerprint;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;

/** Android apps by keys: for each pair, whether Google knows it and whether the API key lets it in. */
public record Matrix(List<App> apps, List<Column> columns, Registry registry) {
    /** A key that some app holds or is registered with. */
    public record Column(
            @Nullable Fingerprint sha1,
            @Nullable Fingerprint sha256,
            @Nullable String name) {
        public Fingerprint fingerprint() {
            return requireNonNull(sha1 != null ? sha1 : sha256);
        }
    }

    /** What the records say to a question. */
    public enum Answer {
        YES,
        NO,
        UNKNOWN
    }

    /** One app with one key. */
    public record Cell(Set<Role> roles, boolean registered, Answer apiKey) {
        public boolean used() {
            return registered || !roles.isEmpty();
        }
    }

    public static Matrix of(List<Project> projects, Registry registry) {
        List<App> apps = projects.stream()
                .flatMap(project -> registry.appsOf(project.id()).stream())
                .filter(app -> app.platform() == Platform.ANDROID)
                .toList();
        return new Matrix(apps, columns(apps, registry), registry);
    }

    /** The keys that one app holds or is registered with. */
    public List<Column> keysOf(App app) {
        return columns(List.of(app), registry);
    }

    private static List<Column> columns(List<App> apps, Registry registry) {
        Map<Fingerprint, Column> columns = new LinkedHashMap<>();
        apps.forEach(app -> registry.keysOf(app.id()).stream()
                .sorted(Comparator.comparing(key -> key.role() == Role.DEBUG))
                .forEach(key -> columns.merge(
                        key.fingerprint(),
                        new Column(key.sha1(), key.sha256(), key.name()),
                        (first, next) -> first.sha256() == null ? next : first)));
        apps.forEach(app -> registry.registrationsOf(app.id())
                .forEach(known -> columns.putIfAbsent(
                        known.pair().sha1(), new Column(known.pair().sha1(), null, null))));
        return List.copyOf(columns.values());
    }

    public Cell cell(App app, Column column) {
        Set<Role> roles = registry.rolesOf(app.id(), column.sha1(), column.sha256());
        Fingerprint sha1 = column.sha1();
        if (sha1 == null) {
            return new Cell(roles, false, Answer.UNKNOWN);
        }
        List<ApiKey> keys = registry.apiKeysOf(app).stream()
                .filter(key -> key.restriction() != ApiKey.Restriction.UNKNOWN)
                .toList();
        Answer apiKey = Answer.UNKNOWN;
        if (!keys.isEmpty()) {
            apiKey = keys.stream().anyMatch(key -> key.blocks(app.id(), sha1)) ? Answer.NO : Answer.YES;
        }
        return new Cell(
                roles,
                registry.registrationsOf(app.id(), sha1).stream()
                        .anyMatch(known -> known.pair().project().equals(app.project())),
                apiKey);
    }
}

package whorl.check.internal.context;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import whorl.model.Build;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.GoogleValues;
import whorl.model.IosBuild;
import whorl.model.Names;
import whorl.model.Project;
import whorl.model.Registry;

/** The projects that a build names, by its client IDs and its Firebase values. */
public final class NamedProjects {
    private final Registry registry;
    private final Set<String> byCode = new LinkedHashSet<>();
    private final Set<String> bySettings = new LinkedHashSet<>();
    private final Set<String> byFirebase = new LinkedHashSet<>();

    public NamedProjects(Build build, Registry registry) {
        this.registry = registry;
        for (FoundClientId found : build.code().clientIds()) {
            if (!Set.of(Origin.CONFIG_FILE, Origin.WEB_SETTING, Origin.IOS_SETTING)
                    .contains(found.origin())) {
                Names.numberInClientId(found.id())
                        .filter(number -> !ClientIds.SDK_PROJECTS.contains(number))
                        .ifPresent(byCode::add);
            }
        }
        GoogleValues google = build.google();
        Stream.ofNullable(
                        build instanceof IosBuild ios && ios.clientId() != null ? ios.clientId() : google.webClientId())
                .forEach(id -> Names.numberInClientId(id).ifPresent(bySettings::add));
        Stream.of(google.projectId(), google.projectNumber())
                .filter(name -> name != null && name.matches("[a-z0-9-]+"))
                .forEach(byFirebase::add);
    }

    public boolean isEmpty() {
        return first().isEmpty();
    }

    /** Whether the code names only other projects, and this one has no OAuth client: it then serves Firebase alone. */
    public boolean signsInElsewhere(Project project) {
        return !byCode.isEmpty()
                && !byCode.contains(registry.numberOf(project).orElse(""))
                && registry.clientsOf(project.id()).isEmpty()
                && registry.appsOf(project.id()).stream()
                        .flatMap(app -> registry.registrationsOf(app.id()).stream())
                        .noneMatch(known -> known.pair().project().equals(project.id()));
    }

    /** The ID or number of one of them. */
    public Optional<String> first() {
        return Stream.of(byFirebase, bySettings, byCode).flatMap(Set::stream).findFirst();
    }

    /**
     * Zero for a project that is not named. Code counts for more than settings, and those for more than Firebase's
     * values.
     */
    public int rank(Project project) {
        String number = registry.numberOf(project).orElse("");
        return (byCode.contains(number) ? 4 : 0)
                + (bySettings.contains(number) ? 2 : 0)
                + (byFirebase.contains(number) || byFirebase.contains(project.id()) ? 1 : 0);
    }
}

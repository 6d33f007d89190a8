package whorl.ui.overview;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Source;

/** What the Overview says of each project. */
final class OverviewModel {
    /** An app and its newest check. */
    record AppState(App app, Optional<BuildCheck> lastCheck) {}

    /** A project, with the findings that its apps' newest checks left open. */
    record Summary(Project project, List<AppState> apps, List<Finding> open, int clients, Source oldest) {}

    private OverviewModel() {}

    static Summary summarise(Project project, Registry registry, List<BuildCheck> checks) {
        Map<String, BuildCheck> newest = new HashMap<>();
        checks.stream()
                .filter(check -> project.id().equals(check.project()))
                .forEach(check ->
                        newest.putIfAbsent(App.ref(project.id(), check.platform(), check.packageName()), check));
        List<AppState> apps = registry.appsOf(project.id()).stream()
                .map(app -> new AppState(app, Optional.ofNullable(newest.get(app.ref()))))
                .toList();
        List<Client> clients = registry.clientsOf(project.id());
        Source oldest = clients.stream()
                .map(registry::sourceOf)
                .min(Comparator.comparing(Source::date))
                .orElse(registry.sourceOf(project));
        return new Summary(
                project,
                apps,
                apps.stream()
                        .flatMap(state -> state.lastCheck().stream())
                        .flatMap(check -> check.findings().stream())
                        .toList(),
                clients.size(),
                oldest);
    }
}

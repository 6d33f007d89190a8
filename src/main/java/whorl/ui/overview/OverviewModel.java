package whorl.ui.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Pictures;
import whorl.ui.state.LinkSubject;
import whorl.ui.state.Place;
import whorl.workspace.AuditOperation;

/** What the Overview says of each project. */
final class OverviewModel {
    /** An app and its newest check. */
    record AppState(App app, Optional<BuildCheck> lastCheck) {}

    /** Something to do, the screen that deals with it, and the check that it came from, if any. */
    sealed interface Item {
        Place place();

        @Nullable
        BuildCheck check();
    }

    record Found(Finding finding, Place place, @Nullable BuildCheck check) implements Item {}

    /** What has not been seen, and so could hide a fault. */
    record Unseen(
            String title,
            String sentence,
            Place place,
            @Nullable BuildCheck check) implements Item {}

    /** A project, with all that is open in it, worst first. */
    record Summary(
            Project project, List<AppState> apps, List<Item> items, int clients, Source oldest, Optional<Image> logo) {
        List<Finding> open() {
            return items.stream()
                    .flatMap(item -> item instanceof Found found ? Stream.of(found.finding()) : Stream.empty())
                    .toList();
        }
    }

    private enum Rank {
        ERROR,
        UNPROVEN,
        WARNING,
        NOT_RUN,
        ACCEPTED
    }

    private OverviewModel() {}

    private static Rank rank(Item item) {
        if (!(item instanceof Found found)) {
            return item.check() == null ? Rank.NOT_RUN : Rank.UNPROVEN;
        }
        Finding finding = found.finding();
        if (finding.accepted() != null) {
            return Rank.ACCEPTED;
        }
        if (finding.unproven()) {
            return Rank.UNPROVEN;
        }
        return finding.severity() == Severity.ERROR ? Rank.ERROR : Rank.WARNING;
    }

    /** A finding that comes from two places is listed once. */
    private static List<Item> items(
            Project project, Registry registry, List<AppState> apps, Map<LinkSubject, List<Finding>> links) {
        Map<List<Object>, Found> found = new LinkedHashMap<>();
        Consumer<Found> add = item ->
                found.putIfAbsent(List.of(item.finding().rule(), item.finding().subject()), item);
        List<BuildCheck> checks =
                apps.stream().flatMap(state -> state.lastCheck().stream()).toList();
        checks.forEach(check ->
                check.findings().forEach(finding -> add.accept(new Found(finding, Place.CHECK, check))));
        AuditOperation.of(project, registry)
                .forEach(finding -> add.accept(new Found(
                        finding, finding.rule().id().startsWith("brand-") ? Place.BRANDING : Place.OVERVIEW, null)));
        AuditOperation.ofOrders(project, registry)
                .forEach(finding -> add.accept(new Found(finding, Place.LINKS, null)));
        links.forEach((subject, findings) -> {
            if (subject.project().equals(project.id())) {
                registry.judged(findings).forEach(finding -> add.accept(new Found(finding, Place.OVERVIEW, null)));
            }
        });
        List<Item> items = new ArrayList<>(found.values());
        checks.forEach(check -> check.gaps()
                .forEach(gap ->
                        items.add(new Unseen(Messages.word("step", gap.step()), gap.missing(), Place.CHECK, check))));
        List<String> hosts = apps.stream()
                .map(AppState::app)
                .filter(app -> !links.containsKey(new LinkSubject(project.id(), app.platform())))
                .flatMap(app -> app.hosts().stream())
                .distinct()
                .toList();
        if (!hosts.isEmpty()) {
            items.add(new Unseen(
                    Messages.text("overview.sites"),
                    Messages.text("overview.sites.unchecked", Texts.list(hosts)),
                    Place.LINKS,
                    null));
        }
        AuditOperation.unknownBranding(project, registry)
                .ifPresent(sentence ->
                        items.add(new Unseen(Messages.text("overview.branding"), sentence, Place.BRANDING, null)));
        items.sort(Comparator.comparing(OverviewModel::rank));
        return items;
    }

    static Summary summarise(
            Project project, Registry registry, List<BuildCheck> checks, Map<LinkSubject, List<Finding>> links) {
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
                items(project, registry, apps, links),
                clients.size(),
                oldest,
                registry.logo(project.id()).flatMap(logo -> Pictures.thumbnail(logo.image(), 80)));
    }
}

package whorl.ui.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import whorl.report.Report;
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
            Project project,
            List<AppState> apps,
            List<Item> items,
            int clients,
            Source oldest,
            Optional<Image> logo,
            List<String> notes) {
        List<Finding> open() {
            return items.stream()
                    .flatMap(item -> item instanceof Found found ? Stream.of(found.finding()) : Stream.empty())
                    .toList();
        }
    }

    /** The audit of a project: its findings, what it left open, and its notes. */
    record Audited(List<Finding> findings, List<Unseen> unseen, List<String> notes) {
        static Audited offline(Project project, Registry registry) {
            return new Audited(AuditOperation.of(project, registry), List.of(), List.of());
        }

        static Audited online(Report report) {
            List<String> gaps = report.gaps().stream()
                    .map(gap -> gap.missing() + " " + gap.next())
                    .toList();
            // The report has its gaps among the notes too.
            return new Audited(
                    report.general(),
                    gaps.stream().map(Audited::unanswered).toList(),
                    report.notes().stream().filter(note -> !gaps.contains(note)).toList());
        }

        /** The registry has changed since Google was asked. What only Google showed stays until it is asked again. */
        static Audited lapsed(Project project, Registry registry, OnlineAudits.Answered former) {
            Set<List<Object>> fromFiles = AuditOperation.of(project, former.registry()).stream()
                    .map(OverviewModel::identity)
                    .collect(Collectors.toSet());
            List<Finding> findings = new ArrayList<>(AuditOperation.of(project, registry));
            findings.addAll(registry.judged(former.report().general().stream()
                    .filter(finding -> !fromFiles.contains(identity(finding)))
                    .toList()));
            return new Audited(findings, List.of(unanswered(Messages.text("online.audit.lapsed"))), List.of());
        }

        private static Unseen unanswered(String sentence) {
            return new Unseen(Messages.text("online.answers"), sentence, Place.OVERVIEW, null);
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
            return item.check() == null && item.place() != Place.OVERVIEW ? Rank.NOT_RUN : Rank.UNPROVEN;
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

    private static List<Object> identity(Finding finding) {
        return List.of(finding.rule(), finding.subject());
    }

    /** A finding that comes from two places is listed once. */
    private static List<Item> items(
            Project project,
            Registry registry,
            List<AppState> apps,
            Map<LinkSubject, List<Finding>> links,
            Audited audit) {
        Map<List<Object>, Found> found = new LinkedHashMap<>();
        Consumer<Found> add = item -> found.putIfAbsent(identity(item.finding()), item);
        List<BuildCheck> checks =
                apps.stream().flatMap(state -> state.lastCheck().stream()).toList();
        checks.forEach(check ->
                check.findings().forEach(finding -> add.accept(new Found(finding, Place.CHECK, check))));
        audit.findings()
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
        items.addAll(audit.unseen());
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
            Project project,
            Registry registry,
            List<BuildCheck> checks,
            Map<LinkSubject, List<Finding>> links,
            Audited audit) {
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
                items(project, registry, apps, links, audit),
                clients.size(),
                oldest,
                registry.logo(project.id()).flatMap(logo -> Pictures.thumbnail(logo.image(), 80)),
                // That one is an item already.
                audit.notes().stream()
                        .filter(note -> !AuditOperation.unknownBranding(project, registry)
                                .equals(Optional.of(note)))
                        .toList());
    }
}

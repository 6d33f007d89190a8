package whorl.links.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.effort.Effort;
import whorl.links.overlap.IdPatterns;
import whorl.model.App;
import whorl.model.InputException;
import whorl.model.LinkOrder;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Route;
import whorl.model.Texts;

/** The apps of one project and platform in order. Those that the stored order lacks come last, by name. */
public record AppOrder(String project, Platform platform, List<App> apps) {
    public static AppOrder of(Registry registry, String project, Platform platform) {
        AppOrder byName = new AppOrder(
                project,
                platform,
                registry.appsOf(project).stream()
                        .filter(app -> app.platform() == platform)
                        .toList());
        List<String> stored = registry.entry(LinkOrder.ref(project, platform))
                .map(entry -> ((LinkOrder) entry.fact()).apps())
                .orElse(List.of());
        return byName.startingWith(
                stored.stream().flatMap(id -> byName.find(id).stream()).toList());
    }

    /** Whether a person has set it. Until then it is only the alphabet's. */
    public boolean isSet(Registry registry) {
        return registry.entry(LinkOrder.ref(project, platform)).isPresent();
    }

    /** The platform of the named apps, or else the only one that the project has. Android where both would do. */
    public static Platform platformOf(Registry registry, String project, List<String> ids) {
        return Stream.of(Platform.ANDROID, Platform.IOS)
                .map(platform -> of(registry, project, platform))
                .filter(order -> !order.apps.isEmpty()
                        && ids.stream().allMatch(id -> order.find(id).isPresent()))
                .map(AppOrder::platform)
                .findFirst()
                .orElse(Platform.ANDROID);
    }

    /** These apps first, then the others as they stand. */
    public AppOrder reordered(List<String> ids) {
        Set<App> first = new LinkedHashSet<>();
        for (String id : ids) {
            if (!first.add(require(id))) {
                throw new InputException(Texts.quote(id) + " is named twice; an app has one place in the order");
            }
        }
        return startingWith(List.copyOf(first));
    }

    private AppOrder startingWith(List<App> first) {
        return new AppOrder(
                project,
                platform,
                Stream.concat(first.stream(), apps.stream()).distinct().toList());
    }

    public AppOrder moved(int from, int to) {
        List<App> moved = new ArrayList<>(apps);
        moved.add(to, moved.remove(from));
        return new AppOrder(project, platform, List.copyOf(moved));
    }

    public List<String> ids() {
        return apps.stream().map(App::id).toList();
    }

    public LinkOrder fact() {
        return new LinkOrder(project, platform, ids());
    }

    Optional<App> find(String id) {
        String wanted = platform.canonical(Texts.trim(id));
        return apps.stream()
                .filter(app -> platform.canonical(app.id()).equals(wanted))
                .findFirst();
    }

    private App require(String id) {
        return find(id).orElseThrow(() -> new InputException("no " + platform.title() + " app " + Texts.quote(id)
                + " in project " + project + (apps.isEmpty() ? "" : "; it has " + Texts.list(ids()))));
    }

    /** The app, then every app that it passes links on to, directly or through others. */
    List<App> reach(App app) {
        return closure(app, App::forwardsTo);
    }

    /** The apps that should yield to this one, directly or through others. */
    List<App> preferredOver(App app) {
        return closure(app, App::preferredOver).stream().skip(1).toList();
    }

    private List<App> closure(App start, Function<App, List<String>> next) {
        List<App> found = new ArrayList<>(List.of(start));
        for (int i = 0; i < found.size(); i++) {
            for (String id : next.apply(found.get(i))) {
                find(id).filter(app -> !found.contains(app)).ifPresent(found::add);
            }
        }
        return found;
    }

    /** Who gets a link on a phone with these apps. With a deep-link ID, it also says whether that app can open it. */
    public Route route(Collection<String> installedIds, @Nullable String link) {
        if (apps.isEmpty()) {
            throw new InputException("project " + project + " has no " + platform.title() + " app");
        }
        if (link != null) {
            Effort.link(link);
        }
        Set<App> installed = installedIds.stream().map(this::require).collect(Collectors.toSet());
        List<String> steps = new ArrayList<>();
        apps.stream()
                .takeWhile(app -> !installed.contains(app))
                .forEach(app -> steps.add(app.id() + " is not installed, so it is passed over."));
        List<App> present = apps.stream().filter(installed::contains).toList();
        App winner = present.isEmpty() ? apps.get(0) : present.get(0);
        steps.add(
                present.isEmpty()
                        ? "With none installed, the link leads to the store page of the first, " + winner.id() + "."
                        : winner.id() + " is the first that is installed, so it gets the link.");
        if (link != null) {
            steps.add(opener(winner, link)
                    .map(app -> app.equals(winner)
                            ? "It can open " + Texts.quote(link) + "."
                            : "It forwards " + Texts.quote(link) + " to " + app.id() + ".")
                    .orElse("It cannot open " + Texts.quote(link) + "."));
        }
        return new Route(
                present.isEmpty() ? Route.Outcome.STORE : Route.Outcome.APP,
                winner.id(),
                present.stream().map(App::id).toList(),
                List.copyOf(steps));
    }

    /** Whether the app opens this deep-link ID, itself or by forwarding. */
    public boolean canOpen(String appId, String link) {
        return opener(require(appId), link).isPresent();
    }

    private Optional<App> opener(App receiver, String link) {
        return reach(receiver).stream()
                .filter(app -> IdPatterns.matches(app.handles(), link))
                .findFirst();
    }
}

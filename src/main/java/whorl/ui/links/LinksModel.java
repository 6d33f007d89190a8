package whorl.ui.links;

import static whorl.ui.kit.Messages.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import whorl.links.Phone;
import whorl.links.android.Filters;
import whorl.links.apple.AppleCache;
import whorl.links.order.AppOrder;
import whorl.model.Finding;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Route;
import whorl.model.Texts;
import whorl.ui.state.Desk;
import whorl.ui.state.LinkSubject;
import whorl.workspace.CheckOperation;
import whorl.workspace.ChosenBuild;
import whorl.workspace.LinkOperation;

/** The project and platform on show, and what the person has ticked as installed. */
final class LinksModel {

    private final Desk desk;
    private final ObjectProperty<Optional<LinkSubject>> subject = new SimpleObjectProperty<>(Optional.empty());
    /** In the order of ticking, which stands for the order of installing. */
    private final ObservableList<String> installed = FXCollections.observableArrayList();

    private final ObjectProperty<Integer> api = new SimpleObjectProperty<>(Filters.NEWEST);

    LinksModel(Desk desk) {
        this.desk = desk;
        subject.addListener((property, was, now) -> installed.clear());
    }

    ObjectProperty<Optional<LinkSubject>> subject() {
        return subject;
    }

    ObservableList<String> installed() {
        return installed;
    }

    ObjectProperty<Integer> api() {
        return api;
    }

    /** The platforms of the picked project, or of the one with most apps on one platform. That platform is first. */
    List<LinkSubject> subjects() {
        List<LinkSubject> all = desk.live().projects().stream()
                .flatMap(project -> desk.registry().appsOf(project.id()).stream())
                .collect(Collectors.groupingBy(
                        app -> new LinkSubject(app.project(), app.platform()),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<LinkSubject, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return all.stream()
                .filter(each -> each.project().equals(all.get(0).project()))
                .toList();
    }

    Optional<AppOrder> order() {
        return subject.get()
                .map(shown -> AppOrder.of(desk.registry(), shown.project(), shown.platform()))
                .filter(order -> !order.apps().isEmpty());
    }

    void store(AppOrder order) {
        desk.edits().apply(editor -> editor.put(order.fact()));
    }

    /** The newest build at hand of each of these apps. */
    List<ChosenBuild> buildsOf(AppOrder order, List<String> ids) {
        return ids.stream()
                .flatMap(id -> desk.atHand().newestOf(order.platform(), id).stream())
                .toList();
    }

    List<String> installedIn(AppOrder order) {
        return installed.stream().filter(order.ids()::contains).toList();
    }

    /** Follows a URL as the phone's own system would, which needs the site's files. */
    void open(AppOrder order, String url, Consumer<Route> done) {
        List<String> ids = installedIn(order);
        List<ChosenBuild> builds = buildsOf(order, ids);
        List<String> unbuilt = ids.stream()
                .filter(id -> builds.stream()
                        .noneMatch(shipped -> shipped.build().packageName().equals(id)))
                .toList();
        if (order.platform() == Platform.ANDROID && !unbuilt.isEmpty()) {
            desk.sheets().problem(text("links.needsBuild", Texts.list(unbuilt)));
            return;
        }
        List<String> appIds = order.apps().stream()
                .filter(app -> unbuilt.contains(app.id()))
                .map(Phone::appId)
                .toList();
        int level = api.get();
        desk.tasks()
                .runLong(
                        text("links.fetching"),
                        progress ->
                                LinkOperation.open(url, order.platform(), builds, appIds, desk.facts(), setting(level)),
                        done);
    }

    /** With {@code appleCache}, Apple's copies of the sites' files are compared too. */
    void check(AppOrder order, boolean appleCache, Consumer<CheckOperation.Result> done) {
        List<ChosenBuild> builds = buildsOf(order, order.ids());
        int level = api.get();
        desk.tasks()
                .runLong(
                        text("links.fetching"),
                        progress -> LinkOperation.run(
                                new LinkOperation.Request(
                                        builds,
                                        desk.facts(),
                                        order.project(),
                                        List.of(),
                                        order.platform(),
                                        appleCache ? withAppleCache(level) : setting(level)),
                                progress),
                        done);
    }

    /** For the Overview. It judges the app order anew at each change, so those findings are left out. */
    void remember(AppOrder order, List<Finding> findings) {
        Registry registry = desk.registry();
        Supplier<List<Finding>> ofSites = () -> {
            List<Finding> ofOrder = LinkOperation.judge(order, registry).findings();
            return findings.stream()
                    .filter(finding -> !ofOrder.contains(finding))
                    .toList();
        };
        LinkSubject subject = new LinkSubject(order.project(), order.platform());
        desk.tasks().compute(ofSites, found -> desk.linkFindings().put(subject, found));
    }

    private LinkOperation.Setting setting(int level) {
        return new LinkOperation.Setting(desk.workspace().siteFiles(), level);
    }

    private LinkOperation.Setting withAppleCache(int level) {
        AppleCache cache = AppleCache.from(desk.workspace().config());
        return new LinkOperation.Setting(desk.workspace().siteFiles().comparing(cache), level);
    }
}

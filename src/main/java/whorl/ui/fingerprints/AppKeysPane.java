package whorl.ui.fingerprints;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static whorl.ui.kit.Messages.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Matrix;
import whorl.links.Listings;
import whorl.links.SiteUse;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataColumn;
import whorl.ui.kit.internal.DataTable;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** Each Android app with its own keys, and where each key is known. */
final class AppKeysPane extends TablePane<KeyRow> {
    private final Desk desk;
    private List<App> apps = List.of();
    private Listings listings = Listings.NONE;

    AppKeysPane(Desk desk, Navigator navigator) {
        super(new DataTable<>(
                "matrix",
                text("keys.tab.apps"),
                desk.tasks(),
                row -> row.app().ref() + row.fingerprint(),
                List.of(
                        DataColumn.of(text("clients.app"), 190, row -> row.app().id()),
                        DataColumn.of(text("keys.role"), 110, KeyRow::roles),
                        marks(text("matrix.google"), 170, KeyRow.Lister.GOOGLE),
                        marks(text("matrix.apiKey"), 140, KeyRow.Lister.API_KEY),
                        marks(text("matrix.sites"), 180, KeyRow.Lister.SITE),
                        DataColumn.of(text("keys.fingerprint"), 408, KeyRow::fingerprint)
                                .mono(),
                        DataColumn.of(
                                text("clients.project"), 140, row -> row.app().project()))));
        this.desk = desk;
        CheckBox onlyGaps = Ui.named("only-gaps", new CheckBox(text("matrix.onlyGaps")));
        onlyGaps.selectedProperty().addListener((property, was, now) -> table.only(row -> !now || row.hasGap()));
        addTools(onlyGaps, Ui.named("check-assetlinks", Ui.button(text("matrix.fetch"), Feather.GLOBE, this::fetch)));
        table.view().setPlaceholder(Ui.empty(Feather.KEY, text("matrix.empty"), text("matrix.empty.next")));
        table.alsoFind(row -> row.app().displayName());
        table.copies(text("keys.fingerprint"), KeyRow::fingerprint);
        table.action(
                text("clients.openOwner"),
                rows -> rows.size() == 1,
                rows -> navigator.reveal(rows.get(0).app()));
        table.onOpen(row -> navigator.reveal(row.app()));
        desk.live().draw(this, this::refresh, desk.live().checks());
    }

    private static DataColumn<KeyRow> marks(String title, double width, KeyRow.Lister lister) {
        return DataColumn.<KeyRow>of(
                        title,
                        width,
                        row -> row.marksOf(lister).map(KeyRow.Mark::words).collect(Collectors.joining(", ")))
                .toned(row ->
                        row.marksOf(lister).map(KeyRow.Mark::tone).min(Comparator.comparing(tone -> tone != Tone.BAD)));
    }

    @Override
    List<Node> details(KeyRow row) {
        Matrix.Column key = row.key();
        HBox head = Ui.row(8, Ui.label(row.app().displayName(), "strong"));
        row.marks().forEach(mark -> head.getChildren().add(Ui.badge(mark.tone(), mark.words())));
        return key == null ? List.of(head) : List.of(head, Copy.hashes(key.sha1(), key.sha256()));
    }

    private Map<String, Build> builds() {
        return desk.atHand().builds().stream()
                .filter(build -> build.platform() == Platform.ANDROID)
                .collect(toMap(Build::packageName, build -> build, (older, newer) -> newer));
    }

    private void refresh() {
        List<Project> projects = desk.live().projects();
        Registry registry = desk.registry();
        Map<String, Build> builds = builds();
        Listings fetched = listings;
        desk.tasks()
                .run(
                        () -> projects.stream()
                                .map(project -> Matrix.of(List.of(project), registry))
                                .flatMap(matrix -> matrix.apps().stream()
                                        .flatMap(app -> KeyRow.of(app, builds.get(app.id()), matrix, fetched).stream()))
                                .toList(),
                        this::show);
    }

    private void show(List<KeyRow> rows) {
        apps = rows.stream().map(KeyRow::app).toList();
        table.setRows(rows);
    }

    private void fetch() {
        Map<String, Build> builds = builds();
        Set<String> hosts = apps.stream()
                .distinct()
                .flatMap(app -> Stream.of(SiteUse.values())
                        .flatMap(use -> KeyRow.hosts(app, builds.get(app.id()), use).stream()))
                .collect(toSet());
        if (hosts.isEmpty()) {
            desk.status().say(text("matrix.noHosts"));
            return;
        }
        desk.tasks()
                .runLong(
                        text("links.fetching"),
                        progress -> Listings.ofHosts(hosts, desk.workspace().siteFiles(), progress),
                        fetched -> {
                            listings = fetched;
                            refresh();
                        });
    }
}

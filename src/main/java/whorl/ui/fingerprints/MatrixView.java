package whorl.ui.fingerprints;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Matrix;
import whorl.links.Listings;
import whorl.links.SiteUse;
import whorl.model.Build;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.ui.google.SessionStrip;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Ui;
import whorl.ui.parts.WhySheet;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** Each Android app with its own keys, and where each key is known. */
public final class MatrixView extends VBox {
    private final Desk desk;
    private final ObservableList<KeyRow> rows = FXCollections.observableArrayList();
    private final CheckBox onlyGaps = Ui.named("only-gaps", new CheckBox(text("matrix.onlyGaps")));
    private final Label count = Ui.grow(Ui.label("", "muted"));
    private KeyTable table = KeyTable.of(List.of());
    private Listings listings = Listings.NONE;

    public MatrixView(Desk desk, Navigator navigator) {
        super(12);
        this.desk = desk;
        getStyleClass().add("page");
        ListView<KeyRow> list = Ui.named(
                "matrix",
                Ui.tall(Ui.styled(Ui.list(text("place.fingerprints"), rows, MatrixView::spoken, this::draw), "panel")));
        list.setFixedCellSize(48);
        list.setPlaceholder(Ui.empty(Feather.KEY, text("matrix.empty"), text("matrix.empty.next")));
        Runnable open = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(row -> navigator.reveal(row.app()));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                open.run();
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && list.isFocused()) {
                open.run();
            }
        });
        onlyGaps.selectedProperty().addListener((property, was, now) -> show(table));
        getChildren()
                .addAll(
                        Ui.heading(
                                text("place.fingerprints"),
                                text("matrix.purpose"),
                                Ui.named(
                                        "check-assetlinks",
                                        Ui.button(text("matrix.fetch"), Feather.GLOBE, this::fetch)),
                                WhySheet.button(desk)),
                        new SessionStrip(desk));
        Gradual.fill(this, List.of(() -> Ui.row(12, count, onlyGaps), () -> list));
        desk.live().draw(this, this::refresh, desk.live().checks());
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
                        () -> KeyTable.of(projects.stream()
                                .map(project -> Matrix.of(List.of(project), registry))
                                .flatMap(matrix -> matrix.apps().stream()
                                        .map(app -> KeyRow.of(app, builds.get(app.id()), matrix, fetched)))
                                .toList()),
                        this::show);
    }

    private void show(KeyTable all) {
        table = all;
        rows.setAll(onlyGaps.isSelected() ? all.gaps() : all.rows());
        count.setText(text("matrix.count", Texts.count(all.apps().size(), "app"), all.appsWithGaps()));
    }

    private void fetch() {
        Map<String, Build> builds = builds();
        Set<String> hosts = table.apps().stream()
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

    private static String spoken(KeyRow row) {
        return Stream.concat(
                        Stream.of(row.app().id(), row.roles()),
                        row.marks().stream().map(KeyRow.Mark::words))
                .filter(words -> !words.isEmpty())
                .collect(joining(", "));
    }

    private Node draw(KeyRow row) {
        Matrix.Column key = row.key();
        HBox line;
        if (key == null) {
            line = Ui.row(
                    10,
                    Ui.rigid(Ui.label(row.app().displayName(), "section-title")),
                    Ui.label(
                            (row.app().name() == null ? "" : row.app().id() + " · ")
                                    + row.app().project(),
                            "muted"));
        } else {
            line = Ui.row(
                    6,
                    Ui.fixed(10, new Region()),
                    Ui.fixed(
                            220,
                            Ui.twoLines(
                                    row.roles() + (key.name() == null ? "" : " · " + key.name()),
                                    key.fingerprint().algorithm() + " "
                                            + key.fingerprint().brief())),
                    Copy.button(key.fingerprint().algorithm(), key.fingerprint().toString()));
        }
        for (KeyRow.Mark mark : row.marks()) {
            Label label = Ui.label(mark.words(), "small-text");
            label.setGraphic(mark.tone().icon());
            label.setPrefWidth(150);
            line.getChildren().add(label);
        }
        return line;
    }
}

package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.BuildCheck;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.RecentFolderList;
import whorl.ui.parts.SaveReportButton;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.PastChecks;

/** Drop a build and read the verdict; past checks stand beside it. */
public final class CheckView extends BorderPane {
    private @Nullable ReleasesTable table;

    public CheckView(Desk desk, CheckModel model, Navigator navigator) {
        VBox page = Ui.page();
        ScrollPane scroll = Ui.scroll(page);
        setCenter(scroll);
        MenuButton save = SaveReportButton.of(
                desk, () -> model.shown().get().orElseThrow().report());
        save.disableProperty().bind(model.shown().map(Optional::isEmpty));
        Node heading = Ui.heading(
                text("place.check"),
                text("check.purpose"),
                save,
                Ui.button(text("project.choose"), Feather.FOLDER, navigator::chooseFolder),
                Ui.button(text("check.choose"), Feather.SHIELD, navigator::chooseFiles, "accent"));
        VBox rows = new VBox();
        VBox result = new VBox();
        VBox fault = Ui.named("settings-fault", Ui.styled(new VBox(), "banner", Tone.BAD.styleClass()));
        new SettingsWatch(desk, model, this).fault().subscribe(message -> {
            fault.getChildren().setAll(Ui.note(Tone.BAD, text("setup.fault", message)));
            Ui.show(fault, !message.isEmpty());
        });
        page.getChildren().addAll(heading, fault, rows, result);
        model.shown().subscribe((was, shown) -> {
            // A new verdict must be seen, also when the button that led to it is far down the page.
            if (!was.map(CheckView::verdict).equals(shown.map(CheckView::verdict))) {
                scroll.setVvalue(0);
            }
            if (!was.map(CheckModel.Shown::report).equals(shown.map(CheckModel.Shown::report))) {
                rows.getChildren().setAll(buildRows(shown, model));
            }
        });
        rows.getChildren().setAll(buildRows(model.shown().get(), model));
        model.shown().subscribe(shown -> {
            Ui.show(rows, shown.filter(now -> now.report().builds().size() > 1).isPresent());
            Node focused = getScene() == null ? null : getScene().getFocusOwner();
            Gradual.replace(
                    result,
                    shown.<Node>map(now -> new ResultView(now, model, desk, navigator))
                            .orElseGet(() -> Ui.styled(
                                    Ui.empty(Feather.PACKAGE, text("check.empty"), text("check.empty.next")),
                                    "drop-area")));
            // The control that had the keyboard may be gone; its successor or the page's first control takes it.
            if (focused != null && focused.getScene() == null) {
                Node successor = focused.getId() == null ? null : page.lookup("#" + focused.getId());
                Ui.focusFirst(successor == null ? page : successor);
            }
        });
        ListView<BuildCheck> past = Ui.named(
                "past-checks",
                Ui.tall(Ui.list(
                        text("check.past"),
                        FXCollections.<BuildCheck>observableArrayList(),
                        check -> check.title() + ", " + verdict(check),
                        check -> Ui.row(
                                8,
                                Tone.of(check).icon(),
                                Ui.twoLines(
                                        check.title(),
                                        verdict(check) + " · " + Words.of(check.channel()) + " · "
                                                + Texts.age(check.time(), desk.now()))))));
        past.setPlaceholder(Ui.paragraph(text("check.past.empty"), "muted", "centred"));
        past.getSelectionModel().selectedItemProperty().addListener((property, was, check) -> {
            if (check != null
                    && !model.shown().get().map(CheckModel.Shown::check).equals(Optional.of(check))) {
                model.show(check);
            }
        });
        Runnable listChecks = () -> {
            List<BuildCheck> checks = desk.live().checks().get().stream()
                    .filter(check -> check.project() == null || desk.live().shows(check.project()))
                    .toList();
            if (!checks.equals(past.getItems())) {
                past.getSelectionModel().clearSelection();
                past.getItems().setAll(checks);
            }
            model.shown()
                    .get()
                    .map(CheckModel.Shown::check)
                    .filter(checks::contains)
                    .ifPresentOrElse(past.getSelectionModel()::select, past.getSelectionModel()::clearSelection);
        };
        desk.live().draw(this, listChecks, desk.live().checks(), model.shown());
        VBox side = Ui.column(10, new RecentFolderList(desk, navigator), Ui.label(text("check.past"), "strong"), past);
        Ui.styled(side, "side-pane", "right");
        Node all = Ui.button(text("release.all"), Feather.LIST, () -> showTable(desk, model));
        side.getChildren().add(Ui.named("all-releases", all));
        setRight(Ui.fixed(240, side));
    }

    /** The table takes the whole screen, since it needs the width. */
    private void showTable(Desk desk, CheckModel model) {
        Node center = getCenter();
        Node right = getRight();
        Runnable back = () -> {
            setCenter(center);
            setRight(right);
        };
        if (table == null) {
            table = Ui.tall(new ReleasesTable(desk, check -> {
                back.run();
                model.show(check);
            }));
            model.shown().subscribe((was, now) -> {
                if (!was.map(CheckView::verdict).equals(now.map(CheckView::verdict))) {
                    back.run();
                }
            });
        }
        Node leave = Ui.named("leave-releases", Ui.button(text("release.back"), Feather.CHEVRON_LEFT, back));
        setCenter(Ui.page(Ui.heading(text("release.all"), text("release.purpose"), leave), table));
        setRight(null);
        Ui.focusFirst(leave);
    }

    private static List<BuildRows> buildRows(Optional<CheckModel.Shown> shown, CheckModel model) {
        return shown.filter(now -> now.report().builds().size() > 1).map(now -> new BuildRows(now, model)).stream()
                .toList();
    }

    static String verdict(BuildCheck check) {
        return PastChecks.isOutOfDate(check) ? text("check.outOfDate") : Messages.word("outcome", check.outcome());
    }

    private static String verdict(CheckModel.Shown shown) {
        return shown.check().outcome() + " " + shown.check().file();
    }
}

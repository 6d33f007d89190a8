package whorl.ui.registry;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.importer.ExportFormat;
import whorl.model.App;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Words;
import whorl.store.Backups;
import whorl.ui.internal.team.TeamFileSheet;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Ui;
import whorl.ui.parts.BackupSheet;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.ExportOperation;
import whorl.workspace.Workspace;

/** Projects and apps on the left, the chosen one's details on the right. */
public final class RegistryView extends BorderPane {
    private final Desk desk;
    private final RegistryModel model;
    private final Navigator navigator;
    private final ListView<Fact> outline = Ui.named(
            "outline",
            Ui.tall(Ui.list(
                    text("registry.outline"),
                    FXCollections.<Fact>observableArrayList(),
                    Fact::title,
                    RegistryView::row)));
    private final VBox details = new VBox();
    private final Button addApp;

    /** While set, a change of selection is ours and not the person's. */
    private boolean redrawing;

    public RegistryView(Desk desk, RegistryModel model, Navigator navigator) {
        this.desk = desk;
        this.model = model;
        this.navigator = navigator;
        outline.setFixedCellSize(46);
        addApp = Ui.named("add-app", Ui.button(text("registry.addApp"), Feather.PLUS, this::addApp, "small"));
        HBox add = Ui.row(
                6,
                Ui.named(
                        "add-project", Ui.button(text("registry.addProject"), Feather.PLUS, this::addProject, "small")),
                addApp);
        MenuButton more = new MenuButton(
                text("registry.more"),
                null,
                Ui.item(text("export.json"), () -> export(ExportFormat.JSON)),
                Ui.item(text("export.csv"), () -> export(ExportFormat.CSV)),
                Ui.item(text("backups.open"), this::backups));
        Node undo = Ui.button(text("undo"), Feather.ROTATE_CCW, desk.edits()::undo, "flat", "small");
        Node history = Ui.button(text("history"), Feather.CLOCK, () -> HistorySheet.show(desk), "flat", "small");
        Ui.named("registry-more", Ui.styled(more, "flat", "small"));
        HBox tools = Ui.row(0, Ui.named("undo", undo), Ui.named("history", history), more);
        VBox side = Ui.rigid(Ui.styled(
                Gradual.fill(Ui.column(10, add), List.of(() -> outline, this::teamFileButton, () -> tools)),
                "side-pane"));
        // Wide enough for most package names, where the window has the room.
        side.prefWidthProperty()
                .bind(widthProperty().map(width -> Math.max(290, Math.min(460, width.doubleValue() / 3))));
        setLeft(side);
        setCenter(Ui.scroll(details));
        outline.getSelectionModel().selectedItemProperty().addListener((property, was, fact) -> {
            if (fact != null && !redrawing) {
                model.selected().set(fact.ref());
            }
        });
        desk.live().draw(this, () -> {
            redrawing = true;
            outline.getSelectionModel().clearSelection();
            outline.getItems().setAll(model.outline());
            redrawing = false;
            addApp.setDisable(desk.registry().projects().isEmpty());
        });
        desk.live().draw(this, this::showDetails, model.selected(), model.marked());
    }

    private static Node row(Fact fact) {
        Node name = fact instanceof App app ? FactLook.twoLines(app) : Ui.label(FactLook.name(fact), "strong");
        HBox row = Ui.row(8, FactLook.icon(fact), name);
        row.setPadding(new Insets(0, 0, 0, fact instanceof App ? 16 : 0));
        return row;
    }

    private void showDetails() {
        Fact fact = desk.registry()
                .entry(model.selected().get())
                .map(Entry::fact)
                .filter(found -> desk.live().shows(found.project()))
                .orElse(outline.getItems().isEmpty() ? null : outline.getItems().get(0));
        if (fact == null) {
            Gradual.replace(
                    details,
                    Ui.empty(
                            Feather.DATABASE,
                            text("registry.empty"),
                            text("registry.empty.next"),
                            Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles, "accent"),
                            Ui.button(text("registry.addByHand"), null, this::addProject)));
            return;
        }
        if (!fact.equals(outline.getSelectionModel().getSelectedItem())) {
            redrawing = true;
            outline.getSelectionModel().select(fact);
            redrawing = false;
            outline.scrollTo(Math.max(0, outline.getSelectionModel().getSelectedIndex() - 4));
        }
        Gradual.replace(details, new DetailsView(fact, desk, model, navigator));
    }

    private void addProject() {
        FactForm.add(desk, FactKind.PROJECT, new Fields(), model::reveal);
    }

    private void addApp() {
        Fact selected = outline.getSelectionModel().getSelectedItem();
        FactForm.add(
                desk,
                FactKind.APP,
                new Fields().set("project", selected == null ? null : selected.project()),
                model::reveal);
    }

    private void backups() {
        Workspace workspace = desk.workspace();
        Button now = Ui.named(
                "back-up",
                Ui.button(
                        text("backups.now"),
                        Feather.ARCHIVE,
                        () -> desk.tasks()
                                .run(
                                        () -> workspace.backUp(null),
                                        file -> desk.status().say(text("saved", file)))));
        new BackupSheet(
                        new Backups(workspace.home().registry(), workspace.clock()),
                        workspace.clock(),
                        desk.tasks(),
                        desk.sheets(),
                        desk.desktop(),
                        () -> desk.status().say(text("backups.done")))
                .show(List.of(now));
    }

    private Node teamFileButton() {
        return Ui.named(
                "team-file",
                Ui.button(text("team.open"), Feather.USERS, () -> TeamFileSheet.show(desk), "flat", "small"));
    }

    private void export(ExportFormat format) {
        desk.desktop()
                .chooseTarget(text("export.title"), "whorl-registry." + Words.of(format))
                .ifPresent(file -> desk.tasks()
                        .run(() -> ExportOperation.run(desk.workspace(), file, format, true), dropped -> {
                            desk.status().say(text("saved", file));
                            if (!dropped.isEmpty()) {
                                Node body = Ui.column(
                                        10,
                                        Ui.paragraph(text("export.dropped.about")),
                                        FactLook.changes(FXCollections.observableArrayList(dropped)));
                                desk.sheets()
                                        .sheet(text("export.dropped"), 820, body)
                                        .closeButton(text("close"))
                                        .show();
                            }
                        }));
    }
}

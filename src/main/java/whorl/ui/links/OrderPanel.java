package whorl.ui.links;

import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.links.order.AppOrder;
import whorl.model.App;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.FindingCard;
import whorl.ui.state.Desk;
import whorl.workspace.LinkOperation;

/** The app order, changed by drag, keyboard or buttons, with what is wrong with it. */
final class OrderPanel extends VBox {
    private static final double ROW = 54;
    private static final int ROWS_SHOWN = 7;

    private final Desk desk;
    private final LinksModel model;
    private final ListView<App> list;
    private final VBox verdict = Ui.column(8);
    private @Nullable AppOrder order;
    private int dragged = -1;

    OrderPanel(Desk desk, LinksModel model) {
        super(10);
        this.desk = desk;
        this.model = model;
        getStyleClass().add("panel");
        list = Ui.named(
                "app-order",
                Ui.list(text("links.order"), FXCollections.<App>observableArrayList(), App::displayName, this::row));
        list.setFixedCellSize(ROW);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isAltDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
                step(event.getCode() == KeyCode.UP ? -1 : 1);
                event.consume();
            }
        });
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragged = indexAt(event));
        list.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            int over = indexAt(event);
            if (dragged >= 0 && over >= 0 && over != dragged) {
                move(dragged, over);
                dragged = over;
            }
        });
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> store());
        HBox head = Ui.row(
                4,
                Ui.grow(Ui.label(text("links.order"), "section-title")),
                Ui.named("order-up", Ui.iconButton(text("links.up"), Feather.ARROW_UP, () -> step(-1))),
                Ui.named("order-down", Ui.iconButton(text("links.down"), Feather.ARROW_DOWN, () -> step(1))),
                Ui.iconButton(text("links.editApp"), Feather.EDIT_2, this::editSelected));
        getChildren().addAll(head, Ui.remark(text("links.order.about")), list, verdict);
    }

    private void editSelected() {
        int index = Math.max(0, list.getSelectionModel().getSelectedIndex());
        FactForm.edit(desk, list.getItems().get(index), saved -> {});
    }

    private Node row(App app) {
        List<String> facts = new ArrayList<>(
                List.of(app.handles().isEmpty() ? text("links.noIds") : String.join(", ", app.handles())));
        if (!app.preferredOver().isEmpty()) {
            facts.add(text("links.preferred", Texts.list(app.preferredOver())));
        }
        if (!app.forwardsTo().isEmpty()) {
            facts.add(text("links.forwards", Texts.list(app.forwardsTo())));
        }
        return Ui.row(
                10,
                Ui.styled(new FontIcon(Feather.MENU), "muted-icon"),
                Ui.twoLines(app.displayName(), String.join(" · ", facts)));
    }

    private int indexAt(MouseEvent event) {
        Node node = event.getPickResult().getIntersectedNode();
        while (node != null && !(node instanceof ListCell<?>)) {
            node = node.getParent();
        }
        return node instanceof ListCell<?> cell && !cell.isEmpty() && list.equals(cell.getListView())
                ? cell.getIndex()
                : -1;
    }

    private void step(int by) {
        int from = list.getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + by >= 0 && from + by < list.getItems().size()) {
            move(from, from + by);
            store();
        }
    }

    private void move(int from, int to) {
        list.getItems().add(to, list.getItems().remove(from));
        list.getSelectionModel().select(to);
        list.getFocusModel().focus(to);
    }

    private void store() {
        if (order != null && !order.apps().equals(list.getItems())) {
            order = order.reordered(list.getItems().stream().map(App::id).toList());
            model.store(order);
        }
    }

    void show(AppOrder shown) {
        order = shown;
        if (!shown.apps().equals(list.getItems())) {
            App selected = list.getSelectionModel().getSelectedItem();
            list.getItems().setAll(shown.apps());
            list.getSelectionModel().select(Math.max(0, list.getItems().indexOf(selected)));
        }
        list.setPrefHeight(Math.min(ROWS_SHOWN, shown.apps().size()) * ROW + 4);
        list.setMinHeight(USE_PREF_SIZE);
        Registry registry = desk.registry();
        desk.tasks().compute(() -> LinkOperation.judge(shown, registry), judged -> {
            if (shown.equals(order)) {
                show(shown, judged);
            }
        });
    }

    private void show(AppOrder shown, LinkOperation.OrderVerdict judged) {
        List<Node> parts = new ArrayList<>();
        if (shown.apps().stream().allMatch(app -> app.handles().isEmpty())) {
            parts.add(Ui.note(Tone.INFO, text("links.order.noIds")));
        } else if (judged.findings().isEmpty()) {
            parts.add(Ui.note(Tone.GOOD, text("links.order.right")));
        }
        judged.better().ifPresent(best -> {
            String names = String.join(
                    " → ", best.apps().stream().map(App::displayName).toList());
            Node apply = Ui.button(text("links.applyBest"), Feather.CHECK, () -> model.store(best), "accent");
            Node advice = Ui.grow(Ui.paragraph(text("links.best", names)));
            parts.add(Ui.styled(Ui.row(10, advice, Ui.named("apply-best", apply)), "well"));
        });
        parts.add(new Paged<>(judged.findings(), 5, 0, finding -> FindingCard.folded(finding, desk)));
        parts.add(new Paged<>(judged.notes(), 3, 4, Ui::remark));
        Gradual.replace(verdict, parts.toArray(Node[]::new));
    }
}

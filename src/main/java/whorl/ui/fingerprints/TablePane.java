package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import whorl.model.Texts;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataTable;

/** A table under its tools, with the details of the selected row below it. */
abstract class TablePane<T> extends VBox {
    private static final double DETAILS_HEIGHT = 170;

    final DataTable<T> table;
    private final HBox tools;
    private final VBox details = Ui.named("row-details", Ui.styled(Ui.column(6), "row-details"));
    private final ScrollPane lower = Ui.scroll(details);

    private boolean pending;

    TablePane(DataTable<T> table) {
        super(8);
        this.table = table;
        Label count = Ui.grow(Ui.label("", "muted"));
        tools = Ui.row(8, Ui.fixed(220, table.filter()), count);
        lower.setMinHeight(DETAILS_HEIGHT);
        lower.setPrefHeight(DETAILS_HEIGHT);
        Ui.show(lower, false);
        table.view().setPrefHeight(0); // it takes what the details leave
        getChildren().addAll(tools, table.view(), lower);
        InvalidationListener changed = unused -> {
            if (!pending) {
                pending = true;
                Platform.runLater(() -> {
                    pending = false;
                    int chosen = table.view()
                            .getSelectionModel()
                            .getSelectedIndices()
                            .size();
                    String rows = Texts.count(table.view().getItems().size(), "row");
                    count.setText(chosen > 1 ? text("table.selected", rows, chosen) : rows);
                    showDetails();
                });
            }
        };
        table.view().getItems().addListener(changed);
        table.view().getSelectionModel().getSelectedIndices().addListener(changed);
    }

    abstract List<Node> details(T row);

    /** Controls that narrow the rows stand beside the filter, and actions at the far end. */
    final void addTools(Node narrowing, Node... actions) {
        tools.getChildren().add(1, narrowing);
        tools.getChildren().addAll(actions);
    }

    /** A button that acts on the selected rows. */
    final Button onSelected(String id, String words, Consumer<List<T>> action) {
        Button button = Ui.named(id, Ui.button(words, null, () -> action.accept(table.selected())));
        button.disableProperty()
                .bind(table.view().getSelectionModel().selectedItemProperty().isNull());
        return button;
    }

    private void showDetails() {
        T row = table.view().getSelectionModel().getSelectedItem();
        boolean appears = row != null && !lower.isVisible();
        Ui.show(lower, row != null);
        details.getChildren().setAll(row == null ? List.of() : details(row));
        if (appears) {
            // The details may now cover the row.
            layout();
            table.view().scrollTo(Math.max(0, table.view().getSelectionModel().getSelectedIndex() - 3));
        }
    }
}

package whorl.ui.search;

import static whorl.ui.kit.Messages.text;

import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import whorl.model.Fact;
import whorl.model.Registry;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.Search;

/** Finds a fact as the person types, and takes them to it. */
public final class SearchSheet {
    private static final int MOST = 50;

    private final Desk desk;
    private final Navigator navigator;
    private @Nullable Registry indexed;
    private @Nullable Search index;

    public SearchSheet(Desk desk, Navigator navigator) {
        this.desk = desk;
        this.navigator = navigator;
    }

    public void show() {
        TextField query = Ui.named("query", new TextField());
        query.setPromptText(text("search.hint"));
        query.setAccessibleText(text("search.hint"));
        ListView<Fact> results = Ui.named(
                "results",
                Ui.list(
                        text("search.results"),
                        FXCollections.<Fact>observableArrayList(),
                        Fact::title,
                        fact -> Ui.row(
                                10, FactLook.icon(fact), Ui.twoLines(FactLook.name(fact), FactLook.place(fact)))));
        results.setPrefHeight(340);
        Label none = Ui.label(text("search.hint"), "muted");
        results.setPlaceholder(none);
        Sheets.Sheet sheet = desk.sheets()
                .sheet(text("search.title"), 720, Ui.column(10, query, results))
                .closeButton(text("close"));
        Runnable go = () -> {
            Fact chosen = results.getSelectionModel().getSelectedItem();
            if (chosen != null) {
                sheet.close();
                navigator.reveal(chosen);
            }
        };
        sheet.action(text("search.go"), go, "accent")
                .disableProperty()
                .bind(results.getSelectionModel().selectedItemProperty().isNull());
        results.setOnMouseClicked(event -> go.run());
        query.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                if (event.getCode() == KeyCode.DOWN) {
                    results.getSelectionModel().selectNext();
                } else {
                    results.getSelectionModel().selectPrevious();
                }
                results.scrollTo(Math.max(0, results.getSelectionModel().getSelectedIndex() - 3));
                event.consume();
            }
        });
        query.textProperty().subscribe(typed -> {
            Registry registry = desk.registry();
            desk.tasks().compute(() -> indexOf(registry).find(typed, MOST), found -> {
                if (typed.equals(query.getText())) {
                    none.setText(typed.isBlank() ? text("search.empty") : text("search.nothing"));
                    results.getItems().setAll(found);
                    results.getSelectionModel().selectFirst();
                }
            });
        });
        sheet.show();
    }

    private synchronized Search indexOf(Registry registry) {
        if (index == null || !registry.equals(indexed)) {
            index = new Search(registry);
            indexed = registry;
        }
        return index;
    }
}

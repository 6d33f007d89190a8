package whorl.ui.registry;

import static whorl.ui.kit.Messages.text;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Change;
import whorl.model.Texts;
import whorl.store.Operation;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;

/** Every change to the registry, newest first, with what each one did. */
final class HistorySheet {
    private static final int MOST = 500;

    private HistorySheet() {}

    static void show(Desk desk) {
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());
        Map<Long, String> authors = new ConcurrentHashMap<>();
        Function<Operation, Node> rowOf = operation -> {
            String about = time.format(operation.time()) + " · " + Texts.count(operation.changes(), "change");
            String author = authors.get(operation.id());
            HBox row = Ui.row(8, Ui.twoLines(operation.summary(), author == null ? about : author + " · " + about));
            if (operation.undone()) {
                row.getChildren().add(Ui.badge(Tone.NEUTRAL, text("history.undone")));
            }
            return row;
        };
        ListView<Operation> operations = Ui.named(
                "operations", Ui.list(text("history"), FXCollections.observableArrayList(), Operation::summary, rowOf));
        operations.setPlaceholder(Ui.label(text("history.empty"), "muted"));
        ListView<Change> changes = FactLook.changes(FXCollections.observableArrayList());
        operations.setPrefHeight(220);
        changes.setPrefHeight(170);
        operations.getSelectionModel().selectedItemProperty().addListener((property, was, operation) -> {
            if (operation != null) {
                desk.tasks()
                        .run(() -> Change.visible(desk.workspace().changesOf(operation)), changes.getItems()::setAll);
            }
        });
        Runnable load = () -> desk.tasks()
                .run(
                        () -> {
                            authors.putAll(desk.workspace().authors());
                            return desk.workspace().history(MOST);
                        },
                        found -> {
                            operations.getItems().setAll(found);
                            operations.getSelectionModel().selectFirst();
                        });
        Node body = Ui.column(10, nameRow(desk), operations, Ui.label(text("changes.title"), "strong"), changes);
        Sheets.Sheet sheet = desk.sheets().sheet(text("history"), 820, body);
        sheet.add(Ui.button(text("history.undoLast"), Feather.ROTATE_CCW, () -> {
            desk.edits().undo();
            load.run();
        }));
        sheet.closeButton(text("close")).show();
        load.run();
    }

    private static Node nameRow(Desk desk) {
        TextField name =
                Ui.named("author", new TextField(desk.workspace().author().orElse("")));
        name.setAccessibleText(text("history.author"));
        Label saved = Ui.label("", "muted");
        name.textProperty().addListener((property, was, now) -> saved.setText(""));
        Runnable save = () -> {
            String typed = name.getText();
            desk.tasks()
                    .perform(
                            () -> desk.workspace().setAuthor(typed), () -> saved.setText(text("history.author.saved")));
        };
        name.setOnAction(event -> save.run());
        return Ui.row(
                8,
                Ui.label(text("history.author")),
                name,
                Ui.named("save-author", Ui.button(text("history.author.save"), null, save)),
                saved);
    }
}

package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import whorl.model.internal.online.GoogleSaid;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataColumn;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;

/** What Google said of each row. The column takes room only once it has something to show. */
final class GoogleColumn<T> {
    private final BiFunction<T, GoogleSaid, Stream<GoogleSaid.Statement>> statements;
    private final Desk desk;
    private volatile GoogleSaid said = GoogleSaid.NOTHING;

    GoogleColumn(Desk desk, BiFunction<T, GoogleSaid, Stream<GoogleSaid.Statement>> statements) {
        this.desk = desk;
        this.statements = statements;
    }

    static Label badge(GoogleSaid.Statement statement, Tone tone) {
        return Ui.badge(tone, text("online.said", statement.words(), AskGoogle.time(statement.time())));
    }

    /** The columns with this one at the given place. */
    List<DataColumn<T>> among(List<DataColumn<T>> others, int index, BiFunction<T, GoogleSaid.Statement, Tone> tone) {
        List<DataColumn<T>> columns = new ArrayList<>(others);
        columns.add(
                index,
                DataColumn.<T>of(
                                text("online.column"),
                                172,
                                row -> worst(row).map(GoogleColumn::brief).orElse(""))
                        .toned(row -> worst(row).map(statement -> tone.apply(row, statement))));
        return columns;
    }

    void follow(TableView<T> table) {
        TableColumn<T, ?> column = table.getColumns().stream()
                .filter(each -> each.getText().equals(text("online.column")))
                .findFirst()
                .orElseThrow();
        column.setVisible(false);
        table.getItems()
                .subscribe(() -> column.setVisible(column.isVisible()
                        || (!said.isEmpty()
                                && table.getItems().stream()
                                        .anyMatch(row -> worst(row).isPresent()))));
        desk.answers().known().subscribe(known -> {
            said = known;

            table.refresh();
            table.sort(); // which filters and selects anew, so the details follow too
        });
    }

    private Optional<GoogleSaid.Statement> worst(T row) {
        return statements
                .apply(row, said)
                .min(Comparator.comparing(GoogleSaid.Statement::holds).thenComparing(GoogleSaid.Statement::time));
    }

    private static String brief(GoogleSaid.Statement statement) {
        return statement.words() + ", " + KeyLine.day(statement.time(), ZoneId.systemDefault());
    }
}

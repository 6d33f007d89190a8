package whorl.ui.kit.internal;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import org.jspecify.annotations.Nullable;
import whorl.model.Texts;
import whorl.model.internal.Secrets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;

/**
 * A column of a {@link DataTable}. Its functions also run off the window's thread.
 *
 * @param order the text that it sorts by
 * @param tone the icon before the text, if any
 */
public record DataColumn<T>(
        String title,
        double width,
        Function<T, String> text,
        Function<T, String> order,
        Function<T, Optional<Tone>> tone,
        boolean monospaced) {
    public static <T> DataColumn<T> of(String title, double width, Function<T, String> text) {
        return new DataColumn<>(title, width, text, text.andThen(Texts::lower), row -> Optional.empty(), false);
    }

    public DataColumn<T> sortedBy(Function<T, String> key) {
        return new DataColumn<>(title, width, text, key, tone, monospaced);
    }

    public DataColumn<T> toned(Function<T, Optional<Tone>> icon) {
        return new DataColumn<>(title, width, text, order, icon, monospaced);
    }

    public DataColumn<T> mono() {
        return new DataColumn<>(title, width, text, order, tone, true);
    }

    TableColumn<T, T> build() {
        TableColumn<T, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> {
            TableCell<T, T> cell = new TableCell<>() {
                @Override
                protected void updateItem(@Nullable T row, boolean empty) {
                    super.updateItem(row, empty);
                    setText(empty || row == null ? null : Secrets.mask(line(row)));
                    setGraphic(
                            empty || row == null
                                    ? null
                                    : tone.apply(row).map(Tone::icon).orElse(null));
                }
            };
            return monospaced ? Ui.styled(cell, "mono") : cell;
        });
        return column;
    }

    String line(T row) {
        return text.apply(row).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }
}

package whorl.ui.kit;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A column that builds its rows a few at a time, so that a huge registry does not stall the window. */
public final class Paged<T> extends VBox {
    private final List<T> items;
    private final int step;
    private final Function<T, Node> row;
    private int shown;

    public Paged(List<T> items, int step, double gap, Function<T, Node> row) {
        super(gap);
        this.items = items;
        this.step = step;
        this.row = row;
        more();
    }

    private void more() {
        boolean first = shown == 0;
        if (!first) {
            getChildren().remove(getChildren().size() - 1);
        }
        int end = Math.min(items.size(), shown + step);
        getChildren().addAll(items.subList(shown, end).stream().map(row).toList());
        shown = end;
        if (shown < items.size()) {
            Button button =
                    Ui.button(text("more", items.size() - shown), Feather.CHEVRON_DOWN, this::more, "flat", "small");
            getChildren().add(button);
            if (!first) {
                button.requestFocus();
            }
        }
    }
}

package whorl.ui.kit;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.internal.Secrets;

/** Short ways to make the controls that screens are built of. Looks come from the style sheet. */
public final class Ui {
    private Ui() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(Secrets.mask(text)), classes);
    }

    /** Text that wraps and is never cut. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        if (JoinedScriptSkin.isNeededFor(text)) {
            label.setSkin(new JoinedScriptSkin(label));
        }
        return label;
    }

    /** A paragraph of lesser weight, such as a remark under a control. */
    public static Label remark(String text) {
        return paragraph(text, "muted", "small-text");
    }

    /** The same on one line. */
    public static Label caption(String text) {
        return label(text, "muted", "small-text");
    }

    public static Label badge(Tone tone, String text) {
        Label badge = label(text, "badge", tone.styleClass());
        badge.setGraphic(tone.icon());
        return rigid(badge);
    }

    public static HBox note(Tone tone, String text) {
        StackPane icon = new StackPane(tone.icon());
        icon.setMaxHeight(19); // level with the first line
        return new HBox(8, icon, paragraph(text));
    }

    /** A box for several lines, in which Tab moves on as it does everywhere else. */
    public static TextArea lines(int rows) {
        TextArea area = new TextArea();
        area.setPrefRowCount(rows);
        area.setWrapText(true);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action, String... classes) {
        Button button = rigid(styled(new Button(text, icon == null ? null : new FontIcon(icon)), classes));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button with an icon alone; its name is the tooltip and what a screen reader says. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        Button button = button("", icon, action, "flat", "button-icon");
        button.setAccessibleText(name);
        return withTooltip(name, button);
    }

    /** A tooltip is a window of its own, so it is made only when the mouse first comes. */
    public static <C extends Control> C withTooltip(String text, C control) {
        control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip(text));
            }
        });
        return control;
    }

    public static <T> ComboBox<T> picker(String name, List<T> items, Function<T, String> text) {
        ComboBox<T> picker = new ComboBox<>(FXCollections.observableArrayList(items));
        // Otherwise every item is laid out, only to find the widest.
        picker.getProperties().put("comboBoxRowsToMeasureWidth", 12);
        picker.setAccessibleText(name);
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public @Nullable T fromString(String typed) {
                return null;
            }
        });
        return picker;
    }

    /** Replaces a picker's choices. It keeps the wanted one if that is among them, and else takes the first. */
    public static <T> void offer(ComboBox<T> picker, List<T> items, @Nullable T wanted) {
        if (!items.equals(picker.getItems())) {
            picker.getItems().setAll(items);
        }
        picker.setValue(items.stream()
                .filter(item -> item.equals(wanted))
                .findFirst()
                .or(() -> items.stream().findFirst())
                .orElse(null));
    }

    /** A list that draws only the rows in view, so its length does not matter. */
    public static <T> ListView<T> list(
            String name, ObservableList<T> items, Function<T, String> spoken, Function<T, Node> row) {
        ListView<T> list = styled(new ListView<>(items), "plain-list");
        list.setAccessibleText(name);
        list.setCellFactory(view -> new RowCell<>(spoken, row));
        return list;
    }

    public static HBox row(double gap, Node... children) {
        HBox row = new HBox(gap, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(double gap, Node... children) {
        return new Column(gap, children);
    }

    public static VBox card(Node... children) {
        return styled(column(10, children), "panel");
    }

    /** For rows of one height. A line that is too long loses its middle, since IDs differ at their ends. */
    public static VBox twoLines(String first, String second) {
        VBox lines = grow(column(1, label(first), label(second, "muted", "small-text")));
        lines.getChildren().forEach(line -> ((Label) line).setTextOverrun(OverrunStyle.CENTER_ELLIPSIS));
        return lines;
    }

    /** The same where the row may grow, so that nothing is cut. */
    public static VBox twoParagraphs(String first, String second) {
        return grow(column(1, paragraph(first), paragraph(second, "muted", "small-text")));
    }

    /** A control under its label, which also names it for a screen reader. */
    public static VBox labelled(String text, Node control) {
        Label label = label(text, "field-label");
        label.setLabelFor(control);
        return column(4, label, control);
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static <R extends Region> R grow(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMinWidth(0);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static <N extends Node> N tall(N node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Keeps its width when a row runs short of room. */
    public static <R extends Region> R rigid(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static <R extends Region> R fixed(double width, R region) {
        region.setPrefWidth(width);
        region.setMaxWidth(width);
        return rigid(region);
    }

    /** Gives the keyboard to the first control inside the node. */
    public static boolean focusFirst(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return false;
        }
        if (node.isFocusTraversable() && !(node instanceof ScrollPane)) {
            node.requestFocus();
            return true;
        }
        if (node instanceof ScrollPane scroll) {
            return focusFirst(scroll.getContent());
        }
        return node instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(Ui::focusFirst);
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static VBox page(Node... children) {
        return styled(column(16, children), "page");
    }

    /** A screen's title, its purpose, and its main actions. */
    public static HBox heading(String title, String purpose, Node... actions) {
        HBox heading = row(8, grow(column(2, label(title, "page-title"), paragraph(purpose, "muted"))));
        heading.getChildren().addAll(actions);
        return heading;
    }

    /** What a screen shows when it has nothing: what to do next. */
    public static VBox empty(Ikon icon, String title, String next, Node... actions) {
        HBox buttons = row(8, actions);
        buttons.setAlignment(Pos.CENTER);
        return styled(
                column(
                        10,
                        styled(new FontIcon(icon), "huge"),
                        label(title, "section-title"),
                        paragraph(next, "muted", "centred"),
                        buttons),
                "empty-state");
    }

    public static ScrollPane scroll(Node content) {
        return new FollowingScrollPane(content);
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}

package whorl.ui.kit.internal;

import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import whorl.model.internal.Secrets;
import whorl.ui.kit.Tasks;
import whorl.ui.kit.Ui;

/**
 * A table with sorting, a filter, selection of several rows, a context menu and copying. It sorts and filters off the
 * window's thread, so its length does not matter. The screen places {@link #filter()} and {@link #view()}.
 */
public final class DataTable<T> {
    private record Action<T>(MenuItem item, Predicate<List<T>> applies) {}

    private final TableView<T> view = Ui.tall(Ui.styled(new TableView<>(), "data-table"));
    private final TextField filter = new TextField();
    private final ContextMenu menu = new ContextMenu();
    private final Map<TableColumn<T, ?>, DataColumn<T>> columns = new LinkedHashMap<>();
    private final List<Action<T>> actions = new ArrayList<>();
    private final Tasks tasks;
    private final Function<T, Object> identity;
    private List<T> all = List.of();
    private Predicate<T> wanted = row -> true;
    private Function<T, String> hidden = row -> "";
    private Consumer<T> open = row -> {};
    private @Nullable Predicate<T> sought;
    private volatile int turn;

    /** @param identity what makes a row the same one after an edit, so that it stays selected */
    public DataTable(String id, String name, Tasks tasks, Function<T, Object> identity, List<DataColumn<T>> shown) {
        this.tasks = tasks;
        this.identity = identity;
        view.setId(id);
        view.setAccessibleText(name);
        view.setFixedCellSize(30);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        shown.forEach(column -> columns.put(column.build(), column));
        view.getColumns().setAll(columns.keySet());
        view.setSortPolicy(table -> {
            arrange();
            return true;
        });
        filter.setId(id + "-filter");
        filter.setPromptText(text("table.filter"));
        filter.setAccessibleText(text("table.filter"));
        filter.textProperty().addListener((property, was, now) -> arrange());
        view.setRowFactory(table -> row());
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        view.setContextMenu(menu);
        action(text("table.copyRows"), rows -> true, rows -> copyRows());
        menu.setOnShowing(event -> {
            List<T> rows = selected();
            actions.forEach(action ->
                    action.item().setDisable(rows.isEmpty() || !action.applies().test(rows)));
        });
    }

    public TableView<T> view() {
        return view;
    }

    public TextField filter() {
        return filter;
    }

    public List<T> selected() {
        return List.copyOf(view.getSelectionModel().getSelectedItems());
    }

    public void setRows(List<T> rows) {
        all = rows;
        arrange();
    }

    /** Narrows the rows beside what is typed in the filter. */
    public void only(Predicate<T> rows) {
        wanted = rows;
        arrange();
    }

    /** Text that the filter finds although no column shows it. */
    public void alsoFind(Function<T, String> words) {
        hidden = words;
    }

    /** What a double click or Enter does. */
    public void onOpen(Consumer<T> action) {
        open = action;
    }

    /** Adds an item to the context menu, which acts on the selected rows. */
    public void action(String words, Predicate<List<T>> applies, Consumer<List<T>> action) {
        MenuItem item = Ui.item(words, () -> action.accept(selected()));
        actions.add(new Action<>(item, applies));
        menu.getItems().add(item);
    }

    /** Adds an item that copies one value of each selected row. */
    public void copies(String label, Function<T, String> value) {
        action(
                text("copy", label),
                rows -> rows.stream().anyMatch(row -> !value.apply(row).isEmpty()),
                rows -> copy(
                        rows.stream().map(value).filter(each -> !each.isEmpty()).collect(Collectors.joining("\n"))));
    }

    public void separator() {
        menu.getItems().add(new SeparatorMenuItem());
    }

    /** Selects the first such row and scrolls to it, as soon as the table has it. */
    public void reveal(Predicate<T> row) {
        sought = row;
        filter.clear();
        arrange();
    }

    private TableRow<T> row() {
        TableRow<T> row = new TableRow<>();
        row.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !row.isEmpty()) {
                open.accept(row.getItem());
            }
        });
        return row;
    }

    private void pressed(KeyEvent event) {
        T row = view.getSelectionModel().getSelectedItem();
        if (row != null && event.getCode() == KeyCode.C && event.isShortcutDown()) {
            copyRows();
            event.consume();
        } else if (row != null && event.getCode() == KeyCode.ENTER) {
            open.accept(row);
            event.consume();
        }
    }

    private void copyRows() {
        List<T> rows = selected();
        List<DataColumn<T>> shown =
                view.getVisibleLeafColumns().stream().map(columns::get).toList();
        tasks.compute(() -> TableRows.tabbed(rows, shown), DataTable::copy);
    }

    private static void copy(String words) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Secrets.mask(words)));
    }

    private void arrange() {
        int mine = turn + 1;
        turn = mine;
        List<T> rows = all;
        Predicate<T> keep = wanted.and(TableRows.matching(filter.getText(), List.copyOf(columns.values()), hidden));
        List<TableRows.Order<T>> order = view.getSortOrder().stream()
                .map(column -> new TableRows.Order<>(
                        Objects.requireNonNull(columns.get(column)),
                        column.getSortType() == TableColumn.SortType.DESCENDING))
                .toList();
        tasks.compute(
                () -> TableRows.sorted(
                        rows.stream()
                                .takeWhile(row -> mine == turn)
                                .filter(keep)
                                .toList(),
                        order),
                arranged -> {
                    if (mine == turn) {
                        show(arranged);
                    }
                });
    }

    private void show(List<T> rows) {
        Set<Object> chosen = selected().stream().map(identity).collect(Collectors.toSet());
        view.getSelectionModel().clearSelection();
        // Replacing the list itself would clear the sort order.
        view.getItems().setAll(rows);
        int[] hit = sought == null ? new int[0] : indexes(rows, sought).limit(1).toArray();
        if (hit.length > 0) {
            sought = null;
            view.getSelectionModel().select(hit[0]);
            view.scrollTo(Math.max(0, hit[0] - 2));
        } else if (!chosen.isEmpty()) {
            view.getSelectionModel()
                    .selectIndices(
                            -1,
                            indexes(rows, row -> chosen.contains(identity.apply(row)))
                                    .toArray());
        }
    }

    private IntStream indexes(List<T> rows, Predicate<T> test) {
        return IntStream.range(0, rows.size()).filter(index -> test.test(rows.get(index)));
    }
}

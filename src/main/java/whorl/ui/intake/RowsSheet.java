package whorl.ui.intake;

import static whorl.ui.kit.Messages.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import whorl.importer.Document;
import whorl.importer.SheetChoices;
import whorl.importer.SheetFile;
import whorl.importer.SheetReading;
import whorl.importer.SheetReading.Line;
import whorl.importer.SheetReading.Page;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.ImportOperation;

/** A team's sheet as a table, before it is imported: what each column means, and which rows count. */
final class RowsSheet {
    private static final int ROWS_MEASURED = 50;

    private final Desk desk;
    private final SheetFile file;
    private final Map<String, String> columns = new HashMap<>();
    private final Set<String> skipped = new HashSet<>();
    private final TableView<Line> table =
            Ui.named("rows", Ui.styled(new TableView<>(), "data-table", "dense", "bordered"));
    private final CheckBox skipBad = Ui.named("rows-skip-bad", new CheckBox(text("rows.skipBad")));
    private final ComboBox<String> pages = Ui.picker(text("rows.page"), List.<String>of(), name -> name);
    private final VBox status = Ui.column(6);
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private SheetReading reading;
    private int turn;

    RowsSheet(Desk desk, SheetFile file, SheetReading first) {
        this.desk = desk;
        this.file = file;
        reading = first;
    }

    void show(Consumer<Document> then) {
        table.setAccessibleText(text("rows.title", file.name()));
        table.setPrefHeight(320);
        pages.getItems().setAll(reading.pages().stream().map(Page::name).toList());
        pages.setValue(pages.getItems().get(0));
        pages.valueProperty().addListener((property, was, now) -> showPage());
        Ui.show(pages, pages.getItems().size() > 1);
        skipBad.setOnAction(event -> readAgain());
        Node body = Ui.column(
                10,
                Ui.paragraph(text("rows.hint"), "muted"),
                pages,
                table,
                Ui.row(12, Ui.grow(status), Ui.rigid(skipBad)));
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("rows.title", file.name()), 1180, body).closeButton(text("cancel"));
        Runnable proceed = () -> {
            sheet.close();
            then.accept(reading.requireDocument());
        };
        sheet.action(text("continue"), proceed, "accent").disableProperty().bind(ready.not());
        showPage();
        sheet.show();
    }

    private Page page() {
        return reading.pages().stream()
                .filter(page -> page.name().equals(pages.getValue()))
                .findFirst()
                .orElseThrow();
    }

    private void readAgain() {
        int mine = ++turn;
        ready.set(false);
        SheetChoices choices = new SheetChoices(columns, skipped, skipBad.isSelected());
        desk.tasks().compute(() -> ImportOperation.read(file, choices), result -> {
            if (mine == turn) {
                reading = result;
                showRows();
            }
        });
    }

    private void showPage() {
        Page page = page();
        table.getColumns().clear();
        table.getColumns().add(column(text("rows.row"), 76, this::tick));
        table.getColumns().add(column(text("rows.state"), 104, RowsSheet::state));
        for (int i = 0; i < page.header().size(); i++) {
            table.getColumns().add(cells(page, i));
        }
        showRows();
    }

    private void showRows() {
        table.getItems().setAll(page().lines());
        List<Line> all =
                reading.pages().stream().flatMap(page -> page.lines().stream()).toList();
        long left = all.stream().filter(Line::skipped).count();
        long bad = all.stream()
                .filter(line -> line.fault() != null && !line.skipped())
                .count();
        status.getChildren().setAll(Ui.paragraph(text("rows.summary", all.size() - left - bad, bad, left), "strong"));
        String problem = reading.problem();
        if (problem != null) {
            status.getChildren()
                    .add(Ui.note(Tone.BAD, Messages.sentence(problem.substring(problem.indexOf(file.name())))));
        }
        ready.set(problem == null);
    }

    private TableColumn<Line, Line> cells(Page page, int position) {
        Function<Line, String> value =
                line -> position < line.cells().size() ? line.cells().get(position) : "";
        int longest = page.lines().stream()
                .limit(ROWS_MEASURED)
                .map(value)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double width = Math.min(280, Math.max(136, longest * 7.5 + 20));
        TableColumn<Line, Line> column = column("", width, line -> {
            Label label = Ui.label(value.apply(line).replaceAll("\\R", " "));
            label.setDisable(line.skipped());
            return Ui.withTooltip(value.apply(line), label);
        });
        String header = page.header().get(position);
        String meaning = page.meanings().get(position);
        List<String> meanings = Stream.of(List.of(SheetChoices.IGNORE), SheetChoices.MEANINGS, List.of(meaning))
                .flatMap(List::stream)
                .distinct()
                .toList();
        ComboBox<String> picker = Ui.picker(
                text("rows.meaning", header),
                meanings,
                each -> each.equals(SheetChoices.IGNORE) ? text("rows.ignore") : each);
        picker.setValue(meaning);
        picker.prefWidthProperty().bind(column.widthProperty().subtract(16));
        picker.valueProperty().addListener((property, was, now) -> {
            columns.put(SheetChoices.place(page.name(), position + 1L), now);
            readAgain();
        });
        column.setGraphic(Ui.styled(
                Ui.column(
                        4,
                        Ui.label(header, "strong"),
                        Ui.named("rows-meaning-" + (position + 1), Ui.styled(picker, "small"))),
                "meaning"));
        return column;
    }

    private Node tick(Line line) {
        CheckBox tick = Ui.named("rows-take-" + line.number(), new CheckBox(String.valueOf(line.number())));
        String place = SheetChoices.place(page().name(), line.number());
        tick.setSelected(!line.skipped());
        tick.setDisable(line.skipped() && line.fault() != null);
        tick.setOnAction(event -> {
            if (tick.isSelected()) {
                skipped.remove(place);
            } else {
                skipped.add(place);
            }
            readAgain();
        });
        return tick;
    }

    private static Node state(Line line) {
        String fault = line.fault();
        if (fault == null) {
            return line.skipped() ? Ui.badge(Tone.NEUTRAL, text("rows.skipped")) : Ui.label("");
        }
        Label badge =
                line.skipped() ? Ui.badge(Tone.NEUTRAL, text("rows.skipped")) : Ui.badge(Tone.BAD, text("rows.bad"));
        badge.setAccessibleHelp(fault);
        return Ui.withTooltip(Messages.sentence(fault), badge);
    }

    private static TableColumn<Line, Line> column(String title, double width, Function<Line, Node> view) {
        TableColumn<Line, Line> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                setGraphic(empty || line == null ? null : view.apply(line));
            }
        });
        return column;
    }
}

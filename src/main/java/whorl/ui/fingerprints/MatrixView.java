package whorl.ui.fingerprints;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Matrix;
import whorl.links.Listings;
import whorl.model.App;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.ui.google.SessionStrip;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.WhySheet;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** Apps by keys. Each cell says with an icon and a word what is known of the pair. */
public final class MatrixView extends VBox {
    private static final int MOST_COLUMNS = 24;
    private static final int COLUMNS_AT_ONCE = 3;

    private final Navigator navigator;
    private final TableView<App> table = Ui.named("matrix", Ui.tall(new TableView<>()));
    private final List<TableColumn<App, App>> pending = new ArrayList<>();
    private final PauseTransition more = new PauseTransition(javafx.util.Duration.millis(150));
    private Listings listings = Listings.NONE;
    private final Label foot = Ui.paragraph("", "muted", "small-text");

    public MatrixView(Desk desk, Navigator navigator) {
        super(12);
        this.navigator = navigator;
        getStyleClass().add("page");
        table.setAccessibleText(text("place.fingerprints"));
        table.setFixedCellSize(104);
        more.setOnFinished(event -> addColumns());
        table.setPlaceholder(Ui.empty(
                Feather.KEY,
                text("matrix.empty"),
                text("matrix.empty.next"),
                Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles, "accent")));
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                open();
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open();
            }
        });
        getChildren()
                .addAll(
                        Ui.heading(
                                text("place.fingerprints"),
                                text("matrix.purpose"),
                                Ui.named(
                                        "check-assetlinks",
                                        Ui.button(text("matrix.fetch"), Feather.GLOBE, () -> fetch(desk))),
                                WhySheet.button(desk)),
                        new SessionStrip(desk),
                        table,
                        foot);
        desk.draw(this, () -> {
            List<Project> projects = desk.projects();
            Registry registry = desk.registry();
            desk.tasks().run(() -> Matrix.of(projects, registry), this::show);
        });
    }

    private void fetch(Desk desk) {
        List<App> apps = List.copyOf(table.getItems());
        if (apps.stream().allMatch(app -> app.hosts().isEmpty())) {
            desk.status().say(text("matrix.noHosts"));
            return;
        }
        desk.tasks()
                .runLong(
                        text("links.fetching"),
                        progress -> Listings.fetch(apps, desk.workspace().siteFiles(), progress),
                        fetched -> {
                            listings = fetched;
                            table.refresh();
                        });
    }

    private void open() {
        Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(navigator::reveal);
    }

    private void show(Matrix matrix) {
        List<TableColumn<App, App>> columns = new ArrayList<>();
        if (!matrix.columns().isEmpty()) {
            columns.add(column(
                    Ui.label(text("matrix.app"), "strong"),
                    250,
                    app -> Ui.column(
                            1,
                            Ui.label(app.displayName(), "strong"),
                            Ui.label(app.id(), "muted", "small-text"),
                            Ui.label(app.project(), "muted", "small-text"))));
        }
        for (Matrix.Column key : matrix.columns().stream().limit(MOST_COLUMNS).toList()) {
            Node head = Ui.row(
                    2,
                    Ui.twoLines(
                            requireNonNullElse(key.name(), key.fingerprint().algorithm()),
                            key.fingerprint().brief()),
                    Copy.button(key.fingerprint().algorithm(), key.fingerprint().toString()));
            columns.add(column(head, 180, app -> cell(matrix.cell(app, key), app, key)));
        }
        pending.clear();
        pending.addAll(columns);
        table.getColumns().clear();
        addColumns();
        table.getItems().setAll(columns.isEmpty() ? List.of() : matrix.apps());
        foot.setText(
                matrix.columns().size() > MOST_COLUMNS
                        ? text("matrix.more", MOST_COLUMNS, matrix.columns().size())
                        : text("matrix.hint"));
    }

    /** A few at a time: styling all their headings at once would stall the window. */
    private void addColumns() {
        List<TableColumn<App, App>> next = pending.subList(0, Math.min(COLUMNS_AT_ONCE, pending.size()));
        table.getColumns().addAll(next);
        next.clear();
        if (!pending.isEmpty()) {
            more.playFromStart();
        }
    }

    private static TableColumn<App, App> column(Node head, double width, Function<App, VBox> content) {
        TableColumn<App, App> column = new TableColumn<>();
        column.setGraphic(head);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable App app, boolean empty) {
                super.updateItem(app, empty);
                VBox lines = app == null || empty ? null : content.apply(app);
                setGraphic(lines);
                if (lines != null) {
                    lines.setAlignment(Pos.CENTER_LEFT);
                    setAccessibleText(lines.getChildren().stream()
                            .map(line -> ((Label) line).getText())
                            .collect(joining(", ")));
                }
            }
        });
        return column;
    }

    private VBox cell(Matrix.Cell cell, App app, Matrix.Column key) {
        if (!cell.used()) {
            return Ui.column(0, Ui.label(text("matrix.unused"), "muted", "small-text"));
        }
        String roles = cell.roles().isEmpty()
                ? text("matrix.notHeld")
                : cell.roles().stream()
                        .map(role -> Messages.word("choice", role))
                        .collect(joining(", "));
        Tone missing = cell.roles().equals(Set.of(Role.UPLOAD)) ? Tone.NEUTRAL : Tone.BAD;
        Matrix.Answer listed = listings.lists(app, key.sha256());
        String links = app.hosts().isEmpty()
                ? text("matrix.links.noHost")
                : key.sha256() == null ? text("matrix.links.noHash") : Messages.word("matrix.links", listed);
        return Ui.column(
                3,
                Ui.label(roles, "strong", "small-text"),
                cell.registered() ? line(Tone.GOOD, text("registered")) : line(missing, text("notRegistered")),
                line(tone(cell.apiKey(), missing), Messages.word("matrix.api", cell.apiKey())),
                line(tone(listed, cell.roles().equals(Set.of(Role.DEBUG)) ? Tone.NEUTRAL : missing), links));
    }

    private static Tone tone(Matrix.Answer answer, Tone missing) {
        return switch (answer) {
            case YES -> Tone.GOOD;
            case NO -> missing;
            case UNKNOWN -> Tone.NEUTRAL;
        };
    }

    private static Label line(Tone tone, String words) {
        Label line = Ui.label(words, "small-text");
        line.setGraphic(tone.icon());
        return line;
    }
}

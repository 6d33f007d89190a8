package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.importer.FoundKey;
import whorl.importer.FoundKeyBuilder;
import whorl.model.App;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.model.internal.Secrets;
import whorl.model.internal.TeamKey;
import whorl.ui.intake.FileIntake;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Adds one key, typed or from a file, to several apps in one step. */
final class AddKeySheet {
    private final Desk desk;
    private final Consumer<Fingerprint> added;
    private final TextField hash = Ui.named("field-fingerprint", Ui.grow(Ui.styled(new TextField(), "mono")));
    private final ComboBox<FoundKey> found = Ui.grow(Ui.picker(text("keys.inFile"), List.of(), AddKeySheet::name));
    private final TextField owner = Ui.named("field-owner", new TextField());
    private final TextField notes = Ui.named("field-notes", new TextField());
    private final ComboBox<Role> role = Ui.named(
            "field-role", Ui.picker(text("keys.role"), List.of(Role.values()), each -> Messages.word("choice", each)));
    private final Map<String, App> apps = new TreeMap<>();
    private final Map<String, BooleanProperty> ticks = new TreeMap<>();
    private final Label problem = Ui.named("form-problem", Ui.paragraph("", "error-text"));

    AddKeySheet(Desk desk, @Nullable KeyLine known, Consumer<Fingerprint> added) {
        this.desk = desk;
        this.added = added;
        desk.live().projects().stream()
                .flatMap(project -> desk.registry().appsOf(project.id()).stream())
                .filter(app -> app.platform() == Platform.ANDROID)
                .forEach(app -> apps.putIfAbsent(app.id(), app));
        role.setValue(Role.DEBUG);
        Ui.show(found, false);
        Ui.show(problem, false);
        found.valueProperty().addListener((property, was, key) -> {
            if (key != null) {
                hash.setText(fingerprint(key).toString());
                // A debug certificate names itself, so any other is none. Upload or Play was the user's choice.
                Role otherwise = role.getValue() == Role.DEBUG ? Role.RELEASE : role.getValue();
                role.setValue(Objects.requireNonNullElse(key.role(), otherwise));
            }
        });
        if (known != null) {
            TeamKey key = known.key();
            Optional<Key> use = key.uses().stream().findFirst();
            offer(List.of(FoundKeyBuilder.builder()
                    .sha1(key.sha1())
                    .sha256(key.sha256())
                    .name(use.map(Key::name).orElse(null))
                    .subject(use.map(Key::subject).orElse(null))
                    .expires(key.expires().orElse(null))
                    .role(use.map(Key::role).orElse(null))
                    .build()));
            owner.setText(known.owner());
            notes.setText(known.notes());
        }
    }

    void show() {

        hash.setAccessibleText(text("keys.fingerprint.hint"));
        Button file = Ui.named(
                "key-file",
                Ui.button(
                        text("keys.fromFile"),
                        Feather.FILE_PLUS,
                        () -> new FileIntake(desk, request -> {}, null)
                                .readKeys(desk.desktop().chooseFiles(text("open.title")), this::offer)));
        Node body = Ui.column(
                10,
                Ui.column(4, Ui.label(text("keys.fingerprint.hint"), "field-label"), Ui.row(8, hash, file)),
                found,
                Ui.row(
                        8,
                        Ui.labelled(text("keys.role"), role),
                        Ui.labelled(text("keys.owner"), owner),
                        Ui.grow(Ui.labelled(text("keys.notes"), notes))),
                appChoice(),
                Ui.remark(text("keys.add.remark")),
                problem);
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("keys.add.title"), 720, body).closeButton(text("cancel"));
        sheet.action(text("keys.add.action"), () -> save(sheet), "accent");
        sheet.show();
        hash.requestFocus();
    }

    private Node appChoice() {
        FilteredList<String> shown = new FilteredList<>(FXCollections.observableArrayList(apps.keySet()));
        ListView<String> list = Ui.named("key-apps", new ListView<>(shown));
        list.setAccessibleText(text("keys.apps"));
        list.setCellFactory(CheckBoxListCell.forListView(this::tick));
        list.setFixedCellSize(30);
        list.setPrefHeight(182);
        list.setPlaceholder(Ui.label(text("matrix.empty"), "muted"));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            String app = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && app != null && list.isFocused()) {
                tick(app).set(!tick(app).get());
            }
        });
        TextField filter = new TextField();
        filter.setPromptText(text("table.filter"));
        filter.setAccessibleText(text("table.filter"));
        filter.textProperty()
                .addListener((property, was, typed) ->
                        shown.setPredicate(app -> Texts.lower(app).contains(Texts.lower(typed.strip()))));
        return Ui.column(
                6,
                Ui.row(
                        8,
                        Ui.grow(Ui.label(text("keys.apps"), "field-label")),
                        filter,
                        Ui.named(
                                "tick-all",
                                Ui.button(
                                        text("keys.tickAll"),
                                        null,
                                        () -> shown.forEach(app -> tick(app).set(true)),
                                        "small")),
                        Ui.button(
                                text("keys.tickNone"),
                                null,
                                () -> ticks.values().forEach(tick -> tick.set(false)),
                                "small")),
                list);
    }

    private BooleanProperty tick(String app) {
        return ticks.computeIfAbsent(app, unused -> new SimpleBooleanProperty());
    }

    private void offer(List<FoundKey> keys) {
        Ui.offer(found, keys, null);
        Ui.show(found, true);
    }

    private static Fingerprint fingerprint(FoundKey key) {
        return Objects.requireNonNull(key.sha1() != null ? key.sha1() : key.sha256());
    }

    private static String name(FoundKey key) {
        return Stream.of(key.name(), key.subject(), fingerprint(key).brief())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    private void save(Sheets.Sheet sheet) {
        try {
            Fingerprint typed = Fingerprint.parse(hash.getText());
            FoundKey key = Optional.ofNullable(found.getValue())
                    .filter(chosen -> fingerprint(chosen).equals(typed))
                    .orElseGet(() -> FoundKey.of(typed));
            List<Key> keys = apps.values().stream()
                    .filter(app -> ticks.containsKey(app.id()) && tick(app.id()).get())
                    .map(app -> key.asKey(app, role.getValue()))
                    .toList();
            if (keys.isEmpty()) {
                throw new InputException(text("keys.add.noApp"));
            }
            String ownerName = owner.getText().strip();
            String remarks = notes.getText().strip();
            desk.edits()
                    .change(
                            workspace -> workspace.editor().addKeys(keys, ownerName, remarks),
                            changes -> {
                                sheet.close();
                                desk.edits().announce(changes);
                                added.accept(typed);
                            },
                            this::showFault);
        } catch (InputException fault) {
            showFault(fault);
        }
    }

    private void showFault(InputException fault) {
        problem.setText(Secrets.mask(Messages.sentence(fault.getMessage())));
        Ui.show(problem, true);
    }
}

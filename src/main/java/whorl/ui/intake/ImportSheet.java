package whorl.ui.intake;

import static java.util.stream.Collectors.joining;
import static whorl.ui.kit.Messages.text;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import whorl.importer.Document;
import whorl.importer.FoundKey;
import whorl.importer.Import;
import whorl.model.App;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.InputException;
import whorl.model.MissingChoiceException;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;
import whorl.workspace.ImportOperation;

/** Shows what files would add and change, and stores it only when the person agrees. */
public final class ImportSheet {
    private static final int KEYS_SHOWN = 6;

    private final Desk desk;
    private final List<Document> documents;
    private final ComboBox<String> app =
            Ui.named("import-app", Ui.grow(Ui.picker(text("import.app"), List.<String>of(), id -> id)));
    private final ComboBox<Optional<Role>> role;
    private final ObservableList<Change> changes = FXCollections.observableArrayList();
    private final ListView<Change> list = FactLook.changes(changes);
    private final Label summary = Ui.named("import-summary", Ui.paragraph("", "strong"));
    private final VBox notes = Ui.column(6);
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final ComboBox<String> project = Ui.named("import-project", Ui.grow(new ComboBox<>()));
    private final VBox body = Ui.column(12);
    private String cancel = text("cancel");
    private boolean stored;

    public ImportSheet(Desk desk, List<Document> documents) {
        this.desk = desk;
        this.documents = documents;
        List<Optional<Role>> roles = Stream.concat(
                        Stream.of(Optional.<Role>empty()),
                        Arrays.stream(Role.values()).map(Optional::of))
                .toList();
        role = Ui.named(
                "import-role",
                Ui.grow(Ui.picker(
                        text("import.role"),
                        roles,
                        choice -> choice.map(each -> Messages.word("choice", each))
                                .orElse(text("import.roleFromFile")))));
    }

    /** The follow-up runs when the sheet closes, whether or not anything was imported. */
    public void show(Runnable afterwards) {
        show(null, null, imported -> afterwards.run());
    }

    /** Names the files that came with these and could not be read. */
    ImportSheet withProblems(List<String> problems) {
        problems.forEach(problem ->
                body.getChildren().add(Ui.note(Tone.BAD, text("check.unread", Messages.sentence(problem)))));
        return this;
    }

    /** For files that came with a build, which is checked against them either way. */
    ImportSheet withCheck() {
        cancel = text("import.onlyOnce");
        return this;
    }

    /** The follow-up learns whether the facts were stored. */
    void show(@Nullable String forApp, @Nullable Role inRole, Consumer<Boolean> afterwards) {
        role.setValue(Optional.ofNullable(inRole));
        List<FoundKey> keys = documents.stream()
                .filter(document -> !document.isSheet())
                .flatMap(document -> document.keys().stream())
                .toList();
        keys.stream().limit(KEYS_SHOWN).forEach(key -> {
            String title = Stream.of(key.name(), key.subject())
                    .filter(Objects::nonNull)
                    .collect(joining(" · "));
            VBox card = Ui.column(4, Ui.paragraph(title, "strong"), Copy.rows(key.spellings(forApp)));
            body.getChildren().add(Ui.styled(card, "well"));
        });
        if (!keys.isEmpty()) {
            body.getChildren()
                    .add(Ui.row(
                            12,
                            Ui.grow(Ui.labelled(text("import.app"), app)),
                            Ui.grow(Ui.labelled(text("import.role"), role))));
        }
        if (Import.of(documents).takesProject(desk.registry())) {
            project.setEditable(true);
            project.setPromptText(text("import.projectFromFile"));
            project.getItems()
                    .setAll(desk.registry().projects().stream().map(Project::id).toList());
            body.getChildren().add(Ui.labelled(text("top.project"), project));
        }
        Stream<String> known = Stream.concat(
                        desk.registry().apps().stream(),
                        documents.stream()
                                .flatMap(document -> document.entries().stream())
                                .map(Entry::fact))
                .flatMap(fact -> fact instanceof App each && each.platform() == Platform.ANDROID
                        ? Stream.of(each.id())
                        : Stream.empty());
        app.getItems()
                .setAll(Stream.concat(known, keys.stream().flatMap(key -> Stream.ofNullable(key.app())))
                        .distinct()
                        .sorted()
                        .toList());
        app.setPromptText(text("import.chooseApp"));
        app.setValue(Stream.concat(
                        Stream.ofNullable(forApp), keys.stream().flatMap(key -> Stream.ofNullable(key.app())))
                .filter(app.getItems()::contains)
                .findFirst()
                .orElse(app.getItems().size() == 1 ? app.getItems().get(0) : null));
        body.getChildren().addAll(summary, list, notes);
        Sheets.Sheet sheet = desk.sheets()
                .sheet(request().summary(), 820, body)
                .closeButton(cancel)
                .onClosed(() -> afterwards.accept(stored));
        Button confirm = sheet.action(text("import.confirm"), () -> store(sheet), "accent");
        confirm.disableProperty().bind(ready.not());
        app.valueProperty().addListener((property, was, now) -> preview(() -> {}));
        role.valueProperty().addListener((property, was, now) -> preview(() -> {}));
        project.getEditor().textProperty().addListener((property, was, now) -> preview(() -> {}));
        preview(sheet::show);
    }

    private void store(Sheets.Sheet sheet) {
        ImportOperation.Request request = new ImportOperation.Request(request(), false);
        ready.set(false);
        Consumer<ImportOperation.Result> done = result -> {
            stored = true;
            sheet.close();
            desk.edits().announce(result.changes());
        };
        desk.edits().change(workspace -> ImportOperation.run(request, workspace), done, fault -> {
            ready.set(true);
            desk.sheets().problem(fault.getMessage());
        });
    }

    private Import request() {
        String typed = Texts.trim(project.getEditor().getText());
        return new Import(
                documents,
                typed.isEmpty() ? null : typed,
                app.getParent() == null ? null : app.getValue(),
                role.getValue().orElse(null));
    }

    private void preview(Runnable then) {
        Import request = request();
        ready.set(false);
        Supplier<ImportOperation.Result> dryRun =
                () -> ImportOperation.run(new ImportOperation.Request(request, true), desk.workspace());
        Consumer<ImportOperation.Result> done = this::showPreview;
        Consumer<InputException> failed = fault -> showPreview(explain(fault), List.of(), List.of());
        desk.tasks().run(dryRun, done.andThen(result -> then.run()), failed.andThen(fault -> then.run()));
    }

    private String explain(InputException fault) {
        if (fault instanceof MissingChoiceException missing && missing.choice() == MissingChoiceException.Choice.APP) {
            return text(app.getItems().isEmpty() ? "import.noApps" : "import.needsApp");
        }
        return Messages.sentence(fault.getMessage());
    }

    private void showPreview(ImportOperation.Result result) {
        List<Change> found = Change.visible(result.changes());
        long added = found.stream()
                .filter(change -> change.action() == Change.Action.ADD)
                .count();
        String counts = found.isEmpty() ? text("import.nothing") : text("import.summary", added, found.size() - added);
        showPreview(counts, found, result.notes());
        ready.set(true);
    }

    private void showPreview(String message, List<Change> found, List<String> remarks) {
        summary.setText(message);
        changes.setAll(found);
        Ui.show(list, !found.isEmpty());
        list.setPrefHeight(Math.min(found.size(), 6) * 52 + 6);
        notes.getChildren()
                .setAll(remarks.stream()
                        .limit(20)
                        .map(note -> Ui.note(Tone.INFO, note))
                        .toList());
    }
}

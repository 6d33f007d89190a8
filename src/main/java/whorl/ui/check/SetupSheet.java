package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Release;
import whorl.model.Channel;
import whorl.model.Platform;
import whorl.model.VariantChoices;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.RunFacts;
import whorl.workspace.internal.setup.SetupOperation;
import whorl.workspace.internal.setup.SetupStep;
import whorl.workspace.internal.setup.VariantTable;

/** What is still to be created at Google for a project, and what its whorl.toml says of each variant. */
final class SetupSheet {
    private record State(Optional<Path> file, List<VariantTable> variants, List<SetupStep> steps) {}

    private final Desk desk;
    private final SetupOperation setup;
    private final VBox content = Ui.named("setup", Ui.column(12));
    private final Label fault = Ui.named("setup-fault", Ui.paragraph("", "banner", Tone.BAD.styleClass()));

    SetupSheet(Desk desk, Path folder) {
        this.desk = desk;
        setup = SettingsWatch.setup(desk, folder);
    }

    void show() {
        RunFacts facts = desk.facts();
        desk.tasks().run(() -> read(facts), state -> {
            draw(state);
            Sheets.Sheet sheet =
                    desk.sheets().sheet(text("setup.title"), 860, content).closeButton(text("close"));
            sheet.add(Ui.named(
                    "setup-again", Ui.button(text("setup.again"), Feather.REFRESH_CW, () -> change(() -> {}))));
            sheet.show();
        });
    }

    private State read(RunFacts facts) {
        return new State(setup.settingsFile(), setup.variants(), setup.checklist(facts));
    }

    private void change(Runnable edit) {
        RunFacts facts = desk.facts();
        desk.tasks()
                .run(
                        () -> {
                            edit.run();
                            return read(facts);
                        },
                        this::draw,
                        failure -> {
                            fault.setText(String.valueOf(failure.getMessage()));
                            Ui.show(fault, true);
                        });
    }

    private void draw(State state) {
        Node focused = content.getScene() == null ? null : content.getScene().getFocusOwner();
        Ui.show(fault, false);
        VBox settings = Ui.card(
                state.file()
                        .<Node>map(file -> Ui.paragraph(text("setup.savedIn", file), "muted"))
                        .orElseGet(() -> Ui.row(
                                8,
                                Ui.grow(Ui.paragraph(text("setup.noFile"), "muted")),
                                Ui.named(
                                        "setup-create",
                                        Ui.rigid(Ui.button(
                                                text("setup.create"),
                                                Feather.FILE_PLUS,
                                                () -> change(() -> setup.create(SetupOperation.Questions.NONE))))))),
                fault);
        for (int i = 0; i < state.variants().size(); i++) {
            settings.getChildren().add(row(state.variants().get(i), i, state));
        }
        content.getChildren().setAll(settings, Ui.label(text("setup.atGoogle"), "strong"));
        for (int i = 0; i < state.steps().size(); i++) {
            content.getChildren().add(step(i + 1, state.steps().get(i)));
        }
        if (focused != null && focused.getScene() == null) {
            Node successor = focused.getId() == null ? null : content.lookup("#" + focused.getId());
            Ui.focusFirst(successor == null ? content : successor);
        }
    }

    private Node row(VariantTable table, int index, State state) {
        // A control shows what the file says, so it goes back until the change is saved.
        Consumer<Runnable> save = edit -> {
            draw(state);
            change(edit);
        };
        VariantChoices choices = table.variant().choices();
        ComboBox<Channel> channel = Ui.picker(
                text("setup.channel", table.name()),
                Release.channels(table.build().platform()),
                each -> Messages.word("channel", each));
        channel.setValue(table.channel());
        channel.valueProperty()
                .addListener((property, was, now) ->
                        javafx.application.Platform.runLater(() -> save.accept(() -> setup.saveChannel(table, now))));
        CheckBox skip = new CheckBox(text("setup.skip"));
        skip.setSelected(choices.skipped());
        skip.setOnAction(event -> save.accept(() -> setup.saveSkip(table, !choices.skipped())));
        TextField key = new TextField(Objects.toString(choices.sha1(), ""));
        key.setPromptText(text("setup.key"));
        key.setAccessibleText(text("setup.keyOf", table.name()));
        key.setOnAction(event -> {
            String typed = key.getText();
            event.consume();
            change(() -> setup.saveKey(table, typed));
        });
        key.setVisible(table.build().platform() == Platform.ANDROID);
        return Ui.row(
                8,
                Ui.fixed(180, Ui.paragraph(table.name())),
                Ui.named("setup-channel-" + index, Ui.fixed(190, channel)),
                Ui.named("setup-key-" + index, Ui.grow(key)),
                Ui.named("setup-skip-" + index, Ui.rigid(skip)));
    }

    private Node step(int number, SetupStep step) {
        HBox head = Ui.row(
                8,
                Ui.grow(Ui.paragraph(number + ". " + step.title(), "strong")),
                Ui.rigid(
                        step.done()
                                ? Ui.badge(Tone.GOOD, text("setup.done"))
                                : Ui.badge(Tone.INFO, text("setup.open"))));
        if (step.done()) {
            return Ui.card(head);
        }
        head.getChildren()
                .add(Ui.rigid(Ui.button(
                        text("finding.open"),
                        Feather.EXTERNAL_LINK,
                        () -> desk.desktop().browse(step.page()),
                        "small")));
        VBox card = Ui.card(head, Ui.paragraph(step.then()));
        if (!step.values().isEmpty()) {
            card.getChildren().add(Copy.values(step.values()));
        }
        return card;
    }
}

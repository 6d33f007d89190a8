package whorl.ui.parts;

import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import whorl.io.FieldTexts;
import whorl.model.ApiKey;
import whorl.model.Change;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.Editor;

/** Adds or edits one fact. Its fields come from the fact's kind and are checked as the person types. */
public final class FactForm {
    private record Input(Field field, VBox row, Label hint, ObservableValue<String> value) {}

    private final Desk desk;
    private final FactKind kind;
    private final @Nullable Fact old;
    private final List<Input> inputs = new ArrayList<>();
    private final Set<String> touched = new HashSet<>();
    private final Label problem = Ui.named("form-problem", Ui.paragraph("", "error-text"));
    private final VBox body = Ui.column(12);

    private FactForm(Desk desk, FactKind kind, @Nullable Fact old, Fields start) {
        this.desk = desk;
        this.kind = kind;
        this.old = old;
        for (Field field : kind.editedFields()) {
            // What a certificate says of itself is shown for editing, but not asked for.
            if (!Set.of("subject", "expires", "gone").contains(field.name())
                    || start.names().contains(field.name())) {
                inputs.add(input(field, start));
            }
        }
        inputs.forEach(input -> body.getChildren().add(input.row()));
        body.getChildren().add(problem);
    }

    public static void add(Desk desk, FactKind kind, Fields start, Consumer<Fact> saved) {
        new FactForm(desk, kind, null, start).show(text("form.add", FieldTexts.noun(kind)), saved);
    }

    public static void edit(Desk desk, Fact fact, Consumer<Fact> saved) {
        new FactForm(desk, fact.kind(), fact, desk.registry().editedValues(fact))
                .show(text("form.edit", FieldTexts.noun(fact.kind())), saved);
    }

    private Input input(Field field, Fields start) {
        List<String> choices = field.name().equals("project")
                ? desk.registry().projects().stream().map(Project::id).toList()
                : field.choices();
        String label = FieldTexts.label(kind, field.name());
        Control control;
        ObservableValue<String> value;
        if (choices.isEmpty()) {
            TextInputControl typed = field.list() ? Ui.lines(2) : new TextField();
            typed.setText(String.join("\n", start.list(field.name())));
            control = typed;
            value = typed.textProperty();
        } else {
            ComboBox<String> picker = Ui.grow(
                    Ui.picker(label, choices, word -> field.choices().isEmpty() ? word : text("choice." + word)));
            picker.setValue(requireNonNullElse(start.optional(field.name()), choices.get(0)));
            control = picker;
            value = picker.valueProperty();
        }
        control.setId("field-" + field.name());
        Label hint = Ui.named("hint-" + field.name(), Ui.paragraph("", "small-text"));
        VBox row = Ui.labelled(field.required() ? label : text("form.optional", label), control);
        row.getChildren().add(hint);
        value.addListener((property, was, now) -> {
            touched.add(field.name());
            validate();
        });
        return new Input(field, row, hint, value);
    }

    private void show(String title, Consumer<Fact> saved) {
        Sheets.Sheet sheet = desk.sheets().sheet(title, 620, body).closeButton(text("cancel"));
        BiConsumer<Fact, Fields> store = (fact, values) -> desk.edits()
                .change(
                        workspace -> save(workspace.editor(), fact, values),
                        changes -> {
                            sheet.close();
                            desk.edits().announce(changes);
                            saved.accept(fact);
                        },
                        this::showFault);
        Runnable save = () -> {
            kind.editedFields().forEach(field -> touched.add(field.name()));
            validate().ifPresent(fact -> store.accept(fact, applicable(typed())));
        };
        sheet.action(text("save"), save, "accent");
        validate();
        sheet.show();
    }

    private List<Change> save(Editor editor, Fact fact, Fields values) {
        if (fact instanceof ApiKey key) {
            return old instanceof ApiKey before
                    ? editor.replaceApiKey(before, key, values)
                    : editor.addApiKey(key, values);
        }
        return old == null ? editor.add(fact) : editor.replace(old, fact);
    }

    private Fields typed() {
        Fields fields = old == null ? new Fields() : old.fields();
        inputs.forEach(input -> fields.setAll(
                input.field().name(),
                input.field().list()
                        ? input.value().getValue().lines().toList()
                        : List.of(input.value().getValue())));
        return fields;
    }

    /** Without the values of hidden rows. */
    private Fields applicable(Fields fields) {
        inputs.stream()
                .map(Input::field)
                .filter(field -> !kind.applies(field, fields))
                .forEach(field -> fields.set(field.name(), null));
        return fields;
    }

    /** Shows each field's help or its fault, and gives the fact if there is no fault. */
    private Optional<Fact> validate() {
        Fields fields = applicable(typed());
        Ui.show(problem, false);
        for (Input input : inputs) {
            Field field = input.field();
            Ui.show(input.row(), kind.applies(field, fields));
            hint(input, FieldTexts.help(kind, field.name()) + (field.list() ? " " + text("form.perLine") : ""), false);
            try {
                field.clean(fields.list(field.name()));
            } catch (Field.Invalid e) {
                showTypingFault(e);
            }
        }
        try {
            return Optional.of(kind.parse(fields));
        } catch (Field.Invalid e) {
            showTypingFault(e);
            return Optional.empty();
        }
    }

    /** A field that the person has not reached yet is not wrong. */
    private void showTypingFault(Field.Invalid fault) {
        if (touched.contains(fault.field())) {
            showFault(fault);
        }
    }

    private void showFault(InputException fault) {
        String words = Messages.sentence(fault.getMessage());
        inputs.stream()
                .filter(input -> fault instanceof Field.Invalid invalid
                        && input.field().name().equals(invalid.field())
                        && input.row().isVisible())
                .findFirst()
                .ifPresentOrElse(input -> hint(input, words, true), () -> {
                    problem.setText(words);
                    Ui.show(problem, true);
                });
    }

    private static void hint(Input input, String words, boolean fault) {
        input.hint().setText(words);
        input.hint().setGraphic(fault ? Tone.BAD.icon() : null);
        input.hint().getStyleClass().setAll("label", "small-text", fault ? "error-text" : "muted");
        Node control = input.row().getChildren().get(1);
        control.pseudoClassStateChanged(Styles.STATE_DANGER, fault);
        control.setAccessibleHelp(words);
    }
}

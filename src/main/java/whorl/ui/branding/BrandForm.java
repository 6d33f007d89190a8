package whorl.ui.branding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.branding.Brand;
import whorl.branding.Scope;
import whorl.io.FieldTexts;
import whorl.model.Branding;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Finding;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.workspace.BrandingOperation;

/** The brand's fields, each judged by Google's rules as the person types. */
final class BrandForm extends VBox {
    private final BrandingModel model;
    private final Map<String, Property<String>> values = new LinkedHashMap<>();
    private final Map<String, Label> hints = new LinkedHashMap<>();
    private final List<Supplier<Node>> rows = new ArrayList<>();
    private final VBox scopes = Ui.column(4);
    private final Button removeLogo;
    private final BooleanProperty malformed = new SimpleBooleanProperty();
    private boolean filling;

    BrandForm(BrandingModel model) {
        super(10);
        this.model = model;
        removeLogo =
                Ui.button(text("remove"), null, () -> model.edit(model.brand().branding(), null), "small");
        for (Field field : FactKind.BRANDING.fields()) {
            if (!field.name().equals("project")) {
                add(field.name(), FieldTexts.label(FactKind.BRANDING, field.name()), control(field));
            }
            if (field.name().equals("name")) {
                Node choose = Ui.button(text("branding.logo.choose"), Feather.IMAGE, model::chooseLogo, "small");
                add("logo", text("branding.logo"), Ui.row(8, Ui.named("choose-logo", choose), removeLogo));
            }
        }
        add("scopes", text("branding.scopes"), scopes);
        Gradual.fill(this, rows);
        model.stored().subscribe(stored -> fill());
        model.art().subscribe(art -> judge());
    }

    /** Whether a field holds something that cannot be stored at all. */
    BooleanProperty malformed() {
        return malformed;
    }

    private void add(String name, String label, Node control) {
        Label hint = Ui.named("hint-" + name, Ui.paragraph("", "small-text"));
        hints.put(name, hint);
        VBox row = Ui.labelled(label, control);
        row.getChildren().add(hint);
        rows.add(() -> row);
    }

    private Control control(Field field) {
        Control control;
        if (field.choices().isEmpty()) {
            TextInputControl typed = field.list() ? Ui.lines(2) : new TextField();
            values.put(field.name(), typed.textProperty());
            control = typed;
        } else {
            ComboBox<String> picker = Ui.grow(Ui.picker(
                    FieldTexts.label(FactKind.BRANDING, field.name()),
                    field.choices(),
                    word -> text("choice." + word)));
            values.put(field.name(), picker.valueProperty());
            control = picker;
        }
        requireNonNull(values.get(field.name())).addListener((property, was, now) -> read());
        return Ui.named("field-" + field.name(), control);
    }

    void fill() {
        filling = true;
        Fields fields = model.brand().branding().fields();
        values.forEach((name, value) -> value.setValue(String.join("\n", fields.list(name))));
        filling = false;
        malformed.set(false);
        judge();
    }

    private void read() {
        if (filling) {
            return;
        }
        Fields fields = model.brand().branding().fields();
        values.forEach(
                (name, value) -> fields.setAll(name, value.getValue().lines().toList()));
        try {
            model.edit((Branding) FactKind.BRANDING.parse(fields), model.brand().logo());
            malformed.set(false);
            judge();
        } catch (Field.Invalid e) {
            malformed.set(true);
            hint(e.field(), Messages.sentence(e.getMessage()), Tone.BAD);
        }
    }

    private void judge() {
        Brand brand = model.brand();
        Map<String, List<Finding>> findings = BrandingOperation.findingsByField(brand);
        for (String name : hints.keySet()) {
            List<Finding> own =
                    model.untouched() && values.containsKey(name) ? List.of() : findings.getOrDefault(name, List.of());
            String help = values.containsKey(name)
                    ? FieldTexts.help(FactKind.BRANDING, name)
                    : text("branding." + name + ".help");
            hint(
                    name,
                    own.isEmpty()
                            ? help
                            : own.stream()
                                    .limit(3)
                                    .map(finding -> finding.message() + " " + finding.fix())
                                    .collect(joining("\n")),
                    own.isEmpty() ? null : Tone.of(own));
        }
        Ui.show(removeLogo, brand.logo() != null);
        scopes.getChildren().setAll(new Paged<>(brand.scopes(), 12, 4, BrandForm::scopeRow));
    }

    private static Node scopeRow(Scope scope) {
        Tone unreviewed = scope.level() == Scope.Level.UNKNOWN ? Tone.NEUTRAL : Tone.GOOD;
        Label badge = Ui.badge(scope.needsReview() ? Tone.WARN : unreviewed, Messages.word("scope", scope.level()));
        return Ui.row(8, Ui.grow(Ui.paragraph(scope.name(), "mono")), badge);
    }

    private void hint(String name, String message, @Nullable Tone tone) {
        Label hint = requireNonNull(hints.get(name));
        hint.setText(message);
        hint.setGraphic(tone == null ? null : tone.icon());
        hint.getStyleClass().setAll("label", "small-text", tone == Tone.BAD ? "error-text" : "muted");
        hint.getParent().getChildrenUnmodifiable().get(1).setAccessibleHelp(message);
    }
}

package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.branding.LocaleFaults;
import whorl.branding.PreviewLocale;
import whorl.branding.PreviewScreen;
import whorl.branding.PreviewStyle;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.preview.Artwork;
import whorl.ui.preview.Previews;
import whorl.ui.preview.SignInButton;

/** The chosen screen in every locale, with its faults marked. */
final class LocaleGrid extends VBox {
    private final BrandingModel model;
    private final Consumer<PreviewLocale> compare;
    private final FlowPane cards = Ui.named("locale-grid", new FlowPane(12, 12));
    private final CheckBox onlyFaults = Ui.named("only-faults", new CheckBox(text("branding.onlyFaults")));
    private final Label tally = Ui.label("", "muted");
    /** What the cards show. */
    private record Shown(Artwork art, PreviewScreen screen, PreviewStyle style) {}

    /** Faults depend on the brand alone, so they outlast a change of screen, width or theme. */
    private final Map<PreviewLocale, LocaleFaults> known = new HashMap<>();

    private @Nullable Shown measured;
    private int faulty;

    LocaleGrid(BrandingModel model, Consumer<PreviewLocale> compare) {
        super(12);
        this.model = model;
        this.compare = compare;
        cards.setRowValignment(VPos.TOP);
        getChildren().addAll(Ui.row(16, onlyFaults, tally), cards);
        Stream.of(model.art(), model.screen(), model.width(), model.theme())
                .forEach(source -> source.addListener((property, was, now) -> start()));
        sceneProperty().addListener((property, was, now) -> start());
    }

    private void start() {
        Shown shown = new Shown(model.art().get(), model.screen().get(), model.style());
        if (getScene() != null && !shown.equals(measured)) {
            if (measured == null || !measured.art().equals(shown.art())) {
                known.clear();
            }
            measured = shown;
            faulty = 0;
            cards.getChildren().clear();
            next(shown, 0);
        }
    }

    private void next(Shown shown, int index) {
        List<PreviewLocale> locales = model.locales();
        if (index == locales.size()) {
            return;
        }
        PreviewLocale locale = locales.get(index);
        Consumer<LocaleFaults> add = faults -> {
            if (shown.equals(measured) && index == cards.getChildren().size()) {
                known.put(locale, faults);
                faulty += faults.any() ? 1 : 0;
                cards.getChildren().add(card(shown, faults));
                tally.setText(text(
                        index + 1 < locales.size() ? "branding.measuring" : "branding.tally", faulty, locales.size()));
                next(shown, index + 1);
            }
        };
        LocaleFaults before = known.get(locale);
        if (before == null) {
            Measuring.start(this, shown.art(), locale, add);
        } else {
            Gradual.run(this, List.of(() -> add.accept(before)));
        }
    }

    private Node card(Shown shown, LocaleFaults faults) {
        PreviewLocale locale = faults.locale();
        String tag = locale.hasGoogleLabel() ? text("branding.googleLabel", locale.tag()) : locale.tag();
        Node badge = faults.any()
                ? Ui.badge(Tone.WARN, text("branding.faults"))
                : Ui.badge(Tone.GOOD, text("branding.fits"));
        Node button = Ui.iconButton(
                text("branding.compare.with", locale.title()), Feather.COLUMNS, () -> compare.accept(locale));
        Node head = Ui.row(6, Ui.twoLines(locale.title(), tag), badge, Ui.named("compare-" + locale.tag(), button));
        Region preview = shown.screen() == PreviewScreen.BUTTON
                ? SignInButton.sample(shown.art(), locale)
                : Previews.draw(shown.art(), locale, shown.screen(), shown.style());
        VBox card = Ui.fixed(316, Ui.card(head, shrunk(preview)));
        card.getChildren().addAll(LocalePreview.notes(faults));
        card.visibleProperty().bind(onlyFaults.selectedProperty().map(only -> !only || faults.any()));
        card.managedProperty().bind(card.visibleProperty());
        return card;
    }

    /** A preview wider than its card is scaled down, since cutting it would show a fault that is not there. */
    private static Node shrunk(Region preview) {
        DoubleBinding scale =
                Bindings.min(1.0, Bindings.divide(286.0, preview.widthProperty().add(1)));
        preview.scaleXProperty().bind(scale);
        preview.scaleYProperty().bind(scale);
        return new Group(preview);
    }
}

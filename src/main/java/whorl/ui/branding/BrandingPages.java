package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.branding.Brand;
import whorl.branding.PreviewLocale;
import whorl.branding.PreviewScreen;
import whorl.branding.PreviewStyle;
import whorl.model.Words;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;

/** The three ways to look at a brand, and the choices that they share. */
final class BrandingPages extends BorderPane {
    private enum Tab {
        BRAND,
        LOCALES,
        COMPARE
    }

    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.BRAND);

    BrandingPages(BrandingModel model, Node project) {
        BrandForm form = new BrandForm(model);
        ObjectProperty<PreviewLocale> other =
                new SimpleObjectProperty<>(model.locales().get(1));
        Map<Tab, Node> pages = new EnumMap<>(Tab.class);
        HBox choices = Gradual.fill(
                Ui.row(8),
                List.of(
                        () -> choice("preview-screen", model.screen(), PreviewScreen.values()),
                        () -> choice("preview-width", model.width(), PreviewStyle.Width.values()),
                        () -> choice("preview-theme", model.theme(), PreviewStyle.Theme.values())));
        HBox tabs = Ui.row(2);
        for (Tab each : Tab.values()) {
            Button button = Ui.named(
                    "tab-" + Words.of(each),
                    Ui.button(Messages.word("branding.tab", each), null, () -> tab.set(each), "nav-item"));
            tab.subscribe(now -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), now == each));
            tabs.getChildren().add(button);
        }
        Supplier<Node> preview =
                () -> Ui.grow(Ui.scroll(Ui.page(new LocalePreview(model, model.locale(), "preview-locale"))));
        tab.subscribe(now -> setCenter(pages.computeIfAbsent(now, first -> switch (first) {
            case BRAND -> Gradual.fill(new HBox(), List.of(() -> Ui.fixed(400, Ui.scroll(Ui.page(form))), preview));
            case LOCALES ->
                Ui.scroll(Ui.page(new LocaleGrid(model, locale -> {
                    other.set(locale);
                    tab.set(Tab.COMPARE);
                })));
            case COMPARE ->
                Ui.scroll(Ui.page(new HBox(
                        20,
                        Ui.grow(new LocalePreview(model, model.locale(), "first-locale")),
                        Ui.grow(new LocalePreview(model, other, "second-locale")))));
        })));
        Button save = Ui.named("save-branding", Ui.button(text("save"), Feather.CHECK, model::save, "accent"));
        save.disableProperty()
                .bind(Bindings.createBooleanBinding(() -> !model.edited(), model.art(), model.stored())
                        .or(form.malformed()));
        Button checkPages =
                Ui.named("check-pages", Ui.button(text("branding.pages"), Feather.GLOBE, model::checkPages));
        checkPages
                .disableProperty()
                .bind(Bindings.createBooleanBinding(() -> !model.hasPages(), model.art())
                        .or(form.malformed()));
        MenuButton more = Ui.named(
                "branding-more",
                Ui.rigid(new MenuButton(
                        text("branding.more"),
                        null,
                        Ui.item(text("branding.live"), model::openLive),
                        Ui.item(text("branding.export"), model::export),
                        Ui.item(text("branding.mark"), model::chooseMark),
                        Ui.item(text("branding.discard"), () -> {
                            Brand stored = model.stored().get();
                            model.edit(stored.branding(), stored.logo());
                            form.fill();
                        }))));
        setTop(Ui.styled(
                Ui.column(
                        10,
                        Ui.heading(text("place.branding"), text("branding.purpose"), project, checkPages, more, save),
                        Ui.row(8, tabs, Ui.spacer(), choices)),
                "page-head"));
    }

    private static <E extends Enum<E>> ComboBox<E> choice(String id, ObjectProperty<E> value, E[] all) {
        ComboBox<E> picker = Ui.named(id, Ui.rigid(Ui.picker(text(id), List.of(all), each -> Messages.word(id, each))));
        picker.valueProperty().bindBidirectional(value);
        return picker;
    }
}

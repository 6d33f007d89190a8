package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import whorl.branding.Brand;
import whorl.branding.Locales;
import whorl.branding.PreviewLocale;
import whorl.branding.PreviewScreen;
import whorl.branding.PreviewStyle;
import whorl.io.Home;
import whorl.model.Branding;
import whorl.model.Bytes;
import whorl.ui.preview.Artwork;
import whorl.ui.preview.FxPainter;
import whorl.ui.state.Desk;
import whorl.workspace.BrandingOperation;

/** The brand as it stands in the form, which may be ahead of the registry, and how it is being looked at. */
final class BrandingModel {
    private final Desk desk;
    private Locales locales;
    private final ObjectProperty<Artwork> art;
    private final ObjectProperty<Brand> stored;
    private final ObjectProperty<PreviewLocale> locale;
    private final ObjectProperty<PreviewScreen> screen = new SimpleObjectProperty<>(PreviewScreen.CONSENT);
    private final ObjectProperty<PreviewStyle.Width> width = new SimpleObjectProperty<>(PreviewStyle.Width.PHONE);
    private final ObjectProperty<PreviewStyle.Theme> theme = new SimpleObjectProperty<>(PreviewStyle.Theme.LIGHT);
    /** Edits that were not saved, by project, so that looking at another project loses nothing. */
    private final Map<String, Brand> unsaved = new HashMap<>();

    private @Nullable Bytes mark;

    BrandingModel(Desk desk, Locales locales, Brand brand, @Nullable Bytes mark) {
        this.desk = desk;
        this.locales = locales;
        this.mark = mark;
        art = new SimpleObjectProperty<>(Artwork.of(brand, mark));
        stored = new SimpleObjectProperty<>(brand);
        locale = new SimpleObjectProperty<>(locales.find(Locales.ENGLISH));
    }

    ObjectProperty<Artwork> art() {
        return art;
    }

    ObjectProperty<Brand> stored() {
        return stored;
    }

    ObjectProperty<PreviewLocale> locale() {
        return locale;
    }

    ObjectProperty<PreviewScreen> screen() {
        return screen;
    }

    ObjectProperty<PreviewStyle.Width> width() {
        return width;
    }

    ObjectProperty<PreviewStyle.Theme> theme() {
        return theme;
    }

    List<PreviewLocale> locales() {
        return locales.all();
    }

    /** Returns whether they differ from the former ones. */
    boolean useLocales(Locales wanted) {
        if (wanted.all().equals(locales.all())) {
            return false;
        }
        locales = wanted;
        String tag = locale.get().tag();
        locale.set(wanted.all().stream()
                .filter(each -> each.tag().equals(tag))
                .findFirst()
                .orElse(wanted.find(Locales.ENGLISH)));
        return true;
    }

    Brand brand() {
        return art.get().brand();
    }

    PreviewStyle style() {
        return new PreviewStyle(width.get(), theme.get());
    }

    boolean edited() {
        return !brand().equals(stored.get());
    }

    boolean hasUnsavedEdits() {
        return edited() || !unsaved.isEmpty();
    }

    /** Nothing is stored or typed yet, so an empty field is no fault. */
    boolean untouched() {
        return !edited()
                && desk.registry().branding(brand().branding().project()).isEmpty();
    }

    void edit(Branding branding, @Nullable Bytes logo) {
        art.set(art.get().with(brand().with(branding, logo)));
    }

    /** Takes the registry's state of a project, under any edits that are not saved yet. */
    void follow(Brand current) {
        if (edited()) {
            unsaved.put(brand().branding().project(), brand());
        }
        Brand edits = unsaved.remove(current.branding().project());
        art.set(art.get().with(edits == null ? current : current.with(edits.branding(), edits.logo())));
        stored.set(current);
    }

    void save() {
        Brand brand = brand();
        desk.edits().apply(editor -> editor.brand(brand.branding(), brand.logo()));
    }

    void chooseLogo() {
        chooseImage("branding.logo.choose")
                .ifPresent(file -> desk.tasks()
                        .compute(() -> BrandingOperation.readImage(file), logo -> edit(brand().branding(), logo)));
    }

    void chooseMark() {
        Home home = desk.workspace().home();
        chooseImage("branding.mark")
                .ifPresent(file -> desk.tasks().run(() -> BrandingOperation.saveMark(file, home), this::useMark));
    }

    private void useMark(Bytes saved) {
        mark = saved;
        art.set(Artwork.of(brand(), saved));
    }

    private Optional<Path> chooseImage(String title) {
        return desk.desktop().chooseFiles(text(title)).stream().findFirst();
    }

    boolean hasPages() {
        return brand().branding().homePage() != null || brand().branding().privacyPolicy() != null;
    }

    void checkPages() {
        PageCheckSheet.run(desk, brand());
    }

    void openLive() {
        desk.desktop().browse(brand().liveAddress(locale.get()));
    }

    void export() {
        desk.desktop().chooseFolder(text("branding.export")).ifPresent(this::exportTo);
    }

    private void exportTo(Path folder) {
        BrandingOperation.Request request =
                new BrandingOperation.Request(brand(), locales, List.of(), mark, style(), folder);
        desk.tasks()
                .runLong(
                        text("branding.drawing"),
                        progress -> BrandingOperation.preview(request, new FxPainter(), progress),
                        result -> desk.status().say(text("saved", result.page())));
    }
}

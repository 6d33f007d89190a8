package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.branding.Brand;
import whorl.branding.Locales;
import whorl.io.Home;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Bytes;
import whorl.model.Project;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.parts.ShownProject;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.BrandingOperation;

/** The branding of one project at a time. */
public final class BrandingView extends BorderPane {
    private record Loaded(Locales locales, @Nullable Bytes mark) {}

    private final Desk desk;
    private final ShownProject shown;
    private final Node empty;
    private @Nullable BrandingModel model;
    private @Nullable Node pages;

    public BrandingView(Desk desk, Navigator navigator) {
        this.desk = desk;
        shown = new ShownProject(desk);
        empty = Ui.empty(
                Feather.IMAGE,
                text("branding.empty"),
                text("branding.empty.next"),
                Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles, "accent"));
        load();
    }

    public void useLogo(Path file) {
        desk.tasks().run(() -> BrandingOperation.readImage(file), image -> {
            if (model != null) {
                model.edit(model.brand().branding(), image);
            }
        });
    }

    public boolean hasUnsavedEdits() {
        return model != null && model.hasUnsavedEdits();
    }

    private void load() {
        Home home = desk.workspace().home();
        desk.tasks()
                .run(
                        () -> new Loaded(new Locales(home.locales()), BrandingOperation.savedMark(home)),
                        loaded -> desk.live()
                                .draw(this, () -> show(loaded), desk.live().checks()),
                        fault -> setCenter(Ui.empty(
                                Feather.ALERT_TRIANGLE,
                                text("problem.title"),
                                Messages.sentence(fault.getMessage()),
                                Ui.button(text("retry"), Feather.REFRESH_CW, this::load, "accent"))));
    }

    private void show(Loaded loaded) {
        Project project = desk.live().projects().stream().findFirst().orElse(null);
        if (project == null) {
            setCenter(empty);
            return;
        }
        Brand brand = Brand.of(project, desk.registry());
        Locales locales = loaded.locales().withLabelsOf(labelledBuild(project));
        if (model == null) {
            model = new BrandingModel(desk, locales, brand, loaded.mark());
        } else {
            model.follow(brand);
        }
        if (model.useLocales(locales) || pages == null) {
            pages = new BrandingPages(model, shown);
        }
        shown.show(project.id());
        setCenter(pages);
    }

    /** The newest checked build of the project that carries Google's button label. */
    private @Nullable Build labelledBuild(Project project) {
        return desk.atHand().builds().stream()
                .filter(build -> build instanceof AndroidBuild android
                        && !android.extras().buttonLabels().isEmpty()
                        && desk.registry().appsNamed(build.platform(), build.packageName()).stream()
                                .anyMatch(app -> app.project().equals(project.id())))
                .reduce((older, newer) -> newer)
                .orElse(null);
    }
}

package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.branding.Brand;
import whorl.branding.Locales;
import whorl.io.Home;
import whorl.io.ImageFile;
import whorl.model.Bytes;
import whorl.model.Logo;
import whorl.model.Project;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** The branding of one project at a time. */
public final class BrandingView extends BorderPane {
    private record Loaded(Locales locales, @Nullable Bytes mark) {}

    private final Desk desk;
    private final ComboBox<String> projects;
    private final Node empty;
    private @Nullable BrandingModel model;
    private @Nullable Node pages;

    public BrandingView(Desk desk, Navigator navigator) {
        this.desk = desk;
        projects = Ui.named(
                "branding-project",
                Ui.fixed(
                        190,
                        Ui.picker(
                                text("top.project"),
                                List.<String>of(),
                                id -> desk.registry()
                                        .project(id)
                                        .map(Project::displayName)
                                        .orElse(id))));
        empty = Ui.empty(
                Feather.IMAGE,
                text("branding.empty"),
                text("branding.empty.next"),
                Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles, "accent"));
        load();
    }

    public void useLogo(Path file) {
        desk.tasks().run(() -> ImageFile.read(file, Logo.LARGEST), image -> {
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
                        () -> new Loaded(
                                new Locales(home.locales()),
                                Files.exists(home.mark()) ? ImageFile.read(home.mark(), Logo.LARGEST) : null),
                        loaded -> {
                            projects.valueProperty().addListener((property, was, id) -> show(loaded));
                            desk.draw(this, () -> {
                                Ui.offer(
                                        projects,
                                        desk.projects().stream()
                                                .map(Project::id)
                                                .toList(),
                                        projects.getValue());
                                show(loaded);
                            });
                        },
                        fault -> setCenter(Ui.empty(
                                Feather.ALERT_TRIANGLE,
                                text("problem.title"),
                                Messages.sentence(fault.getMessage()),
                                Ui.button(text("retry"), Feather.REFRESH_CW, this::load, "accent"))));
    }

    private void show(Loaded loaded) {
        Brand brand = Optional.ofNullable(projects.getValue())
                .flatMap(desk.registry()::project)
                .map(project -> Brand.of(project, desk.registry()))
                .orElse(null);
        if (brand != null && model != null) {
            model.follow(brand);
        } else if (brand != null) {
            model = new BrandingModel(desk, loaded.locales(), brand, loaded.mark());
            pages = new BrandingPages(model, projects);
        }
        setCenter(brand == null ? empty : pages);
    }
}

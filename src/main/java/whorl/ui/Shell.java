package whorl.ui;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import whorl.io.ImageFile;
import whorl.model.BuildCheck;
import whorl.model.Fact;
import whorl.model.Role;
import whorl.ui.branding.BrandingView;
import whorl.ui.check.CheckModel;
import whorl.ui.check.CheckView;
import whorl.ui.fingerprints.MatrixView;
import whorl.ui.intake.FileIntake;
import whorl.ui.intake.PhoneSheet;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Ui;
import whorl.ui.links.LinksView;
import whorl.ui.overview.OverviewView;
import whorl.ui.parts.DoctorSheet;
import whorl.ui.registry.RegistryModel;
import whorl.ui.registry.RegistryView;
import whorl.ui.search.SearchSheet;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.ui.state.Place;
import whorl.ui.tokens.TokensView;
import whorl.workspace.ChosenBuild;
import whorl.workspace.Sample;

/** The console of one workspace: sidebar, top bar, and the screens, each built when it is first shown. */
final class Shell implements Navigator {
    private final Desk desk;
    private final Runnable toggleSample;
    private final BiConsumer<Optional<Path>, List<Path>> useRegistry;
    private final BorderPane outer = new BorderPane();
    private final BorderPane main = new BorderPane();
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.OVERVIEW);
    private final Map<Place, Node> screens = new EnumMap<>(Place.class);
    private final RegistryModel registry;
    private final CheckModel check;
    private final SearchSheet search;

    Shell(
            Desk desk,
            ObjectProperty<Look> look,
            @Nullable Sample sample,
            Runnable toggleSample,
            BiConsumer<Optional<Path>, List<Path>> useRegistry) {
        this.useRegistry = useRegistry;
        this.desk = desk;
        this.toggleSample = toggleSample;
        registry = new RegistryModel(desk);
        check = new CheckModel(desk);
        if (sample != null) {
            sample.builds().forEach(build -> desk.atHand().keep(ChosenBuild.of(build, null)));
        }
        search = new SearchSheet(desk, this);
        Sidebar sidebar = new Sidebar(place, look, sample != null, this, () -> DoctorSheet.show(desk));
        desk.workspace()
                .registryFile()
                .ifPresent(
                        file -> sidebar.showRegistryFile(file, () -> useRegistry.accept(Optional.empty(), List.of())));
        outer.setLeft(sidebar);
        outer.setCenter(main);
        main.setTop(new TopBar(desk, this, search::show));
        main.setBottom(desk.status());
        main.setCenter(screen(place.get()));
    }

    Node node() {
        return outer;
    }

    void start(Scene scene) {
        scene.getAccelerators().clear();
        shortcut(scene, KeyCode.K, search::show);
        shortcut(scene, KeyCode.O, this::chooseFiles);
        shortcut(scene, KeyCode.Z, () -> {
            if (!(scene.getFocusOwner() instanceof TextInputControl)) {
                desk.edits().undo();
            }
        });
        shortcut(scene, KeyCode.V, () -> {
            if (!(scene.getFocusOwner() instanceof TextInputControl)) {
                paste();
            }
        });
        shortcut(
                scene,
                new KeyCodeCombination(KeyCode.O, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_DOWN),
                this::chooseFolder);
        shortcut(scene, new KeyCodeCombination(KeyCode.F5), () -> {
            if (main.lookup("#check-again") instanceof Button again) {
                again.fire();
            }
        });
        shortcut(scene, KeyCode.S, () -> {
            if (main.lookup("#save-report") instanceof MenuButton save && !save.isDisabled()) {
                save.getItems().get(0).fire();
            }
        });
        show(place.get());
        int digit = 1;
        for (Place each : Place.values()) {
            shortcut(scene, KeyCode.valueOf("DIGIT" + digit++), () -> show(each));
        }
    }

    private void shortcut(Scene scene, KeyCode key, Runnable action) {
        shortcut(scene, new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN), action);
    }

    private void shortcut(Scene scene, KeyCombination keys, Runnable action) {
        scene.getAccelerators().put(keys, () -> {
            if (!desk.sheets().isOpen()) {
                action.run();
            }
        });
    }

    private Node screen(Place wanted) {
        return screens.computeIfAbsent(wanted, this::build);
    }

    private Node build(Place wanted) {
        return switch (wanted) {
            case OVERVIEW -> new OverviewView(desk, this);
            case REGISTRY -> new RegistryView(desk, registry, this);
            case FINGERPRINTS -> new MatrixView(desk, this);
            case CHECK -> new CheckView(desk, check, this);
            case LINKS -> new LinksView(desk, this);
            case BRANDING -> new BrandingView(desk, this);
            case TOKENS -> new TokensView(desk);
        };
    }

    @Override
    public void show(Place wanted) {
        place.set(wanted);
        Node focused = focusOwner();
        List<Runnable> steps = List.of(
                () -> screen(wanted),
                () -> {
                    if (place.get() == wanted) {
                        main.setCenter(screen(wanted));
                        main.getCenter()
                                .applyCss(); // a scroll pane's content joins the scene only once it has its skin
                    }
                },
                () -> {
                    // The person may have gone on meanwhile.
                    if (place.get() == wanted
                            && (focused == null || focused.getScene() == null || focused.equals(focusOwner()))) {
                        Ui.focusFirst(main.getCenter());
                    }
                });
        Gradual.run(main, steps);
    }

    private @Nullable Node focusOwner() {
        return main.getScene() == null ? null : main.getScene().getFocusOwner();
    }

    @Override
    public void reveal(Fact fact) {
        Place home =
                switch (fact.kind()) {
                    case LINK_ORDER, SAVED_LINK -> Place.LINKS;
                    case BRANDING, LOGO -> Place.BRANDING;
                    case KEY, KEY_NOTE, CLIENT -> Place.FINGERPRINTS;
                    default -> Place.REGISTRY;
                };
        if (home == Place.REGISTRY) {
            registry.reveal(fact);
        } else if (home == Place.FINGERPRINTS) {
            ((MatrixView) screen(home)).reveal(fact);
        } else {
            desk.live().project().set(fact.project());
        }
        show(home);
    }

    @Override
    public void show(BuildCheck past) {
        check.show(past);
        show(Place.CHECK);
    }

    @Override
    public void open(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        desk.tasks().run(() -> desk.workspace().registryFileFor(files.get(0)), file -> {
            if (file.equals(desk.workspace().registryFile())) {
                openHere(files);
            } else {
                useRegistry.accept(file, files);
            }
        });
    }

    private void openHere(List<Path> files) {
        if (files.size() != 1 || desk.registry().projects().isEmpty()) {
            intake().open(files);
            return;
        }
        desk.tasks().compute(() -> ImageFile.isImage(files.get(0)), image -> {
            if (image) {
                show(Place.BRANDING);
                ((BrandingView) screen(Place.BRANDING)).useLogo(files.get(0));
            } else {
                intake().open(files);
            }
        });
    }

    boolean hasUnsavedEdits() {
        return screens.get(Place.BRANDING) instanceof BrandingView branding && branding.hasUnsavedEdits();
    }

    private FileIntake intake() {
        return new FileIntake(
                desk,
                request -> {
                    check.check(request);
                    show(Place.CHECK);
                },
                null);
    }

    @Override
    public void chooseFolder() {
        desk.desktop().chooseFolder(text("open.folderTitle")).ifPresent(folder -> open(List.of(folder)));
    }

    @Override
    public void choosePhone(String app) {
        new PhoneSheet(desk).show(app, request -> {
            check.check(request);
            show(Place.CHECK);
        });
    }

    @Override
    public void paste() {
        intake().paste();
    }

    @Override
    public void chooseKeys(String app, Role role) {
        intake().openKeys(desk.desktop().chooseFiles(text("open.title")), app, role);
    }

    @Override
    public void chooseFiles() {
        open(desk.desktop().chooseFiles(text("open.title")));
    }

    @Override
    public void toggleSample() {
        toggleSample.run();
    }
}

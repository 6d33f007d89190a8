package whorl.ui;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.Project;
import whorl.ui.google.AccountMenu;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** The project picker, search, and the way in for files. */
final class TopBar extends HBox {
    TopBar(Desk desk, Navigator navigator, Runnable search) {
        super(10);
        getStyleClass().add("top-bar");
        Function<String, String> name =
                id -> desk.registry().project(id).map(Project::displayName).orElse(text("top.allProjects"));
        ComboBox<String> projects =
                Ui.named("project-picker", Ui.fixed(210, Ui.picker(text("top.project"), List.of(), name)));
        desk.live().draw(this, () -> {
            List<String> ids = Stream.concat(
                            Stream.of(""), desk.registry().projects().stream().map(Project::id))
                    .toList();
            Ui.offer(projects, ids, desk.live().project().get());
        });
        projects.valueProperty().addListener((property, was, id) -> {
            if (id != null) {
                desk.live().project().set(id);
            }
        });
        String keys = new KeyCodeCombination(KeyCode.K, KeyCombination.SHORTCUT_DOWN).getDisplayText();
        Button find = Ui.named(
                "search", Ui.grow(Ui.button(text("search.prompt", keys), Feather.SEARCH, search, "search-button")));
        find.setMaxWidth(420);
        MenuButton open = Ui.named(
                "open",
                Ui.rigid(new MenuButton(
                        text("open.menu"),
                        new FontIcon(Feather.FILE_PLUS),
                        Ui.item(text("open.files"), navigator::chooseFiles),
                        Ui.item(text("open.folder"), navigator::chooseFolder),
                        Ui.item(text("phone.open"), () -> navigator.choosePhone("")),
                        Ui.item(text("open.paste"), navigator::paste))));
        getChildren().addAll(projects, find, Ui.spacer(), open, new AccountMenu(desk));
    }
}

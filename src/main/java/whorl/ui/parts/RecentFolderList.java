package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** The recent project folders. A click checks one again. */
public final class RecentFolderList extends VBox {
    public RecentFolderList(Desk desk, Navigator navigator) {
        super(2);
        setId("recent-folders");
        desk.folders().recent().subscribe(folders -> {
            getChildren().setAll(Ui.label(text("project.recent"), "strong"));
            for (Path folder : folders) {
                Button open = Ui.button(
                        String.valueOf(folder.getFileName()),
                        Feather.FOLDER,
                        () -> navigator.open(List.of(folder)),
                        "flat",
                        "small");
                open.setMnemonicParsing(false);
                Ui.withTooltip(folder.toString(), open);
                getChildren().add(open);
            }
            Ui.show(this, !folders.isEmpty());
        });
    }
}

package whorl.ui.overview;

import static whorl.ui.kit.Messages.text;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Ui;
import whorl.ui.parts.DebugKeystoreButton;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.RecentFolderList;
import whorl.ui.parts.WhySheet;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** What an empty registry shows: where to drop, what to drop, and the sample. */
final class FirstRunView extends VBox {
    FirstRunView(Desk desk, Navigator navigator) {
        super(16);
        setId("first-run");
        Runnable addProject = () -> FactForm.add(desk, FactKind.PROJECT, new Fields(), navigator::reveal);
        Node choose = Ui.button(text("project.choose"), Feather.FOLDER, navigator::chooseFolder, "accent");
        FlowPane buttons = new FlowPane(
                8,
                8,
                Ui.named("check-folder", choose),
                Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles),
                Ui.named("by-hand", Ui.button(text("registry.addByHand"), Feather.PLUS, addProject)),
                Ui.named("try-sample", Ui.button(text("sample.try"), Feather.PLAY, navigator::toggleSample)),
                WhySheet.button(desk));
        buttons.setAlignment(Pos.CENTER);
        VBox drop = Ui.styled(
                Ui.column(
                        12,
                        AppIcon.view(64),
                        Ui.label(text("first.title"), "page-title"),
                        Ui.paragraph(text("first.lead"), "muted", "centred"),
                        buttons),
                "drop-area");
        VBox keystore = file(Feather.KEY, "first.keystore");
        keystore.getChildren().add(DebugKeystoreButton.of(desk, navigator));
        getChildren()
                .addAll(
                        drop,
                        new RecentFolderList(desk, navigator),
                        new HBox(
                                16,
                                file(Feather.FILE_TEXT, "first.config"),
                                file(Feather.PACKAGE, "first.build"),
                                keystore));
    }

    private static VBox file(Ikon icon, String key) {
        VBox card = Ui.grow(Ui.card(
                Ui.row(8, Ui.styled(new FontIcon(icon), "accent-icon"), Ui.label(text(key), "strong")),
                Ui.paragraph(text(key + ".why")),
                Ui.remark(text(key + ".where"))));
        card.setPrefWidth(100);
        return card;
    }
}

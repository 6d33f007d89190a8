package whorl.ui;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Words;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.state.Navigator;
import whorl.ui.state.Place;

/** The list of screens, and the choice of look. */
final class Sidebar extends VBox {
    Sidebar(
            ObjectProperty<Place> place,
            ObjectProperty<Look> look,
            boolean sample,
            Navigator navigator,
            Runnable doctor) {
        super(2);
        getStyleClass().add("sidebar");
        getChildren().add(Ui.styled(Ui.row(10, AppIcon.view(28), Ui.label(text("app.name"), "brand")), "sidebar-head"));
        for (Place each : Place.values()) {
            Button item = Ui.named(
                    "go-" + Words.of(each),
                    Ui.button(Messages.word("place", each), each.icon(), () -> navigator.show(each), "nav-item"));
            item.setMaxWidth(Double.MAX_VALUE);
            place.subscribe(now -> item.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), now == each));
            getChildren().add(item);
        }
        getChildren().add(Ui.tall(new Region()));
        if (sample) {
            VBox note = Ui.styled(
                    Ui.column(
                            6,
                            Ui.label(text("sample.title"), "strong"),
                            Ui.paragraph(text("sample.note"), "small-text"),
                            Ui.named(
                                    "leave-sample",
                                    Ui.button(text("sample.leave"), null, navigator::toggleSample, "small"))),
                    "sample-note");
            VBox.setMargin(note, new Insets(0, 0, 8, 0));
            getChildren().add(note);
        }
        ComboBox<Look> looks = Ui.named(
                "look", Ui.grow(Ui.picker(text("look"), List.of(Look.values()), each -> Messages.word("look", each))));
        looks.setPrefWidth(0); // it grows to fit, so its rows need no measuring
        looks.valueProperty().bindBidirectional(look);
        getChildren().add(Ui.row(2, looks, Ui.named("doctor", Ui.iconButton(text("doctor"), Feather.INFO, doctor))));
    }

    /** Says that the window works on a project's registry file. */
    void showRegistryFile(Path file, Runnable leave) {
        Path shown = file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount());
        VBox note = Ui.styled(
                Ui.column(
                        6,
                        Ui.label(text("registryFile.title"), "strong"),
                        Ui.paragraph(text("registryFile.note", shown.toString()), "small-text"),
                        Ui.named("leave-registry-file", Ui.button(text("registryFile.leave"), null, leave, "small"))),
                "sample-note");
        VBox.setMargin(note, new Insets(0, 0, 8, 0));
        getChildren().add(getChildren().size() - 1, note);
    }
}

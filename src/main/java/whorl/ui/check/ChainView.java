package whorl.ui.check;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import whorl.model.BuildCheck;
import whorl.model.Words;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;

/** The chain from build to web client, with the broken link marked. */
final class ChainView extends HBox {
    ChainView(List<BuildCheck.Link> chain) {
        setId("chain");
        setAlignment(Pos.CENTER);
        for (BuildCheck.Link link : chain) {
            Tone tone =
                    switch (link.state()) {
                        case OK -> Tone.GOOD;
                        case WARNING -> Tone.WARN;
                        case BROKEN -> Tone.BAD;
                        case UNCHECKED -> Tone.NEUTRAL;
                    };
            if (!getChildren().isEmpty()) {
                getChildren().add(Ui.styled(new Region(), "connector", tone.styleClass()));
            }
            Label detail = Ui.remark(link.detail());
            VBox box = Ui.grow(Ui.styled(
                    Ui.column(
                            4,
                            Ui.label(Messages.word("step", link.step()), "strong"),
                            Ui.badge(tone, Messages.word("state", link.state())),
                            detail),
                    "panel",
                    "link",
                    tone.styleClass()));
            box.setId("link-" + Words.of(link.step()));
            box.setPrefWidth(100);
            getChildren().add(box);
        }
    }
}

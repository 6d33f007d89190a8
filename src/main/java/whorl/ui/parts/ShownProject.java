package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import javafx.scene.control.Label;
import whorl.model.Project;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Names the project of a screen that shows one at a time, while the top bar's picker lets several through. */
public final class ShownProject extends Label {
    private final Desk desk;

    public ShownProject(Desk desk) {
        this.desk = desk;
        Ui.rigid(Ui.styled(this, "muted"));
        Ui.withTooltip(text("top.pickAnother"), this);
    }

    public void show(String id) {
        setText(text(
                "top.showing",
                desk.registry().project(id).map(Project::displayName).orElse(id)));
        Ui.show(this, desk.live().projects().size() > 1);
    }
}

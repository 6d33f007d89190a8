package whorl.ui.kit;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Scrolls to the control that the keyboard moves to, which JavaFX does not do for nested controls. */
final class FollowingScrollPane extends ScrollPane {
    private static final double MARGIN = 16;

    FollowingScrollPane(Node content) {
        super(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node focused && !equals(focused)) {
                follow(focused);
            }
        });
    }

    private void follow(Node focused) {
        Bounds place = getContent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
        double view = getViewportBounds().getHeight();
        double hidden = getContent().getLayoutBounds().getHeight() - view;
        if (hidden > 0) {
            double top =
                    Math.min(Math.max(getVvalue() * hidden, place.getMaxY() + MARGIN - view), place.getMinY() - MARGIN);
            setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }
}

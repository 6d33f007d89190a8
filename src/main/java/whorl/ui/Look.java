package whorl.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Scene;

/** Light or dark, as chosen or as the system has it. */
enum Look {
    SYSTEM,
    LIGHT,
    DARK;

    static void apply(Scene scene, boolean dark) {
        useTheme(dark);
        scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
    }

    /** Called before the first control is made, it spares loading JavaFX's own theme. */
    static void useTheme(boolean dark) {
        String theme = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!theme.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
    }
}

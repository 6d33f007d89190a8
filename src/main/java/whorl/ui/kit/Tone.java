package whorl.ui.kit;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Outcome;
import whorl.model.Severity;
import whorl.model.Words;

/** What a state means. Each has an icon as well as a colour, so that colour never stands alone. */
public enum Tone {
    GOOD(Feather.CHECK_CIRCLE),
    WARN(Feather.ALERT_TRIANGLE),
    BAD(Feather.X_CIRCLE),
    NEUTRAL(Feather.MINUS_CIRCLE),
    INFO(Feather.INFO);

    private final Feather icon;

    Tone(Feather icon) {
        this.icon = icon;
    }

    public static Tone of(Finding finding) {
        if (finding.accepted() != null) {
            return NEUTRAL;
        }
        if (finding.unproven()) {
            return INFO;
        }
        return finding.severity() == Severity.ERROR ? BAD : WARN;
    }

    public static Tone of(BuildCheck check) {
        return check.outcome() == Outcome.UNPROVEN ? INFO : of(check.findings());
    }

    /** The tone of the worst finding. */
    public static Tone of(List<Finding> findings) {
        return switch (Outcome.of(findings)) {
            case BROKEN -> BAD;
            case UNPROVEN -> INFO;
            case READY -> findings.stream().anyMatch(finding -> finding.blocks(true)) ? WARN : GOOD;
        };
    }

    public FontIcon icon() {
        return Ui.styled(new FontIcon(icon), "toned", styleClass());
    }

    public String styleClass() {
        return "tone-" + Words.of(this);
    }
}

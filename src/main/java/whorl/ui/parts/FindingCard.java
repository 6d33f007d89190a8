package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Finding;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** One finding: the cause, what people will see, the fix, the values to paste and the page to open. */
public final class FindingCard extends VBox {
    public FindingCard(Finding finding, Desk desk, List<Node> actions) {
        super(8);
        Tone tone = Tone.of(finding);
        getStyleClass().addAll("panel", "finding", tone.styleClass());
        getChildren()
                .addAll(
                        Ui.row(
                                8,
                                Ui.badge(tone, Messages.word("severity", finding.severity())),
                                Ui.grow(Ui.paragraph(Messages.word("rule", finding.rule()), "section-title")),
                                Ui.rigid(Ui.label(finding.rule().id(), "mono", "muted", "rule-id"))),
                        part(text("finding.cause"), finding.message()),
                        part(text("finding.symptom"), finding.symptom()),
                        part(text("finding.fix"), finding.fix()));
        if (!finding.values().isEmpty()) {
            VBox values = Ui.styled(Ui.column(0), "well");
            finding.values().forEach(value -> values.getChildren().add(Copy.row(value.label(), value.text())));
            getChildren().add(values);
        }
        FlowPane buttons = new FlowPane(8, 8);
        String page = finding.page();
        if (page != null) {
            buttons.getChildren()
                    .add(Ui.button(
                            text("finding.open"),
                            Feather.EXTERNAL_LINK,
                            () -> desk.desktop().browse(page),
                            "open-page"));
        }
        buttons.getChildren().addAll(actions);
        if (!buttons.getChildren().isEmpty()) {
            getChildren().add(buttons);
        }
    }

    private static HBox part(String label, String words) {
        return new HBox(8, Ui.fixed(84, Ui.label(label, "muted")), Ui.grow(Ui.paragraph(words)));
    }
}

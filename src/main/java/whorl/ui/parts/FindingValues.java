package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import whorl.model.Finding;
import whorl.model.ValueKind;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;

/** The values of a finding: the wrong one beside the right one, then the others to copy. */
final class FindingValues {
    private FindingValues() {}

    static List<Node> of(Finding finding) {
        List<Finding.Value> values = new ArrayList<>(finding.values());
        List<Node> nodes = new ArrayList<>();
        finding.value(ValueKind.WRONG).ifPresent(wrong -> {
            values.removeIf(value -> value.is(ValueKind.WRONG));
            Finding.Value right = values.remove(0);
            HBox needed = side(Tone.GOOD, text("finding.needs", right.label()), right.text());
            needed.getChildren().add(Copy.button(right.label(), right.text()));
            nodes.add(Ui.styled(new HBox(8, side(Tone.BAD, Finding.WRONG, wrong), needed), "contrast"));
        });
        if (!values.isEmpty()) {
            nodes.add(Copy.values(values));
        }
        return nodes;
    }

    private static HBox side(Tone tone, String label, String value) {
        HBox side = Ui.grow(Ui.styled(
                new HBox(4, Ui.grow(Ui.column(4, Ui.note(tone, label), Ui.paragraph(value, "mono")))), "well"));
        side.setPrefWidth(100);
        return side;
    }
}

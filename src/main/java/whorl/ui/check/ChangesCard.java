package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import whorl.model.BuildCheck;
import whorl.report.Report;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.Releases;

/** Offers the earlier checks of the same app, and lists what has changed since the chosen one. */
final class ChangesCard {
    private ChangesCard() {}

    /** Nothing where there is no earlier release to compare with. */
    static Optional<Node> of(BuildCheck check, CheckModel model, Desk desk) {
        Set<String> seen = new HashSet<>(Set.of(check.title()));
        List<Optional<BuildCheck>> earlier = desk.live().checks().get().stream()
                .filter(past -> past.summary() != null
                        && past.platform() == check.platform()
                        && past.packageName().equals(check.packageName())
                        && seen.add(past.title()))
                .map(Optional::of)
                .toList();
        boolean released = Releases.newest(desk.registry(), check).isPresent();
        if (earlier.isEmpty() && check.changes() == null) {
            return Optional.empty();
        }
        BuildCheck.Changes changes = check.changes();
        ComboBox<Optional<BuildCheck>> picker = Ui.named(
                "previous",
                Ui.picker(
                        text("previous"),
                        Stream.concat(Stream.of(Optional.<BuildCheck>empty()), earlier.stream())
                                .toList(),
                        choice -> choice.map(BuildCheck::title)
                                .orElse(text(released ? "previous.recorded" : "previous.none"))));
        picker.setValue(earlier.stream()
                .flatMap(Optional::stream)
                .filter(past -> changes != null && past.title().equals(changes.since()))
                .findFirst());
        picker.valueProperty().addListener((property, was, chosen) -> model.compareWith(chosen));
        VBox card = Ui.card(Ui.row(12, Ui.label(text("previous"), "strong"), picker));
        if (changes != null) {
            Report.sentences(changes).forEach(change -> card.getChildren().add(Ui.paragraph(change)));
        }
        return Optional.of(card);
    }
}

package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.artifact.BuildReader;
import whorl.importer.DocumentReader;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Progress;
import whorl.source.files.Computer;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.FixOperation;

/** A finding's place in its file, and the edit that mends it once that has been worked out. */
final class FixPane extends VBox {
    private static final int MOST_ROWS = 12;
    private final Desk desk;
    private final CheckModel model;

    FixPane(Finding finding, CheckOperation.Request request, CheckModel model, Desk desk) {
        super(8);
        this.desk = desk;
        this.model = model;
        Location place = finding.location();
        if (place != null) {
            getChildren()
                    .add(Ui.button(
                            text("fix.open"),
                            Feather.FILE_TEXT,
                            () -> desk.tasks().compute(() -> FixOperation.linesAt(place), lines -> open(place, lines)),
                            "flat",
                            "open-file"));
        }
        if (FixOperation.mayFix(finding)) {
            DocumentReader reader = new DocumentReader(
                            new BuildReader(null, Progress.NONE),
                            (file, attempt) -> Optional.empty(),
                            desk.workspace().clock())
                    .withProjects(new Computer(
                            desk.desktop().environment(), desk.desktop().userHome()));
            desk.tasks().compute(() -> plan(finding, request, reader), plan -> plan.ifPresent(this::show));
        }
    }

    /** A folder that can no longer be read has no edit; the next check says why. */
    private static Optional<FixOperation.Plan> plan(
            Finding finding, CheckOperation.Request request, DocumentReader reader) {
        try {
            return Optional.of(FixOperation.plan(
                    request,
                    reader,
                    other -> other.rule() == finding.rule() && other.subject().equals(finding.subject())));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void show(FixOperation.Plan plan) {
        if (plan.files().isEmpty()) {
            plan.left().stream()
                    .filter(left -> !left.reason().isEmpty())
                    .forEach(left -> getChildren()
                            .add(
                                    0,
                                    Ui.note(
                                            Tone.INFO,
                                            (left.reason() + " " + String.join("; ", left.choices())).strip())));
            return;
        }
        TextArea diff = readOnly(
                plan.diff(), (int) Math.min(MOST_ROWS, plan.diff().lines().count() + 1), text("fix.diff"));
        Button apply = Ui.button(
                text("fix.apply"),
                Feather.CHECK,
                () -> desk.tasks().perform(plan::apply, model::checkAgain),
                "accent",
                "apply-fix");
        List<Node> buttons = List.copyOf(getChildren());
        HBox row = Ui.row(8, apply);
        row.getChildren().addAll(buttons);
        getChildren().setAll(Ui.styled(diff, "diff"), row);
    }

    /** In the window itself, since the system would run a script that it is asked to open. */
    private void open(Location place, List<String> lines) {
        TextArea area = Ui.named("source", readOnly(String.join("\n", lines), 18, place.toString()));
        desk.sheets()
                .sheet(place.toString(), 900, area)
                .closeButton(text("fix.close"))
                .show();
        int index = Math.max(0, Math.min(place.line(), lines.size()) - 1);
        int start =
                lines.stream().limit(index).mapToInt(line -> line.length() + 1).sum();
        area.applyCss();
        area.getScene().getRoot().layout();
        area.requestFocus();
        area.selectRange(start + (lines.isEmpty() ? 0 : lines.get(index).length()), start);
    }

    private static TextArea readOnly(String content, int rows, String name) {
        TextArea area = Ui.styled(Ui.lines(rows), "mono");
        area.setText(content);
        area.setEditable(false);
        area.setWrapText(false);
        area.setAccessibleText(name);
        return area;
    }
}

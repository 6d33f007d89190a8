package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import javafx.scene.layout.VBox;
import whorl.model.Finding;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.preview.FxPainter;
import whorl.ui.state.Desk;
import whorl.workspace.DoctorOperation;

/** What {@code whorl doctor} says, in the window. */
public final class DoctorSheet {
    private DoctorSheet() {}

    public static void show(Desk desk) {
        DoctorOperation.Request request =
                new DoctorOperation.Request(desk.workspace().home(), desk.google()::session, FxPainter::new);
        desk.tasks()
                .runLong(
                        text("doctor.working"), progress -> DoctorOperation.run(request), result -> show(desk, result));
    }

    private static void show(Desk desk, DoctorOperation.Result result) {
        VBox body = Ui.column(6);
        result.problems().forEach(problem -> body.getChildren().add(Ui.note(Tone.BAD, Messages.sentence(problem))));
        if (result.problems().isEmpty()) {
            body.getChildren().add(Ui.note(Tone.GOOD, text("doctor.fine")));
        }
        result.warnings().forEach(warning -> body.getChildren().add(Ui.note(Tone.WARN, warning)));
        body.getChildren()
                .add(Copy.values(result.rows().entrySet().stream()
                        .map(row -> new Finding.Value(row.getKey(), row.getValue()))
                        .toList()));
        desk.sheets()
                .sheet(text("doctor"), 720, body)
                .closeButton(text("close"))
                .show();
    }
}

package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.BuildCheck;
import whorl.model.Outcome;
import whorl.model.RecordedRelease;
import whorl.model.Words;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.Releases;

/** Marks the build on show as released, with who did it and a note. */
final class ReleaseSheet {
    private static final String LAST_NAME = "released by";

    private ReleaseSheet() {}

    static Node button(BuildCheck check, CheckOperation.Request request, Desk desk) {
        return Ui.named(
                "mark-released",
                Ui.button(
                        text("release.mark"),
                        Feather.TAG,
                        () -> desk.tasks()
                                .run(
                                        () -> desk.workspace()
                                                .author()
                                                .or(() ->
                                                        desk.workspace().local().get(LAST_NAME))
                                                .orElse(""),
                                        name -> show(check, request, name, desk))));
    }

    private static void show(BuildCheck check, CheckOperation.Request request, String name, Desk desk) {
        TextField by = Ui.named("released-by", new TextField(name));
        TextField note = Ui.named("release-note", new TextField());
        VBox form = Ui.column(
                12,
                Ui.paragraph(text("release.mark.why", check.title(), Words.of(check.channel())), "muted"),
                Ui.labelled(text("release.by"), by),
                Ui.labelled(text("release.note"), note));
        if (check.outcome() != Outcome.READY) {
            form.getChildren()
                    .add(Ui.note(Tone.WARN, text("release.notReady", Messages.word("outcome", check.outcome()))));
        }
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("release.mark.title"), 520, form).closeButton(text("cancel"));
        Ui.named(
                "record-release",
                sheet.action(
                        text("release.mark.title"),
                        () -> {
                            String who = by.getText();
                            String words = note.getText();
                            desk.edits()
                                    .change(
                                            workspace -> {
                                                RecordedRelease release = Releases.record(
                                                        workspace, request, who, words, check.outcome());
                                                workspace.local().set(LAST_NAME, who);
                                                return release;
                                            },
                                            release -> {
                                                sheet.close();
                                                desk.status().say(text("release.recorded", release.title()));
                                            });
                        },
                        "accent"));
        sheet.show();
    }
}

package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import whorl.model.Fingerprint;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.model.internal.Secrets;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.internal.Retirement;

/** What can be done to the selected keys. Each is one undo step. */
record KeyActions(Desk desk) {
    private static final int MOST_LISTED = 200;

    private static List<Fingerprint> hashes(List<KeyLine> lines) {
        return lines.stream().map(line -> line.key().fingerprint()).toList();
    }

    void describe(List<KeyLine> lines) {
        String oldOwner = shared(lines, KeyLine::owner);
        String oldNotes = shared(lines, KeyLine::notes);
        TextField owner = Ui.named("field-owner", new TextField(oldOwner));
        TextField notes = Ui.named("field-notes", new TextField(oldNotes));
        Sheets.Sheet sheet = desk.sheets()
                .sheet(
                        text("keys.describe.title", Texts.count(lines.size(), "key")),
                        560,
                        Ui.column(12, Ui.labelled(text("keys.owner"), owner), Ui.labelled(text("keys.notes"), notes)))
                .closeButton(text("cancel"));
        sheet.action(
                text("save"),
                () -> {
                    // A field that was not touched keeps each key's own value.
                    String newOwner = owner.getText().equals(oldOwner) ? null : owner.getText();
                    String newNotes = notes.getText().equals(oldNotes) ? null : notes.getText();
                    desk.edits()
                            .change(
                                    workspace -> workspace.editor().describeKeys(hashes(lines), newOwner, newNotes),
                                    changes -> {
                                        sheet.close();
                                        desk.edits().announce(changes);
                                    });
                },
                "accent");
        sheet.show();
    }

    private static String shared(List<KeyLine> lines, Function<KeyLine, String> value) {
        List<String> values = lines.stream().map(value).distinct().limit(2).toList();
        return values.size() == 1 ? values.get(0) : "";
    }

    /** Shows what is to be deleted first. For keys that are retired already, that is all it does. */
    void retire(List<KeyLine> lines) {
        if (lines.size() > MOST_LISTED) {
            desk.sheets().problem(text("keys.retire.tooMany", MOST_LISTED));
            return;
        }
        Registry registry = desk.registry();
        desk.tasks()
                .compute(
                        () -> Retirement.of(hashes(lines), registry).stream()
                                .map(left -> String.join("\n", left.lines()))
                                .collect(Collectors.joining("\n\n")),
                        list -> confirmRetiring(lines, list));
    }

    private void confirmRetiring(List<KeyLine> lines, String list) {
        TextArea steps = Ui.named("leftovers", Ui.styled(Ui.lines(12), "mono"));
        steps.setText(Secrets.mask(list));
        steps.setEditable(false);
        steps.setAccessibleText(text("keys.retire.list"));
        Sheets.Sheet sheet = desk.sheets()
                .sheet(
                        text("keys.retire.title", Texts.count(lines.size(), "key")),
                        860,
                        Ui.column(
                                10,
                                Ui.row(
                                        8,
                                        Ui.grow(Ui.paragraph(text("keys.retire.effect"))),
                                        Copy.button(text("keys.retire.list"), steps.getText())),
                                steps))
                .closeButton(text("cancel"));
        sheet.action(
                        text("keys.retire.action"),
                        () -> {
                            sheet.close();
                            desk.edits()
                                    .apply(
                                            editor -> editor.retireKeys(hashes(lines)),
                                            text("keys.retire.done", Texts.count(lines.size(), "key")));
                        },
                        "danger")
                .setDisable(lines.stream().allMatch(line -> line.key().isRetired()));
        sheet.show();
    }

    void reinstate(List<KeyLine> lines) {
        desk.edits()
                .apply(
                        editor -> editor.reinstateKeys(hashes(lines)),
                        text("keys.reinstate.done", Texts.count(lines.size(), "key")));
    }
}

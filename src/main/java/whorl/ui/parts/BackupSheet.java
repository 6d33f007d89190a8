package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import whorl.model.Texts;
import whorl.store.Backups;
import whorl.ui.kit.Desktop;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tasks;
import whorl.ui.kit.Ui;

/** Lists the backups and restores one. It needs no open registry, since a damaged one is the usual reason. */
public record BackupSheet(
        Backups backups, Clock clock, Tasks tasks, Sheets sheets, Desktop desktop, Runnable restored) {
    public void show(List<Node> more) {
        tasks.compute(backups::list, found -> {
            Function<Backups.Backup, Node> row =
                    each -> Ui.twoLines(title(each), String.valueOf(each.file().getFileName()));
            ListView<Backups.Backup> list = Ui.named(
                    "backups", Ui.list(text("backups"), FXCollections.observableList(found), this::title, row));
            list.setPrefHeight(260);
            list.setPlaceholder(Ui.paragraph(text("backups.empty"), "muted", "centred"));
            list.getSelectionModel().selectFirst();
            Sheets.Sheet sheet = sheets.sheet(
                    text("backups"), 640, Ui.column(10, Ui.paragraph(text("backups.about"), "muted"), list));
            more.forEach(button -> {
                button.addEventHandler(ActionEvent.ACTION, event -> sheet.close());
                sheet.add(button);
            });
            sheet.add(Ui.button(
                    text("backups.file"),
                    null,
                    () -> desktop.chooseFiles(text("backups.file")).stream()
                            .findFirst()
                            .ifPresent(file -> restore(sheet, file))));
            sheet.closeButton(text("close"));
            Runnable restore = () ->
                    restore(sheet, list.getSelectionModel().getSelectedItem().file());
            sheet.action(text("backups.restore"), restore, "accent").setDisable(found.isEmpty());
            sheet.show();
        });
    }

    private String title(Backups.Backup backup) {
        return Messages.word("backups", backup.reason()) + " · " + Texts.age(backup.time(), clock.instant());
    }

    private void restore(Sheets.Sheet sheet, Path file) {
        sheets.confirm(
                text("backups.confirm"),
                text("backups.question", String.valueOf(file.getFileName())),
                text("backups.restore"),
                "danger",
                () -> tasks.run(() -> backups.restore(file), former -> {
                    sheet.close();
                    restored.run();
                }));
    }
}

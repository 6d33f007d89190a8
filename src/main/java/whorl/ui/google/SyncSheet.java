package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.google.Access;
import whorl.google.sync.Difference;
import whorl.google.sync.Remote;
import whorl.google.sync.Sync;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;
import whorl.workspace.SyncOperation;

/** Asks what to read, shows how Google's records differ, and applies them. */
final class SyncSheet {
    private SyncSheet() {}

    static void show(Desk desk) {
        String picked = desk.live().project().get();
        CheckBox apiKeys = Ui.named("sync-api-keys", new CheckBox(text("sync.apiKeys")));
        CheckBox play = Ui.named("sync-play", new CheckBox(text("sync.play")));
        Node scope = Ui.paragraph(picked.isEmpty() ? text("sync.all") : text("sync.one", picked));
        VBox body = Ui.column(12, scope, Ui.paragraph(text("sync.clients"), "muted"), apiKeys, play);
        Sheets.Sheet sheet = desk.sheets().sheet(text("sync.title"), 600, body).closeButton(text("cancel"));
        List<String> projects = picked.isEmpty() ? List.of() : List.of(picked);
        Runnable start = () -> {
            sheet.close();
            read(desk, new Sync.Options(projects, apiKeys.isSelected(), play.isSelected()));
        };
        sheet.action(text("sync.compare"), start, "accent");
        sheet.show();
    }

    private static void read(Desk desk, Sync.Options options) {
        Access access = desk.google().access();
        new SignIn(desk)
                .attempt(
                        text("sync.reading"),
                        progress -> SyncOperation.run(options, desk.workspace(), access, progress),
                        result -> compare(desk, result));
    }

    private static void compare(Desk desk, SyncOperation.Result result) {
        Remote remote = result.remote();
        List<Difference> differences = result.differences();
        VBox body = Ui.column(10, new Paged<>(remote.problems(), 3, 6, problem -> {
            HBox row = Ui.row(8, Ui.grow(Ui.note(Tone.WARN, Messages.sentence(problem.message()))));
            String page = problem.page();
            if (page != null) {
                Runnable open = () -> desk.desktop().browse(page);
                row.getChildren().add(Ui.button(text("guide.open"), Feather.EXTERNAL_LINK, open, "small", "open-page"));
            }
            return row;
        }));
        if (differences.isEmpty()) {
            body.getChildren()
                    .add(Ui.note(Tone.GOOD, text(remote.problems().isEmpty() ? "sync.same" : "sync.sameInPart")));
        } else {
            ListView<Difference> list = Ui.list(
                    text("sync.differences"),
                    FXCollections.observableList(differences),
                    each -> Messages.word("sync.side", each.side()) + " "
                            + each.fact().title(),
                    SyncSheet::row);
            list.setPrefHeight(Math.min(340, differences.size() * 56 + 8));
            body.getChildren().add(list);
        }
        body.getChildren().add(new Paged<>(remote.notes(), 3, 4, Ui::remark));
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("sync.differences"), 760, body).closeButton(text("cancel"));
        sheet.action(
                text("sync.apply"),
                () -> desk.edits().change(result::applyTo, changes -> {
                    sheet.close();
                    desk.edits().announce(changes);
                }),
                "accent");
        sheet.show();
    }

    private static Node row(Difference each) {
        Tone tone =
                switch (each.side()) {
                    case ONLY_AT_GOOGLE -> Tone.GOOD;
                    case CHANGED -> Tone.INFO;
                    case ONLY_HERE -> each.applied() ? Tone.WARN : Tone.NEUTRAL;
                };
        Node badge = Ui.fixed(130, Ui.badge(tone, Messages.word("sync.side", each.side())));
        String details = each.details().isEmpty() ? FactLook.place(each.fact()) : String.join("\n", each.details());
        return Ui.row(10, badge, Ui.twoParagraphs(FactLook.name(each.fact()), details));
    }
}

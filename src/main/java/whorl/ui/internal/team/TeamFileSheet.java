package whorl.ui.internal.team;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Change;
import whorl.model.Texts;
import whorl.model.internal.merge.Choice;
import whorl.model.internal.merge.Difference;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.state.Desk;
import whorl.workspace.MergeOperation;
import whorl.workspace.TeamFile;

/** Links a team file, and shows what a merge with it would change. */
public final class TeamFileSheet {
    private final Desk desk;
    private final Path file;
    private final Map<Difference, Choice> choices = new HashMap<>();

    private TeamFileSheet(Desk desk, Path file) {
        this.desk = desk;
        this.file = file;
    }

    public static void show(Desk desk) {
        desk.tasks()
                .run(
                        () -> TeamFile.linked(desk.workspace()),
                        linked -> linked.ifPresentOrElse(
                                file -> new TeamFileSheet(desk, file).load(), () -> offerLink(desk)));
    }

    private static void offerLink(Desk desk) {
        Sheets.Sheet sheet = desk.sheets().sheet(text("team.title"), 560, Ui.paragraph(text("team.about")));
        Consumer<Path> link = file -> desk.tasks()
                .run(
                        () -> {
                            TeamFile.link(desk.workspace(), file);
                            return file;
                        },
                        linked -> {
                            sheet.close();
                            show(desk);
                        });
        sheet.add(Ui.named(
                "team-create",
                Ui.button(
                        text("team.create"),
                        Feather.FILE_PLUS,
                        () -> desk.desktop()
                                .chooseTarget(text("team.title"), "whorl-team.json")
                                .ifPresent(link))));
        sheet.closeButton(text("cancel"));
        sheet.action(
                text("team.link"),
                () -> desk.desktop().chooseFiles(text("team.title")).stream()
                        .findFirst()
                        .ifPresent(link),
                "accent");
        sheet.show();
    }

    private void load() {
        desk.tasks()
                .run(
                        () -> desk.workspace().merging(file).differences(),
                        this::review,
                        fault -> sheet(Ui.note(Tone.BAD, Messages.sentence(fault.getMessage())))
                                .show());
    }

    private Sheets.Sheet sheet(Node body) {
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("team.title"), 860, Ui.column(10, Ui.label(file.toString(), "muted"), body));
        sheet.add(Ui.named(
                "team-unlink",
                Ui.button(
                        text("team.unlink"),
                        null,
                        () -> desk.tasks()
                                .run(
                                        () -> {
                                            TeamFile.link(desk.workspace(), null);
                                            return file;
                                        },
                                        unlinked -> sheet.close()))));
        return sheet.closeButton(text("close"));
    }

    private void review(List<Difference> differences) {
        differences.stream()
                .filter(each -> each.kind() != Difference.Kind.CONFLICT)
                .forEach(each -> choices.put(each, Choice.OURS));
        ListView<Difference> list = Ui.named(
                "team-differences",
                Ui.list(
                        text("changes.title"),
                        FXCollections.observableArrayList(differences),
                        each -> each.fact().title(),
                        this::row));
        list.setPrefHeight(380);
        Sheets.Sheet sheet = sheet(
                differences.isEmpty()
                        ? Ui.note(Tone.GOOD, text("team.same"))
                        : Ui.column(10, list, Ui.paragraph(text("team.hint"), "muted")));
        sheet.action(
                text("team.merge"),
                () -> {
                    Map<Difference, Choice> chosen = Map.copyOf(choices);
                    desk.edits().change(workspace -> workspace.merging(file).apply(chosen), result -> {
                        sheet.close();
                        announce(result);
                    });
                },
                "accent");
        sheet.show();
    }

    private void announce(MergeOperation.Result result) {
        int sent = Change.visible(result.file()).size();
        if (Change.visible(result.registry()).isEmpty() && sent > 0) {
            desk.status().say(text("team.sent", String.valueOf(file.getFileName()), Texts.count(sent, "change")));
        } else {
            desk.edits().announce(result.registry());
        }
    }

    private Node row(Difference difference) {
        if (difference.kind() == Difference.Kind.CONFLICT) {
            return conflictRow(difference);
        }
        CheckBox tick = Ui.styled(new CheckBox(Messages.word("team", difference.kind())), "team-tick");
        tick.setAccessibleText(tick.getText() + " " + difference.fact().title());
        tick.setSelected(choices.get(difference) == Choice.OURS);
        tick.setOnAction(event -> choices.put(difference, tick.isSelected() ? Choice.OURS : Choice.LATER));
        return Ui.row(10, Ui.fixed(130, tick), Ui.grow(FactLook.row(difference.change())));
    }

    private Node conflictRow(Difference conflict) {
        CheckBox ours = Ui.styled(new CheckBox(text("team.ours")), "team-ours");
        CheckBox theirs = Ui.styled(new CheckBox(text("team.theirs")), "team-theirs");
        bind(conflict, ours, Choice.OURS, theirs);
        bind(conflict, theirs, Choice.THEIRS, ours);
        return Ui.row(
                10,
                Ui.fixed(130, Ui.column(6, ours, theirs)),
                Ui.fixed(88, Ui.badge(Tone.WARN, text("team.conflict"))),
                Ui.twoParagraphs(FactLook.name(conflict.fact()), String.join("\n", conflict.disputes())));
    }

    private void bind(Difference conflict, CheckBox tick, Choice side, CheckBox other) {
        tick.setSelected(choices.get(conflict) == side);
        tick.setOnAction(event -> {
            other.setSelected(false);
            choices.put(conflict, tick.isSelected() ? side : Choice.LATER);
        });
    }
}

package whorl.ui.overview;

import static whorl.ui.kit.Messages.text;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.DocumentReader;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Progress;
import whorl.model.Words;
import whorl.report.Report;
import whorl.source.files.Computer;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.SaveReportButton;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.CheckAll;

/** Checks every app's remembered folder and last build, and lists the outcomes, worst first. */
final class CheckAllButton {
    private CheckAllButton() {}

    static Node of(Desk desk, Navigator navigator) {
        return Ui.named(
                "check-all",
                Ui.withTooltip(
                        text("checkAll.why"),
                        Ui.button(text("checkAll"), Feather.REFRESH_CW, () -> run(desk, navigator))));
    }

    private static void run(Desk desk, Navigator navigator) {
        List<App> apps = desk.registry().apps().stream()
                .filter(app -> desk.live().shows(app.project()))
                .toList();
        DocumentReader reader = new DocumentReader(
                        new BuildReader(null, Progress.NONE),
                        Passwords.NONE,
                        desk.workspace().clock())
                .withProjects(new Computer(
                        desk.desktop().environment(), desk.desktop().userHome()));
        desk.tasks()
                .runLong(
                        text("checkAll.running"),
                        progress -> CheckAll.run(desk.facts(), desk.workspace().places(), apps, reader, progress),
                        // The change that does nothing makes the screens read the new checks.
                        report -> desk.edits().change(workspace -> report, same -> show(report, desk, navigator)));
    }

    private static void show(Report report, Desk desk, Navigator navigator) {
        VBox rows = Ui.named("all-checked", Ui.column(8));
        Sheets.Sheet sheet = desk.sheets()
                .sheet(text("checkAll.title", Messages.word("outcome", report.outcome())), 760, rows)
                .closeButton(text("close"));
        report.problems().forEach(problem -> rows.getChildren().add(Ui.note(Tone.BAD, Messages.sentence(problem))));
        List<BuildCheck> checks = report.builds().stream()
                .sorted(Comparator.comparing(BuildCheck::outcome).reversed())
                .toList();
        rows.getChildren()
                .add(new Paged<>(
                        checks,
                        30,
                        10,
                        check -> Ui.row(
                                12,
                                Ui.grow(Ui.twoLines(
                                        check.title(),
                                        check.platform().title() + " · " + check.packageName() + " · "
                                                + Words.of(check.channel()) + " · " + Report.tally(check))),
                                Ui.fixed(132, Ui.badge(Tone.of(check), Messages.word("outcome", check.outcome()))),
                                Ui.iconButton(text("overview.showCheck", check.title()), Feather.CHEVRON_RIGHT, () -> {
                                    sheet.close();
                                    navigator.show(check);
                                }))));
        report.gaps().forEach(gap -> rows.getChildren().add(Ui.note(Tone.INFO, gap.missing() + " " + gap.next())));
        sheet.add(SaveReportButton.of(desk, () -> report));
        sheet.show();
    }
}

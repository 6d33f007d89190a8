package whorl.ui.overview;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Outcome;
import whorl.model.Project;
import whorl.model.Texts;
import whorl.report.Report;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactLook;
import whorl.ui.parts.FindingCard;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.ui.state.Place;
import whorl.workspace.PastChecks;

/** One project at a glance: its apps, their last checks, open findings, and the age of its facts. */
final class ProjectCard extends VBox {
    private final Desk desk;
    private final Navigator navigator;
    private final Runnable askGoogle;

    ProjectCard(OverviewModel.Summary summary, Desk desk, Navigator navigator, Runnable askGoogle) {
        super(10);
        this.desk = desk;
        this.navigator = navigator;
        this.askGoogle = askGoogle;
        getStyleClass().addAll("panel", "project-card");
        Project project = summary.project();
        String initial =
                Character.toString(project.displayName().codePointAt(0)).toUpperCase(Locale.ROOT);

        Node logo = summary.logo()
                .<Node>map(image -> AppIcon.view(image, 40))
                .orElseGet(() -> Ui.label(initial, "monogram"));
        String age = summary.oldest().describe(desk.now());
        String facts = text("overview.facts", project.id(), Texts.count(summary.clients(), "client"), age);
        Node title = Ui.grow(Ui.column(1, Ui.label(project.displayName(), "section-title"), Ui.caption(facts)));
        Node details = Ui.button(text("overview.details"), null, () -> navigator.reveal(project), "small");
        getChildren().add(Ui.row(12, logo, title, badge(summary), details));
        if (!summary.items().isEmpty()) {
            getChildren()
                    .addAll(
                            Ui.label(text("overview.toDo"), "strong"),
                            Ui.styled(new Paged<>(summary.items(), 6, 0, item -> itemRow(project, item)), "to-do"),
                            Ui.label(text("overview.apps"), "strong"));
        }
        getChildren()
                .add(
                        summary.apps().isEmpty()
                                ? Ui.paragraph(text("overview.noApps"), "muted")
                                : new Paged<>(summary.apps(), 5, 0, this::appRow));
        summary.notes().forEach(note -> getChildren().add(Ui.note(Tone.INFO, note)));
    }

    private static Label badge(OverviewModel.Summary summary) {
        List<BuildCheck> checks = summary.apps().stream()
                .flatMap(state -> state.lastCheck().stream())
                .toList();
        boolean unanswered = summary.items().stream()
                .anyMatch(item -> item instanceof OverviewModel.Unseen && item.place() == Place.OVERVIEW);
        if ((unanswered || checks.stream().anyMatch(check -> !check.gaps().isEmpty()))
                && Outcome.of(summary.open()) == Outcome.READY) {
            return Ui.badge(Tone.INFO, Messages.word("outcome", Outcome.UNPROVEN));
        }
        return summary.open().isEmpty() && checks.isEmpty()
                ? Ui.badge(Tone.NEUTRAL, text("overview.unchecked"))
                : Ui.badge(Tone.of(summary.open()), Messages.sentenceCase(Report.tally(summary.open())));
    }

    private Node itemRow(Project project, OverviewModel.Item item) {
        if (item instanceof OverviewModel.Found found && item.place() == Place.OVERVIEW) {
            return FindingCard.folded(found.finding(), desk);
        }
        BuildCheck check = item.check();
        Runnable go = () -> {
            if (check != null) {
                navigator.show(check);
            } else {
                desk.live().project().set(project.id());
                navigator.show(item.place());
            }
        };
        Node action = item.place() == Place.OVERVIEW
                ? AskGoogle.button(askGoogle, "flat", "small")
                : Ui.button(
                        text("overview.fixIn", Messages.word("place", item.place())),
                        Feather.CHEVRON_RIGHT,
                        go,
                        "flat",
                        "small",
                        "fix");
        String about = check == null ? "" : check.title() + ": ";
        return Ui.styled(
                item instanceof OverviewModel.Unseen unseen
                        ? FindingCard.unseenLine(about + unseen.title(), unseen.sentence(), action)
                        : FindingCard.line(about, ((OverviewModel.Found) item).finding(), action),
                "ruled");
    }

    private Node appRow(OverviewModel.AppState state) {
        App app = state.app();
        HBox row = Ui.styled(Ui.row(12, FactLook.icon(app), FactLook.twoLines(app)), "ruled");
        BuildCheck check = state.lastCheck().orElse(null);
        List<Node> cells = row.getChildren();
        if (check == null) {
            cells.add(Ui.rigid(Ui.caption(text("overview.neverChecked"))));
            cells.add(Ui.iconButton(
                    text("overview.checkApp", app.displayName()), Feather.FILE_PLUS, navigator::chooseFiles));
        } else {
            String verdict =
                    PastChecks.isOutOfDate(check) ? text("check.outOfDate") : Messages.word("outcome", check.outcome());
            cells.add(Ui.rigid(Ui.caption(check.version() + " · " + Texts.age(check.time(), desk.now()))));
            cells.add(Ui.fixed(132, Ui.badge(Tone.of(check), verdict)));
            cells.add(Ui.iconButton(
                    text("overview.showCheck", app.displayName()), Feather.CHEVRON_RIGHT, () -> navigator.show(check)));
        }
        return row;
    }
}

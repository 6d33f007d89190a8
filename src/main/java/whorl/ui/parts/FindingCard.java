package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.Acceptance;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Texts;
import whorl.report.RuleTexts;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** One finding at a glance: a sentence, the values, numbered steps and one main button. The rest is folded away. */
public final class FindingCard extends VBox {
    /** The first action is the main one. */
    public FindingCard(Finding finding, Desk desk, List<Node> actions) {
        super(8);
        getStyleClass().addAll("panel", "finding", Tone.of(finding).styleClass());
        getChildren()
                .addAll(
                        Ui.row(
                                8,
                                badge(finding),
                                Ui.grow(Ui.paragraph(RuleTexts.title(finding.rule()), "section-title"))),
                        Ui.paragraph(sentence(finding)));
        if (finding.location() != null) {
            getChildren()
                    .add(Ui.styled(
                            part(text("finding.place"), finding.location().toString()), "place"));
        }
        if (finding.accepted() != null) {
            getChildren().add(part(text("finding.reason"), finding.accepted()));
        }
        getChildren().addAll(FindingValues.of(finding));

        FlowPane buttons = new FlowPane(8, 8);
        actions.stream().limit(1).forEach(buttons.getChildren()::add);
        String page = finding.page();
        if (page != null) {
            buttons.getChildren()
                    .add(Ui.button(
                            text("finding.open"),
                            Feather.EXTERNAL_LINK,
                            () -> desk.desktop().browse(page),
                            "open-page",
                            actions.isEmpty() ? "accent" : "flat"));
        }
        Node background = background(finding, desk, actions.stream().skip(1).toList());
        Ui.show(background, false);
        Button more = Ui.button(text("finding.more"), Feather.CHEVRON_DOWN, () -> {}, "flat", "details");
        more.setOnAction(event -> {
            Ui.show(background, !background.isVisible());
            more.setGraphic(new FontIcon(background.isVisible() ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN));
        });
        buttons.getChildren().add(more);
        getChildren().addAll(steps(finding.fix()), buttons, background);
    }

    public void addAboveButtons(Node part) {
        getChildren().add(getChildren().size() - 2, part);
    }

    private static String sentence(Finding finding) {
        return Texts.sentences(finding.message()).get(0);
    }

    private static Node steps(String fix) {
        List<String> steps = Texts.steps(fix);
        if (steps.size() == 1) {
            return Ui.paragraph(fix);
        }
        VBox list = Ui.styled(Ui.column(4), "steps");
        for (int i = 0; i < steps.size(); i++) {
            list.getChildren()
                    .add(new HBox(
                            6, Ui.fixed(18, Ui.label((i + 1) + ".", "strong")), Ui.grow(Ui.paragraph(steps.get(i)))));
        }
        return list;
    }

    private static Node background(Finding finding, Desk desk, List<Node> actions) {
        VBox box = Ui.column(8);
        String rest = finding.message().substring(sentence(finding).length()).strip();
        if (!rest.isEmpty()) {
            box.getChildren().add(part(text("finding.background"), rest));
        }
        FlowPane buttons = new FlowPane(8, 8);
        buttons.getChildren().addAll(actions);
        if (finding.accepted() != null) {
            buttons.getChildren()
                    .add(Ui.button(
                            text("accept.withdraw"),
                            null,
                            () -> desk.change(
                                    workspace -> workspace.editor().withdraw(finding.rule(), finding.subject()),
                                    desk::announce)));
        } else if (Acceptance.isPossibleFor(finding.rule())) {
            buttons.getChildren().add(Ui.button(text("accept"), null, () -> accept(finding, desk), "accept"));
        }
        box.getChildren()
                .addAll(
                        part(text("finding.symptom"), finding.symptom()),
                        part(text("finding.rule"), finding.rule().id()),
                        buttons);
        return box;
    }

    /** What a check could not see, and the step that would settle it. */
    public static Node of(Gap gap, Node action) {
        VBox card = Ui.styled(
                Ui.column(
                        8,
                        Ui.row(
                                8,
                                Ui.badge(Tone.INFO, text("gap")),
                                Ui.paragraph(Messages.word("step", gap.step()), "section-title")),
                        Ui.paragraph(gap.missing()),
                        steps(gap.next())),
                "panel",
                "gap",
                Tone.INFO.styleClass());
        if (gap.command() != null) {
            card.getChildren().add(Copy.values(List.of(new Finding.Value(text("gap.command"), gap.command()))));
        }
        card.getChildren().add(action);
        return card;
    }

    /** One line, which opens into the whole card. */
    public static Node folded(Finding finding, Desk desk) {
        VBox box = Ui.styled(Ui.column(6), "ruled");
        Button open = Ui.button(
                text("audit.show"),
                Feather.CHEVRON_DOWN,
                () -> {
                    FindingCard card = new FindingCard(finding, desk, List.of());
                    box.getChildren().setAll(card);
                    Optional.ofNullable(card.lookup(".button")).ifPresent(Node::requestFocus);
                },
                "flat",
                "small",
                "unfold");
        box.getChildren().add(line("", finding, open));
        return box;
    }

    /** One line, with the action that leads to the fix. {@code about} stands before the title. */
    public static HBox line(String about, Finding finding, Node action) {
        return line(badge(finding), about + RuleTexts.title(finding.rule()), sentence(finding), action);
    }

    /** One line for what a check has not seen. */
    public static HBox unseenLine(String title, String sentence, Node action) {
        return line(Ui.badge(Tone.INFO, text("gap")), title, sentence, action);
    }

    private static HBox line(Label badge, String title, String sentence, Node action) {
        return Ui.row(12, Ui.fixed(104, badge), Ui.twoParagraphs(title, sentence), action);
    }

    private static Label badge(Finding finding) {
        String open = finding.unproven() ? text("gap") : Messages.word("severity", finding.severity());
        return Ui.badge(Tone.of(finding), finding.accepted() == null ? open : text("accepted"));
    }

    private static void accept(Finding finding, Desk desk) {
        TextField reason = Ui.named("reason", new TextField());
        Sheets.Sheet sheet = desk.sheets()
                .sheet(
                        text("accept.title"),
                        560,
                        Ui.column(
                                12,
                                Ui.paragraph(finding.message()),
                                Ui.paragraph(text("accept.explanation"), "muted"),
                                Ui.labelled(text("finding.reason"), reason)))
                .closeButton(text("cancel"));
        sheet.action(
                        text("accept.confirm"),
                        () -> {
                            Acceptance acceptance = Acceptance.of(finding.rule(), finding.subject(), reason.getText());
                            sheet.close();
                            desk.change(workspace -> workspace.editor().put(acceptance), desk::announce);
                        },
                        "accent")
                .disableProperty()
                .bind(reason.textProperty().map(String::isBlank));
        sheet.show();
    }

    private static HBox part(String label, String words) {
        return new HBox(8, Ui.fixed(84, Ui.label(label, "muted")), Ui.grow(Ui.paragraph(words)));
    }
}

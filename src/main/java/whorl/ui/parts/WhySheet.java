package whorl.ui.parts;

import static whorl.ui.kit.Messages.sentence;
import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.model.App;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.Troubleshooter;

/** "Why is sign-in failing?": an error and perhaps an app in, the likeliest causes out. */
public final class WhySheet {
    private static final List<SignInError> COMMON = List.of(
            SignInError.DEVELOPER_ERROR,
            SignInError.SIGN_IN_FAILED,
            SignInError.SIGN_IN_CANCELLED,
            SignInError.CANCELED,
            SignInError.CONSOLE_NOT_SET_UP,
            SignInError.REDIRECT_URI_MISMATCH,
            SignInError.ORIGIN_MISMATCH);

    private final Desk desk;
    private final TextArea error = Ui.named("why-error", Ui.styled(Ui.lines(4), "mono"));
    private final ComboBox<App> app;
    private final VBox answer = Ui.column(8);

    private WhySheet(Desk desk) {
        this.desk = desk;
        List<App> apps = desk.projects().stream()
                .flatMap(project -> desk.registry().appsOf(project.id()).stream())
                .toList();
        app = Ui.named("why-app", Ui.grow(Ui.picker(text("why.app"), apps, FactLook::place)));
    }

    public static Button button(Desk desk) {
        return Ui.named("why", Ui.button(text("why"), Feather.HELP_CIRCLE, () -> new WhySheet(desk).show()));
    }

    private void show() {
        FlowPane codes = new FlowPane(6, 6);
        COMMON.forEach(known ->
                codes.getChildren().add(Ui.button(known.code(), null, () -> error.setText(known.code()), "small")));
        VBox picker = Ui.labelled(text("why.app"), app);
        Ui.show(picker, !app.getItems().isEmpty());
        app.getSelectionModel().selectFirst();
        answer.setMinHeight(240);
        error.textProperty().subscribe(typed -> update());
        app.valueProperty().addListener((property, was, now) -> update());
        desk.sheets()
                .sheet(text("why"), 800, Ui.column(10, Ui.labelled(text("why.error"), error), codes, picker, answer))
                .closeButton(text("close"))
                .show();
    }

    private void update() {
        App chosen = app.getValue();
        String pasted = error.getText();
        Troubleshooter troubleshooter =
                new Troubleshooter(desk.registry(), desk.checks().get());
        // With no app on offer, one of a project that is filtered out must not be taken instead.
        desk.tasks()
                .run(
                        () -> chosen == null
                                ? troubleshooter.explainWithoutApp(pasted)
                                : troubleshooter.explain(new Troubleshooter.Request(
                                        pasted, chosen.id(), chosen.project(), chosen.platform())),
                        this::draw,
                        fault -> answer.getChildren()
                                .setAll(Ui.paragraph(
                                        pasted.isBlank() ? text("why.unknown") : sentence(fault.getMessage()),
                                        "muted")));
    }

    private void draw(Troubleshooter.Result result) {
        answer.getChildren()
                .setAll(Ui.paragraph(
                        text("why.readAs", result.error().code(), result.error().title()), "strong"));
        if (!result.usesRecords()) {
            answer.getChildren().add(Ui.note(Tone.INFO, text("why.noApps")));
        }
        answer.getChildren().add(new Paged<>(result.causes(), 8, 8, WhySheet::card));
    }

    private static Node card(Diagnosis.Cause cause) {
        VBox card = Ui.card(
                cause.shown() ? Ui.badge(Tone.BAD, text("why.shown")) : Ui.badge(Tone.INFO, text("why.possible")),
                Ui.paragraph(cause.cause()),
                Ui.paragraph(cause.fix(), "muted"));
        card.setSpacing(6);
        if (!cause.values().isEmpty()) {
            card.getChildren().add(Copy.values(cause.values()));
        }
        return card;
    }
}

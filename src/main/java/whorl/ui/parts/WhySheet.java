package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Registry;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** "Why is sign-in failing?": an error and an app in, the likeliest causes out. */
public final class WhySheet {
    private WhySheet() {}

    public static Button button(Desk desk) {
        return Ui.named("why", Ui.button(text("why"), Feather.HELP_CIRCLE, () -> show(desk)));
    }

    private static void show(Desk desk) {
        TextField error = Ui.named("why-error", new TextField());
        FlowPane codes = new FlowPane(6, 6);
        Arrays.stream(SignInError.values())
                .forEach(known -> codes.getChildren()
                        .add(Ui.button(known.code(), null, () -> error.setText(known.code()), "small")));
        List<App> apps = desk.projects().stream()
                .flatMap(project -> desk.registry().appsOf(project.id()).stream())
                .toList();
        ComboBox<App> app = Ui.named("why-app", Ui.grow(Ui.picker(text("why.app"), apps, FactLook::place)));
        app.getSelectionModel().selectFirst();
        VBox causes = Ui.column(8);
        causes.setMinHeight(240);
        Runnable update = () -> {
            String pasted = error.getText();
            App chosen = app.getValue();
            Optional<SignInError> found = SignInError.find(pasted);
            Registry registry = desk.registry();
            List<BuildCheck> past = desk.checks().get();
            desk.tasks()
                    .run(
                            () -> chosen == null || found.isEmpty()
                                    ? List.<Diagnosis.Cause>of()
                                    : Diagnosis.run(found.get(), pasted, chosen, registry, past),
                            answer -> causes.getChildren()
                                    .setAll(
                                            answer.isEmpty()
                                                    ? Ui.paragraph(
                                                            chosen == null ? text("why.noApps") : text("why.unknown"),
                                                            "muted")
                                                    : new Paged<>(answer, 8, 8, WhySheet::card)));
        };
        error.textProperty().subscribe(typed -> update.run());
        app.valueProperty().addListener((property, was, now) -> update.run());
        desk.sheets()
                .sheet(
                        text("why"),
                        800,
                        Ui.column(
                                10,
                                Ui.labelled(text("why.error"), error),
                                codes,
                                Ui.labelled(text("why.app"), app),
                                causes))
                .closeButton(text("close"))
                .show();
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

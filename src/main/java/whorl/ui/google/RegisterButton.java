package whorl.ui.google;

import static java.util.stream.Collectors.joining;
import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import whorl.google.Access;
import whorl.model.App;
import whorl.model.Fingerprint;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Adds a finding's fingerprints to the app in Firebase, after confirmation. */
public final class RegisterButton {
    private RegisterButton() {}

    public static Button of(Desk desk, App app, List<Fingerprint> hashes) {
        String listed =
                hashes.stream().map(hash -> hash.algorithm() + " " + hash).collect(joining("\n"));
        String question = text("register.question", app.id(), app.project(), listed);
        Runnable ask = () -> desk.sheets()
                .confirm(
                        text("register.title"),
                        question,
                        text("register"),
                        "accent",
                        () -> register(desk, app, hashes));
        return Ui.button(text("register"), Feather.UPLOAD_CLOUD, ask, "accent", "register-it");
    }

    private static void register(Desk desk, App app, List<Fingerprint> hashes) {
        Access access = desk.google().access();
        new SignIn(desk)
                .attempt(
                        text("register.working"),
                        progress -> desk.workspace().register(access, app, hashes),
                        changes -> desk.edits()
                                .change(
                                        workspace -> changes,
                                        done -> desk.status().say(text("register.done"))));
    }
}

package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.google.credentials.internal.GivenAccess;
import whorl.google.session.SessionState;
import whorl.io.FileAccess;
import whorl.model.Words;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** A line that says how the session stands, with the one thing to do next. */
public final class SessionStrip extends HBox {
    public SessionStrip(Desk desk) {
        super(10);
        getStyleClass().add("well");
        setAlignment(Pos.CENTER_LEFT);
        SignIn signIn = new SignIn(desk);
        Path marker = desk.workspace().home().folder().resolve("sign-in.dismissed");
        Button dismiss = Ui.named("dismiss-sign-in", Ui.iconButton(text("google.strip.dismiss"), Feather.X, () -> {
            Ui.show(this, false);
            desk.tasks().perform(() -> FileAccess.write(marker, new byte[0]), () -> {});
        }));
        // It may have been dismissed on another screen.
        sceneProperty().subscribe(() -> {
            if (getChildren().contains(dismiss) && Files.exists(marker)) {
                Ui.show(this, false);
            }
        });
        desk.google().subscribe(state -> {
            Node icon = Ui.styled(new FontIcon(Feather.CLOUD), "muted-icon");
            GivenAccess given = desk.google().given().get();
            if (given != null) {
                getChildren()
                        .setAll(
                                icon,
                                Ui.grow(Ui.paragraph(text("google.strip.given", given.label()), "muted")),
                                button("sync", "sync.start", () -> SyncSheet.show(desk)));
                Ui.show(this, true);
                return;
            }
            String who = state.account() == null ? "" : state.account().label();
            String message = text("google.strip." + Words.of(state.phase()), who)
                    + (state.note() == null ? "" : " " + Messages.sentence(state.note()));
            Button next =
                    switch (state.phase()) {
                        case SIGNED_OUT, SIGNING_IN ->
                            state.locked()
                                    ? button("unlock", "google.unlock", signIn::unlock)
                                    : button("sign-in", "google.signIn", signIn::start);
                        case SIGNED_IN -> button("sync", "sync.start", () -> SyncSheet.show(desk));
                        case NEEDS_CONSENT ->
                            button("grant", "google.grant", () -> signIn.start(state.lacking(), false, () -> {}));
                        case OFFLINE -> button("reconnect", "retry", signIn::reconnect);
                    };
            next.setDisable(state.phase() == SessionState.Phase.SIGNING_IN);
            getChildren().setAll(icon, Ui.grow(Ui.paragraph(message, "muted")), next);
            // Only the offer can be dismissed; a sign-in that needs attention always shows.
            boolean offer = state.phase() == SessionState.Phase.SIGNED_OUT && !state.locked() && state.note() == null;
            if (offer) {
                getChildren().add(dismiss);
            }
            Ui.show(this, !offer || !Files.exists(marker));
        });
    }

    private static Button button(String id, String key, Runnable action) {
        return Ui.named(id, Ui.button(text(key), null, action, "small"));
    }
}

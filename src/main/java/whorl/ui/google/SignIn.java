package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.google.session.Session;
import whorl.google.session.SessionState;
import whorl.model.Progress;
import whorl.ui.kit.Tone;
import whorl.ui.state.Desk;

/** Starts and ends the session. The browser opens only from here, and only after a click. */
public final class SignIn {
    private final Desk desk;

    public SignIn(Desk desk) {
        this.desk = desk;
    }

    public void start() {
        start(null, false, () -> {});
    }

    void start(@Nullable Permission more, boolean chooseAccount, Runnable then) {
        Session session = desk.google().session();
        desk.tasks().compute(session::hasClient, ready -> {
            if (!ready) {
                ClientGuide.show(desk, () -> start(more, chooseAccount, then));
            } else if (session.state().phase() != SessionState.Phase.SIGNING_IN) {
                // Someone who is signed in has answered the question of the passphrase already.
                boolean first = session.state().account() == null;
                Supplier<Optional<char[]>> secret = () -> first
                        ? passphrase("google.passphrase.new").filter(typed -> typed.length > 0)
                        : Optional.empty();
                Function<Progress, Boolean> signIn = progress -> {
                    session.signIn(more, chooseAccount, desk.desktop()::browse, secret);
                    return true;
                };
                desk.tasks().runLong(text("google.waiting"), signIn, done -> then.run());
            }
        });
    }

    private Optional<char[]> passphrase(String explanation) {
        return desk.sheets().askSecret(text("google.passphrase"), Tone.INFO, text(explanation));
    }

    void unlock() {
        background(() ->
                passphrase("google.passphrase.old").ifPresent(desk.google().session()::unlock));
    }

    void reconnect() {
        background(desk.google().session()::restore);
    }

    void signOut() {
        background(desk.google().session()::signOut);
    }

    void disconnect() {
        desk.sheets()
                .confirm(
                        text("google.disconnect.title"),
                        text("google.disconnect.warning"),
                        text("google.disconnect.confirm"),
                        "danger",
                        () -> background(desk.google().session()::disconnect));
    }

    private void background(Runnable work) {
        desk.tasks().perform(work, () -> {});
    }

    /** Runs work that needs Google. If the person has to act, it asks once and tries once more. */
    <T> void attempt(String activity, Function<Progress, T> work, Consumer<T> done) {
        desk.tasks().runLong(activity, work, done, fault -> {
            if (fault instanceof MustSignIn must) {
                Permission lacking = must.lacking();
                String question =
                        lacking == null ? text("google.ask.signIn") : text("google.ask.permission", lacking.purpose());
                Runnable retry = () -> start(lacking, false, () -> desk.tasks().runLong(activity, work, done));
                desk.sheets().confirm(text("google.ask.title"), question, text("google.ask.confirm"), "accent", retry);
            } else {
                desk.sheets().problem(fault.getMessage());
            }
        });
    }
}

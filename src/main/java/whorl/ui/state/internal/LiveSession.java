package whorl.ui.state.internal;

import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import whorl.google.session.Session;
import whorl.google.session.SessionState;
import whorl.ui.kit.Tasks;

/** The one sign-in, with a state that screens observe. */
public final class LiveSession {
    private final Session session;
    private final ReadOnlyObjectWrapper<SessionState> state;

    public LiveSession(Session session, Tasks tasks) {
        this.session = session;
        state = new ReadOnlyObjectWrapper<>(session.state());
        session.observe(changed -> Platform.runLater(() -> state.set(session.state())));
        tasks.perform(session::restore, () -> {});
    }

    /** Its methods block, so they are for background work. */
    public Session session() {
        return session;
    }

    public ReadOnlyObjectProperty<SessionState> state() {
        return state.getReadOnlyProperty();
    }
}

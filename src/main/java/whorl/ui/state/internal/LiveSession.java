package whorl.ui.state.internal;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.credentials.internal.GivenAccess;
import whorl.google.session.Session;
import whorl.google.session.SessionState;
import whorl.ui.kit.Tasks;

/** The one sign-in, with a state that screens observe. */
public final class LiveSession {
    private final Session session;
    private final ReadOnlyObjectWrapper<SessionState> state;

    private final ObjectProperty<@Nullable GivenAccess> given = new SimpleObjectProperty<>();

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

    /** A token or credentials file that stands in for the sign-in until the window closes. */
    public ObjectProperty<@Nullable GivenAccess> given() {
        return given;
    }

    /** What sync and register use. */
    public Access access() {
        GivenAccess access = given.get();
        return access == null ? session : access;
    }

    /** Calls back now, and whenever the state or the given credentials change. */
    public void subscribe(Consumer<SessionState> view) {
        state.subscribe(view);
        given.subscribe(() -> view.accept(state.get()));
    }
}

package whorl.google.api;

import whorl.model.Unavailable;

/** Google was overloaded or failing for one request, for longer than is waited. Others may still succeed. */
public final class Busy extends Unavailable {
    private static final long serialVersionUID = 1;

    Busy(String message) {
        super(message);
    }
}

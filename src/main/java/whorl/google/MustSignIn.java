package whorl.google;

import org.jspecify.annotations.Nullable;
import whorl.model.Unavailable;

/** Only the person can move this on, by signing in or by granting more. */
public final class MustSignIn extends Unavailable {
    private static final long serialVersionUID = 1;

    private final @Nullable Permission lacking;

    public MustSignIn(String message, @Nullable Permission lacking) {
        super(message);
        this.lacking = lacking;
    }

    /** What to ask for, beyond what a sign-in gives. */
    public @Nullable Permission lacking() {
        return lacking;
    }
}

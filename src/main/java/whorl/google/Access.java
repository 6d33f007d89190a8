package whorl.google;

import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Unavailable;

/**
 * Gives access tokens. A call blocks, and ends in a token, in {@link MustSignIn}, in {@link Unavailable} for a fault
 * that outlasted its retries, or in another {@link InputException} for a final error.
 */
public interface Access {
    String token(Permission needed);

    /** A new token in place of one that got a 401. Callers that hold the same refused token share one refresh. */
    String renew(String refused, Permission needed);

    /** The project whose quota the requests use, where that is not the OAuth client's. */
    default @Nullable String quotaProject() {
        return null;
    }

    /** Describes the project whose quota is used otherwise, as a clause after its name. */
    default String clientProject() {
        return "which holds the OAuth client that you sign in with";
    }

    /** The fault when a renewed token is refused too. */
    default Unavailable rejected() {
        return new MustSignIn("Google no longer accepts this sign-in. Sign in again", null);
    }

    /** The fault when Google finds a token's scopes too narrow. */
    default Unavailable lacking(Permission needed) {
        return new MustSignIn("Whorl lacks permission to " + needed.purpose() + ". Sign in again and allow it", needed);
    }
}

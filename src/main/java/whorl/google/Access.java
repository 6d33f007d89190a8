package whorl.google;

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
}

package whorl.google.session;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import whorl.google.Permission;

/**
 * What the session is at one moment. It holds no token.
 *
 * @param lacking what a feature needed and was not granted
 * @param note a sentence for the person
 * @param locked a token file exists, and no passphrase that opens it was given
 */
public record SessionState(
        Phase phase,
        @Nullable Account account,
        Set<String> scopes,
        @Nullable Permission lacking,
        @Nullable String note,
        boolean locked) {
    /** Any phase may go to SIGNING_IN, which ends in a new account or in the phase that held beneath it. */
    public enum Phase {
        SIGNED_OUT,
        SIGNING_IN,
        SIGNED_IN,
        NEEDS_CONSENT,
        OFFLINE
    }

    public SessionState {
        scopes = Collections.unmodifiableSet(new TreeSet<>(scopes));
    }

    static SessionState signedOut(@Nullable String note, boolean locked) {
        return new SessionState(Phase.SIGNED_OUT, null, Set.of(), null, note, locked);
    }
}

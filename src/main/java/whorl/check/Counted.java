package whorl.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.Role;
import whorl.model.Signing;

/**
 * A certificate that people's devices will see on this channel.
 *
 * @param use when it applies, such as "signs on Android 13 and later"
 */
public record Counted(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256, String use) {
    static Counted of(Signing.Signer signer) {
        return new Counted(signer.certificate().sha1(), signer.certificate().sha256(), signer.use());
    }

    static Counted of(Key key) {
        return new Counted(
                key.sha1(),
                key.sha256(),
                (key.role() == Role.PLAY ? "Play" : "internal app sharing") + " signs with it"
                        + (key.name() == null ? "" : "; " + key.name()));
    }

    public Fingerprint fingerprint() {
        return requireNonNull(sha1 != null ? sha1 : sha256);
    }
}

package whorl.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import whorl.model.Fingerprint;

/**
 * A certificate that people's devices will see on this channel.
 *
 * @param use when it applies, such as "signs on Android 13 and later"
 */
public record Counted(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256, String use) {

    public Fingerprint fingerprint() {
        return requireNonNull(sha1 != null ? sha1 : sha256);
    }
}

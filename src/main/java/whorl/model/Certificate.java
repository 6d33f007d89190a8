package whorl.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What Whorl keeps of an X.509 certificate. Both hashes are over its bytes as stored.
 *
 * @param subject such as "CN=Android Debug, O=Android, C=US"
 * @param encoded its bytes, where it was read whole
 */
public record Certificate(
        Fingerprint sha1,
        Fingerprint sha256,
        String subject,
        Instant expires,
        @Nullable Bytes encoded) {
    @Deprecated
    public Certificate(Fingerprint sha1, Fingerprint sha256, String subject, Instant expires) {
        this(sha1, sha256, subject, expires, null);
    }

    /** The hashes stand for the bytes, so it does not matter whether those are at hand. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Certificate that
                && sha1.equals(that.sha1)
                && sha256.equals(that.sha256)
                && subject.equals(that.subject)
                && expires.equals(that.expires);
    }

    @Override
    public int hashCode() {
        return sha256.hashCode();
    }
}

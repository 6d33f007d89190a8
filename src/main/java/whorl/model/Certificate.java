package whorl.model;

import java.time.Instant;

/**
 * What Whorl keeps of an X.509 certificate. Both hashes are over its bytes as stored.
 *
 * @param subject such as "CN=Android Debug, O=Android, C=US"
 */
public record Certificate(Fingerprint sha1, Fingerprint sha256, String subject, Instant expires) {}

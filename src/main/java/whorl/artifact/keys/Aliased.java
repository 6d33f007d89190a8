package whorl.artifact.keys;

import whorl.artifact.cert.EncodedCertificate;

/** A keystore's entry: a trusted certificate, or a key's own certificate without the rest of its chain. */
public record Aliased(String alias, EncodedCertificate certificate) {}

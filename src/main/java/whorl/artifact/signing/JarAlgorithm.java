package whorl.artifact.signing;

import java.util.List;
import java.util.Optional;

/**
 * A pair of digest and signature algorithm in a JAR signature.
 *
 * @param since the API level from which every later one accepts the pair
 */
record JarAlgorithm(String digest, String keyAlgorithm, int since) {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final List<String> DIGESTS = List.of("MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512");
    private static final String SHA2 = "2.16.840.1.101.3.4.2.";
    private static final List<String> DIGEST_OIDS =
            List.of("1.2.840.113549.2.5", "1.3.14.3.2.26", SHA2 + 4, SHA2 + 1, SHA2 + 2, SHA2 + 3);

    /** A signature's OID names a bare key type, which goes with several digests, or a key type and one digest. */
    static Optional<JarAlgorithm> of(String digestOid, String signatureOid) {
        int digest = DIGEST_OIDS.indexOf(digestOid);
        return switch (signatureOid) {
            case "1.2.840.113549.1.1.1" -> bare(digest, "RSA", 1, 1, 21, 18, 18, 18);
            case "1.2.840.113549.1.1.4" -> paired(digest, "MD5", "RSA", 21);
            case "1.2.840.113549.1.1.5" -> paired(digest, "SHA-1", "RSA", 1);
            case "1.2.840.113549.1.1.14" -> paired(digest, "SHA-224", "RSA", 21);
            case "1.2.840.113549.1.1.11" -> paired(digest, "SHA-256", "RSA", 18);
            case "1.2.840.113549.1.1.12" -> paired(digest, "SHA-384", "RSA", 21);
            case "1.2.840.113549.1.1.13" -> paired(digest, "SHA-512", "RSA", 21);
            case "1.2.840.10040.4.1" -> bare(digest, "DSA", NEVER, 1, 22, 22, NEVER, NEVER);
            case "1.2.840.10040.4.3" -> paired(digest, "SHA-1", "DSA", 9);
            case "2.16.840.1.101.3.4.3.1" -> paired(digest, "SHA-224", "DSA", 21);
            case "2.16.840.1.101.3.4.3.2" -> paired(digest, "SHA-256", "DSA", 21);
            case "1.2.840.10045.2.1" -> bare(digest, "EC", NEVER, 18, 21, 18, 18, 18);
            case "1.2.840.10045.4.1" -> paired(digest, "SHA-1", "EC", 18);
            case "1.2.840.10045.4.3.1" -> paired(digest, "SHA-224", "EC", 21);
            case "1.2.840.10045.4.3.2" -> paired(digest, "SHA-256", "EC", 21);
            case "1.2.840.10045.4.3.3" -> paired(digest, "SHA-384", "EC", 21);
            case "1.2.840.10045.4.3.4" -> paired(digest, "SHA-512", "EC", 21);
            default -> Optional.empty();
        };
    }

    private static Optional<JarAlgorithm> bare(int digest, String key, int... sinceByDigest) {
        return digest < 0 || sinceByDigest[digest] == NEVER
                ? Optional.empty()
                : Optional.of(new JarAlgorithm(DIGESTS.get(digest), key, sinceByDigest[digest]));
    }

    private static Optional<JarAlgorithm> paired(int digest, String named, String key, int since) {
        return digest == DIGESTS.indexOf(named) ? Optional.of(new JarAlgorithm(named, key, since)) : Optional.empty();
    }

    /** Such as "SHA256withRSA". */
    String name() {
        return digest.replace("-", "") + "with" + (keyAlgorithm.equals("EC") ? "ECDSA" : keyAlgorithm);
    }
}

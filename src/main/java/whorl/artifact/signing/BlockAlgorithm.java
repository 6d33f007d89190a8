package whorl.artifact.signing;

import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.Arrays;
import java.util.Optional;

/** The signature algorithms of schemes v2 and later. */
enum BlockAlgorithm {
    RSA_PSS_SHA256(0x0101, "RSA", "RSASSA-PSS", DigestKind.CHUNKED_SHA256),
    RSA_PSS_SHA512(0x0102, "RSA", "RSASSA-PSS", DigestKind.CHUNKED_SHA512),
    RSA_SHA256(0x0103, "RSA", "SHA256withRSA", DigestKind.CHUNKED_SHA256),
    RSA_SHA512(0x0104, "RSA", "SHA512withRSA", DigestKind.CHUNKED_SHA512),
    ECDSA_SHA256(0x0201, "EC", "SHA256withECDSA", DigestKind.CHUNKED_SHA256),
    ECDSA_SHA512(0x0202, "EC", "SHA512withECDSA", DigestKind.CHUNKED_SHA512),
    DSA_SHA256(0x0301, "DSA", "SHA256withDSA", DigestKind.CHUNKED_SHA256),
    VERITY_RSA(0x0421, "RSA", "SHA256withRSA", DigestKind.VERITY),
    VERITY_ECDSA(0x0423, "EC", "SHA256withECDSA", DigestKind.VERITY),
    VERITY_DSA(0x0425, "DSA", "SHA256withDSA", DigestKind.VERITY),
    ML_DSA(0x0501, "ML-DSA", "ML-DSA", DigestKind.CHUNKED_SHA512);

    final int id;
    final DigestKind digest;
    private final String keyAlgorithm;
    private final String signature;

    BlockAlgorithm(int id, String keyAlgorithm, String signature, DigestKind digest) {
        this.id = id;
        this.keyAlgorithm = keyAlgorithm;
        this.signature = signature;
        this.digest = digest;
    }

    static Optional<BlockAlgorithm> withId(int id) {
        return Arrays.stream(values()).filter(algorithm -> algorithm.id == id).findFirst();
    }

    /** The first API level that knows it. */
    int since() {
        if (this == ML_DSA) {
            return Scheme.V32.since;
        }
        return digest == DigestKind.VERITY ? Scheme.V3.since : Scheme.V2.since;
    }

    /** Whether the running JDK can verify it. */
    boolean available() {
        return this != ML_DSA || Crypto.knows(signature);
    }

    boolean verifies(byte[] publicKey, byte[] data, byte[] signed) {
        PSSParameterSpec parameters = this == RSA_PSS_SHA256 || this == RSA_PSS_SHA512
                ? new PSSParameterSpec(
                        digest.hash,
                        "MGF1",
                        new MGF1ParameterSpec(digest.hash),
                        Crypto.digest(digest.hash).getDigestLength(),
                        1)
                : null;
        return Crypto.verifies(signature, parameters, keyAlgorithm, publicKey, data, signed);
    }
}

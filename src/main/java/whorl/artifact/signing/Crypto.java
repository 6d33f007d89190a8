package whorl.artifact.signing;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.Security;
import java.security.Signature;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.KeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import whorl.artifact.cert.Asn1;
import whorl.model.Progress;

/** The JDK's cryptography, fed with keys as certificates hold them. */
final class Crypto {
    private static final String RSA = "1.2.840.113549.1.1.1";
    private static final int LARGEST_DSA_KEY = 4096;

    private Crypto() {}

    static MessageDigest digest(String name) {
        try {
            return MessageDigest.getInstance(name);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has " + name, e);
        }
    }

    static boolean knows(String signature) {
        return Security.getProviders("Signature." + signature) != null;
    }

    /** False also for a key or signature that is malformed or of another algorithm. */
    static boolean verifies(
            String algorithm,
            @Nullable AlgorithmParameterSpec parameters,
            String keyAlgorithm,
            byte[] publicKey,
            byte[] data,
            byte[] signature) {
        Progress.stopIfCancelled();
        try {
            PublicKey key = key(keyAlgorithm, publicKey);
            Signature verifier = Signature.getInstance(algorithm);
            verifier.initVerify(key);
            if (parameters != null) {
                verifier.setParameter(parameters);
            }
            verifier.update(data);
            return verifier.verify(signature);
        } catch (GeneralSecurityException | RuntimeException e) {
            return false;
        }
    }

    /** Whether a signer states its certificate's key, either as the certificate stores it or encoded anew in DER. */
    static boolean sameKey(byte[] ofCertificate, byte[] stated) {
        if (Arrays.equals(ofCertificate, stated)) {
            return true;
        }
        try {
            String type = Asn1.parse(ofCertificate).child(0).child(0).oid();
            return Arrays.equals(
                    key(type.equals(RSA) ? "RSA" : type, ofCertificate).getEncoded(), stated);
        } catch (GeneralSecurityException | RuntimeException e) {
            return false;
        }
    }

    private static PublicKey key(String algorithm, byte[] encoded) throws GeneralSecurityException {
        Asn1 info = Asn1.parse(encoded);
        KeySpec spec = new X509EncodedKeySpec(encoded);
        if (algorithm.equals("RSA") && info.child(0).child(0).oid().equals(RSA)) {
            // Some old tools left out the modulus's leading zero, which makes it negative; Android reads it unsigned.
            byte[] bits = info.child(1).content();
            Asn1 numbers = Asn1.parse(Arrays.copyOfRange(bits, 1, bits.length));
            spec = new RSAPublicKeySpec(
                    new BigInteger(1, numbers.child(0).content()),
                    new BigInteger(1, numbers.child(1).content()));
        } else if (algorithm.equals("DSA") && encoded.length > LARGEST_DSA_KEY) {
            throw new InvalidKeyException(); // the JDK sets no bound, and would compute for hours
        }
        return KeyFactory.getInstance(algorithm).generatePublic(spec);
    }
}

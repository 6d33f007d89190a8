package whorl.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import whorl.model.Certificate;
import whorl.model.Fingerprint;

/** A throwaway key with a self-signed certificate. The same name gives the same key throughout a test run. */
public final class TestKey {
    private static final Map<String, TestKey> MADE = new ConcurrentHashMap<>();
    private static final Instant ISSUED = Instant.parse("2020-01-01T00:00:00Z");
    private static final Instant EXPIRES = Instant.parse("2077-01-01T00:00:00Z");
    private static final String ML_DSA = "ML-DSA";

    private final String alias;
    private final String algorithm;
    private final KeyPair pair;
    private final X509CertificateHolder holder;
    private final byte[] der;
    private final Certificate certificate;

    private TestKey(String alias, String subject, String algorithm, Instant notAfter)
            throws GeneralSecurityException, IOException {
        this.alias = alias;
        this.algorithm = algorithm;
        KeyPairGenerator generator = isPostQuantum()
                ? KeyPairGenerator.getInstance("ML-DSA-65", new BouncyCastleProvider())
                : KeyPairGenerator.getInstance(algorithm);
        if (!isPostQuantum()) {
            generator.initialize(algorithm.equals("EC") ? 256 : 2048);
        }
        pair = generator.generateKeyPair();
        X500Principal principal = new X500Principal(subject);
        X500Name name = X500Name.getInstance(principal.getEncoded());
        Instant issued = notAfter.isAfter(ISSUED) ? ISSUED : notAfter.minus(Duration.ofDays(365));
        holder = new JcaX509v3CertificateBuilder(
                        name, BigInteger.ONE, Date.from(issued), Date.from(notAfter), name, pair.getPublic())
                .build(contentSigner("SHA256"));
        der = holder.getEncoded();
        certificate = new Certificate(
                Fingerprint.sha1Of(der),
                Fingerprint.sha256Of(der),
                principal.toString(),
                notAfter.truncatedTo(ChronoUnit.SECONDS),
                null);
    }

    /** An RSA key with the subject "CN=name", valid for over fifty years. */
    public static TestKey named(String name) {
        return expiring(name, EXPIRES);
    }

    public static TestKey debug() {
        return cached("androiddebugkey", "CN=Android Debug, O=Android, C=US", "RSA", EXPIRES);
    }

    public static TestKey expiring(String name, Instant notAfter) {
        return cached(name, "CN=" + name, "RSA", notAfter);
    }

    /** A key of the algorithm "RSA", "EC", "DSA" or "ML-DSA". */
    public static TestKey named(String name, String algorithm) {
        return cached(name, "CN=" + name, algorithm, EXPIRES);
    }

    private static TestKey cached(String alias, String subject, String algorithm, Instant notAfter) {
        return MADE.computeIfAbsent(
                subject + algorithm + notAfter,
                key -> Unchecked.get(() -> new TestKey(alias, subject, algorithm, notAfter)));
    }

    public Certificate certificate() {
        return certificate;
    }

    public byte[] der() {
        return der.clone();
    }

    public String pem() {
        return "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END CERTIFICATE-----\n";
    }

    /** Writes a "JKS", "JCEKS", "PKCS12" or "BKS" keystore that holds this key under its name. */
    public Path writeKeystore(Path file, String type, String password) {
        return Unchecked.get(() -> {
            KeyStore store = type.equals("BKS")
                    ? KeyStore.getInstance(type, new BouncyCastleProvider())
                    : KeyStore.getInstance(type);
            store.load(null, null);
            var chain = CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(der));
            store.setKeyEntry(
                    alias,
                    pair.getPrivate(),
                    password.toCharArray(),
                    chain.toArray(java.security.cert.Certificate[]::new));
            try (OutputStream out = Files.newOutputStream(file)) {
                store.store(out, password.toCharArray());
            }
            return file;
        });
    }

    String algorithm() {
        return algorithm;
    }

    boolean isPostQuantum() {
        return algorithm.equals(ML_DSA);
    }

    X509CertificateHolder holder() {
        return holder;
    }

    byte[] publicKey() {
        return pair.getPublic().getEncoded();
    }

    byte[] sign(byte[] data) {
        return Unchecked.get(() -> {
            ContentSigner signer = contentSigner("SHA256");
            signer.getOutputStream().write(data);
            return signer.getSignature();
        });
    }

    ContentSigner contentSigner(String digest) throws GeneralSecurityException {
        JcaContentSignerBuilder builder = isPostQuantum()
                ? new JcaContentSignerBuilder("ML-DSA-65").setProvider(new BouncyCastleProvider())
                : new JcaContentSignerBuilder(digest + "with" + (algorithm.equals("EC") ? "ECDSA" : algorithm));
        try {
            return builder.build(pair.getPrivate());
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }
}

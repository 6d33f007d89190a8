package whorl.artifact.cert;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;
import whorl.model.Bytes;
import whorl.model.Certificate;
import whorl.model.Fingerprint;
import whorl.model.InputException;

/**
 * An X.509 certificate, equal to another by its bytes as stored. The JDK's parser does not supply its values: it re-encodes
 * certificates that are not DER, which changes their fingerprints, and refuses some that Android accepts.
 */
public final class EncodedCertificate {
    private static final int UTC_TIME = 0x17;
    private static final String KEY_USAGE = "2.5.29.15";
    private static final int SIGNING_USAGES = 0xc0;
    private static final List<String> STANDARD_EXTENSIONS =
            List.of("2.5.29.", "1.3.6.1.5.5.7.", "2.16.840.1.113730.1.1");
    private static final Pattern TIME =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?(?:[.,]\\d+)?(Z|[+-]\\d{4})?");

    private final byte[] encoded;
    private final Asn1 body;
    private final BigInteger serial;
    private final Asn1 issuer;
    private final Instant expires;
    private final Asn1 subject;
    private final Asn1 publicKey;

    public EncodedCertificate(byte[] encoded) {
        this.encoded = encoded.clone();
        body = Asn1.parse(this.encoded).expect(Asn1.SEQUENCE).child(0).expect(Asn1.SEQUENCE);
        int first = body.child(0).tag() == Asn1.CONTEXT ? 1 : 0;
        serial = body.child(first).integer();
        issuer = body.child(first + 2).expect(Asn1.SEQUENCE);
        expires = time(body.child(first + 3).child(1));
        subject = body.child(first + 4).expect(Asn1.SEQUENCE);
        publicKey = body.child(first + 5).expect(Asn1.SEQUENCE);
    }

    public Certificate summary() {
        return new Certificate(
                Fingerprint.sha1Of(encoded),
                Fingerprint.sha256Of(encoded),
                name(subject).map(X500Principal::toString).orElse("(unreadable name)"),
                expires,
                new Bytes(encoded));
    }

    /** The SubjectPublicKeyInfo. */
    public byte[] publicKey() {
        return publicKey.encoded();
    }

    /** Whether this is the certificate that a PKCS #7 IssuerAndSerialNumber names. */
    public boolean isNamedBy(Asn1 issuerAndSerial) {
        Asn1 named = issuerAndSerial.child(0);
        return serial.equals(issuerAndSerial.child(1).integer())
                && (Arrays.equals(issuer.encoded(), named.encoded())
                        || (name(issuer).isPresent() && name(issuer).equals(name(named))));
    }

    /** Whether its extensions let it sign a JAR: no unknown critical one, and no key usage that rules signing out. */
    public boolean maySign() {
        for (Asn1 extension : body.tagged(Asn1.CONTEXT + 3)
                .map(all -> all.child(0).children())
                .orElse(List.of())) {
            String id = extension.child(0).oid();
            boolean flagged = extension.child(1).tag() == Asn1.BOOLEAN;
            boolean critical = flagged && !Arrays.equals(extension.child(1).content(), new byte[1]);
            if (critical && STANDARD_EXTENSIONS.stream().noneMatch(id::startsWith)) {
                return false;
            }
            if (id.equals(KEY_USAGE)) {
                byte[] bits =
                        Asn1.parse(extension.child(flagged ? 2 : 1).content()).content();
                if (bits.length < 2 || (bits[1] & SIGNING_USAGES) == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Optional<X500Principal> name(Asn1 name) {
        try {
            return Optional.of(new X500Principal(name.encoded()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Instant time(Asn1 value) {
        String text = new String(value.content(), US_ASCII);
        String century = text.compareTo("50") < 0 ? "20" : "19";
        Matcher time = TIME.matcher(value.tag() == UTC_TIME ? century + text : text);
        if (!time.matches()) {
            throw Asn1.malformed();
        }
        int[] parts = new int[6];
        Arrays.setAll(parts, i -> Integer.parseInt(requireNonNullElse(time.group(i + 1), "0")));
        try {
            return LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toInstant(ZoneOffset.of(requireNonNullElse(time.group(7), "Z")));
        } catch (DateTimeException e) {
            throw new InputException("a certificate's expiry is no date", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EncodedCertificate certificate && Arrays.equals(encoded, certificate.encoded);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(encoded);
    }
}

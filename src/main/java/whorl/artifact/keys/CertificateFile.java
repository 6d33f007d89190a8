package whorl.artifact.keys;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.artifact.cert.Asn1;
import whorl.artifact.cert.EncodedCertificate;
import whorl.artifact.cert.SignedData;
import whorl.model.InputException;

/** The certificates of a DER, PEM or PKCS #7 file, each once. */
public record CertificateFile(String format, List<EncodedCertificate> certificates) {
    static final String PRIVATE_KEY_ONLY =
            "holds a private key but no certificate. Fingerprints come from the certificate:"
                    + " give its file or the keystore, and keep the private key to yourself";

    /** Nothing if the content is some other kind of file. */
    public static Optional<CertificateFile> read(byte[] content) {
        // No text has a byte of 0x80 to 0x84 after a "0".
        if (content.length > 2
                && content[0] == Asn1.SEQUENCE
                && (content[1] & 0xff) >= 0x80
                && (content[1] & 0xff) <= 0x84) {
            Asn1 value = Asn1.parse(content);
            return Optional.of(of(SignedData.matches(value) ? "PKCS7" : "DER", List.of(value)));
        }
        List<Asn1> values = Pem.read(content);
        return values.isEmpty() ? Optional.empty() : Optional.of(of("PEM", values));
    }

    private static CertificateFile of(String format, List<Asn1> values) {
        Set<EncodedCertificate> certificates = new LinkedHashSet<>();
        for (Asn1 value : values) {
            if (SignedData.matches(value)) {
                certificates.addAll(SignedData.of(value).certificates());
            } else if (value.child(0).tag() == Asn1.INTEGER || value.child(1).tag() == Asn1.OCTETS) {
                throw new InputException(PRIVATE_KEY_ONLY); // PKCS #1 or #8, plain or encrypted
            } else {
                certificates.add(certificate(value));
            }
        }
        if (certificates.isEmpty()) {
            throw new InputException("this PKCS #7 file holds no certificate");
        }
        return new CertificateFile(format, List.copyOf(certificates));
    }

    private static EncodedCertificate certificate(Asn1 value) {
        try {
            return new EncodedCertificate(value.encoded());
        } catch (InputException e) {
            throw e.at("not an X.509 certificate");
        }
    }
}

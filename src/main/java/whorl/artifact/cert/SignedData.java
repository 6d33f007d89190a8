package whorl.artifact.cert;

import java.util.ArrayList;
import java.util.List;

/**
 * A PKCS #7 signature or certificate bundle.
 *
 * @param contentType the OID of what is signed
 */
public record SignedData(String contentType, List<EncodedCertificate> certificates, List<Asn1> signerInfos) {
    private static final String TYPE = "1.2.840.113549.1.7.2";

    public static boolean matches(Asn1 value) {
        return value.child(0).tag() == Asn1.OID && value.child(0).oid().equals(TYPE);
    }

    public static SignedData of(Asn1 contentInfo) {
        if (!matches(contentInfo)) {
            throw Asn1.malformed();
        }
        Asn1 data = contentInfo.child(1).child(0);
        String contentType = data.child(2).child(0).oid();
        List<EncodedCertificate> certificates = new ArrayList<>();
        for (Asn1 choice : data.tagged(Asn1.CONTEXT).map(Asn1::children).orElse(List.of())) {
            if (choice.tag() == Asn1.SEQUENCE) {
                certificates.add(new EncodedCertificate(choice.encoded()));
            }
        }
        Asn1 signerInfos = data.child(data.children().size() - 1).expect(Asn1.SET);
        return new SignedData(contentType, certificates, signerInfos.children());
    }
}

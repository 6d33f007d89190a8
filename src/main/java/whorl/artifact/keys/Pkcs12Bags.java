package whorl.artifact.keys;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.pkcs.Attribute;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.InputDecryptorProvider;
import org.bouncycastle.pkcs.PKCS12PfxPdu;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagFactory;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import whorl.artifact.cert.EncodedCertificate;

/** Reads the certificates of a PKCS #12 file with Bouncy Castle, which is slow to load and so asked only second. */
final class Pkcs12Bags {
    private Pkcs12Bags() {}

    /** Nothing if they cannot be decrypted. */
    static Optional<List<Aliased>> open(byte[] content, char[] password) {
        InputDecryptorProvider decryptor = new JcePKCSPBEInputDecryptorProviderBuilder()
                .setProvider(new BouncyCastleProvider())
                .build(password);
        List<Aliased> entries = new ArrayList<>();
        List<Aliased> bare = new ArrayList<>();
        try {
            for (ContentInfo safe : new PKCS12PfxPdu(content).getContentInfos()) {
                boolean sealed = safe.getContentType().equals(PKCSObjectIdentifiers.encryptedData);
                for (PKCS12SafeBag bag : (sealed
                                ? new PKCS12SafeBagFactory(safe, decryptor)
                                : new PKCS12SafeBagFactory(safe))
                        .getSafeBags()) {
                    if (bag.getType().equals(PKCSObjectIdentifiers.certBag)
                            && bag.getBagValue() instanceof X509CertificateHolder holder) {
                        Attribute[] attributes = requireNonNullElse(bag.getAttributes(), new Attribute[0]);
                        String alias = name(attributes).orElse(Integer.toString(entries.size() + bare.size() + 1));
                        (attributes.length > 0 ? entries : bare)
                                .add(new Aliased(alias, new EncodedCertificate(holder.getEncoded())));
                    }
                }
            }
        } catch (IOException | PKCSException | RuntimeException e) {
            return Optional.empty();
        }
        // Beside certificates that have a name or a key, those with neither are the rest of a chain.
        return Optional.of(entries.isEmpty() ? bare : entries);
    }

    private static Optional<String> name(Attribute[] attributes) {
        return Arrays.stream(attributes)
                .filter(attribute -> attribute.getAttrType().equals(PKCS12SafeBag.friendlyNameAttribute))
                .map(attribute -> ((ASN1String) attribute.getAttributeValues()[0]).getString())
                .findFirst();
    }
}

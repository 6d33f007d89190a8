package whorl.artifact.keys;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.artifact.cert.Asn1;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.model.Texts;

/** Base64 certificates as people save them: indented, quoted, on one line, amid other text or without their markers. */
final class Pem {
    /** Editors turn runs of hyphens into dashes. */
    private static final Pattern MARKER = Pattern.compile("\\p{Pd} ?(BEGIN|END) ([A-Z0-9 #.]{1,40})\\p{Pd}");

    private static final Pattern BARE = Pattern.compile("\\s*+MI[A-Za-z0-9+/=\\s]{200,}+");
    private static final Pattern NOT_BASE64 = Pattern.compile("\\\\[nrt]|[^A-Za-z0-9+/]");
    private static final Set<String> WANTED = Set.of(
            "CERTIFICATE",
            "X509 CERTIFICATE",
            "X.509 CERTIFICATE",
            "TRUSTED CERTIFICATE",
            "PKCS7",
            "PKCS #7 SIGNED DATA",
            "CMS");

    private Pem() {}

    /** The certificates and PKCS #7 bundles; none if this is no PEM file. */
    static List<Asn1> read(byte[] content) {
        String text = content.length == 0 || content[0] == '{'
                ? ""
                : TextDecoder.decode(content)
                        .map(TextDecoder.Decoded::text)
                        .orElse("")
                        .stripLeading();
        // JSON and XML may quote a key, as a service account's file does, and are still another reader's business.
        if (text.startsWith("{") || text.startsWith("[") || text.startsWith("<")) {
            return List.of();
        }
        if (text.contains("BEGIN ")) {
            return marked(text);
        }
        return BARE.matcher(text).matches() ? List.of(decode(text)) : List.of();
    }

    private static List<Asn1> marked(String text) {
        List<Asn1> values = new ArrayList<>();
        Set<String> others = new LinkedHashSet<>();
        Matcher marker = MARKER.matcher(text);
        while (marker.find()) {
            String label = marker.group(2).strip();
            int start = marker.end();
            if (marker.group(1).equals("END")) {
                continue;
            }
            if (!WANTED.contains(label)) {
                others.add(label);
            } else if (marker.find() && marker.group(1).equals("END")) {
                values.add(decode(text.substring(start, marker.start())));
            } else {
                throw new InputException(
                        "certificate " + (values.size() + 1) + " has no END line; copy all of it again");
            }
        }
        if (values.isEmpty() && !others.isEmpty()) {
            throw new InputException(
                    others.stream().anyMatch(label -> label.contains("PRIVATE KEY"))
                            ? CertificateFile.PRIVATE_KEY_ONLY
                            : "holds a " + Texts.list(others)
                                    + " but no certificate; give the certificate's file or the keystore");
        }
        return values;
    }

    private static Asn1 decode(String base64) {
        try {
            return Asn1.parse(
                    Base64.getDecoder().decode(NOT_BASE64.matcher(base64).replaceAll("")));
        } catch (IllegalArgumentException | InputException e) {
            throw new InputException("a certificate's Base64 text is damaged or cut off; copy all of it again", e);
        }
    }
}

package whorl.importer;

import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.io.TextDecoder;

/** A file as pipelines keep it in a secret: Base64 on one line or many, perhaps quoted or as a variable's value. */
final class Base64Text {
    private static final int SHORTEST = 80;
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:(?:export )?[A-Z][A-Z0-9_]{0,80}=(?![=\\s])|data:[\\w/.+-]{0,80};base64,|-----BEGIN CERTIFICATE-----)?[\"']?");
    private static final Pattern END = Pattern.compile("[\"']?(?:-----END CERTIFICATE-----)?\\s*+");

    private Base64Text() {}

    /** Nothing if the content is something else. */
    static Optional<byte[]> decode(byte[] content) {
        return TextDecoder.decode(content).flatMap(decoded -> decode(decoded.text()));
    }

    static Optional<byte[]> decode(String text) {
        Matcher start = START.matcher(text);
        StringBuilder digits = new StringBuilder();
        boolean onlyHex = true;
        int at = start.lookingAt() ? start.end() : 0;
        for (; at < text.length() && !text.startsWith("-----", at); at++) {
            char c = text.charAt(at);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || "+/-_".indexOf(c) >= 0)) {
                digits.append(c);
                onlyHex &= Character.digit(c, 16) >= 0;
            } else if (c != '=' && !Character.isWhitespace(c)) {
                break;
            }
        }
        String standard = digits.toString().replace('-', '+').replace('_', '/');
        boolean whole = END.matcher(text).region(at, text.length()).matches();
        return whole && !onlyHex && digits.length() >= SHORTEST && digits.length() % 4 != 1
                ? Optional.of(Base64.getDecoder().decode(standard))
                : Optional.empty();
    }
}

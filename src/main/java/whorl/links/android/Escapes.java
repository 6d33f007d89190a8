package whorl.links.android;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import whorl.model.Address;

/** Percent-decoding as Android does it before it compares a part of a URL. */
final class Escapes {
    private Escapes() {}

    /** A plus stays a plus. A broken escape, like broken UTF-8, becomes U+FFFD. */
    static String decode(String text) {
        StringBuilder decoded = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (isEscape(text, at)) {
                at += 3;
            }
            if (at > start) {
                decoded.append(new String(HexFormat.of().withPrefix("%").parseHex(text.substring(start, at)), UTF_8));
            } else {
                char c = text.charAt(at++);
                decoded.append(c == '%' ? '\uFFFD' : c);
            }
        }
        return decoded.toString();
    }

    private static boolean isEscape(String text, int at) {
        return at + 2 < text.length()
                && text.charAt(at) == '%'
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }

    /** The decoded name=value pieces of a query; none where it is absent. */
    static List<String> queryPieces(Address url) {
        if (url.query() == null) {
            return List.of();
        }
        String query = decode(url.query());
        String[] pieces = query.split("&", 0);
        return List.of(pieces.length == 1 ? query.split(";", 0) : pieces);
    }
}

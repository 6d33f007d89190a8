package whorl.io;

import java.util.HexFormat;

/** Keeps people's text as text in HTML and XML, between tags and in quoted attributes. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if ("&<>\"'\n\r\t".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else if (Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } // XML has no way to hold these
            else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }
}

package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.NONE;

import com.google.common.net.PercentEscaper;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Texts that fit once their percent escapes are decoded.
 *
 * @param pending the escapes read so far of a character that is not complete yet
 * @param stray what a percent sign that begins no escape turns into
 */
record Decoded(Language inner, String pending, char stray) implements Language {
    private static final PercentEscaper ESCAPER = new PercentEscaper("-._~/:@!$'()*+,;", false);
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})*+");
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)(?:%[c-f][0-9a-f](?:%[89ab][0-9a-f]){0,2})?%[0-9a-f]?"
                    + "|%[c-f][0-9a-f]|%[ef][0-9a-f]%[89ab][0-9a-f]|%f[0-9a-f](?:%[89ab][0-9a-f]){2}");

    static Language of(Language inner, char stray) {
        return inner.equals(ALL) || inner.equals(NONE) ? inner : new Decoded(inner, "", stray);
    }

    @Override
    public Language after(char c) {
        if (pending.isEmpty() && c != '%') {
            return of(inner.after(c), stray);
        }
        String read = pending + c;
        if (UNFINISHED.matcher(read).matches()) {
            return new Decoded(inner, read, stray);
        }
        return c == '%' ? of(inner.after(decode(pending)), stray).after(c) : of(inner.after(decode(read)), stray);
    }

    @Override
    public boolean accepts() {
        return (pending.isEmpty() ? inner : inner.after(decode(pending))).accepts();
    }

    @Override
    public void hints(Set<String> into) {
        Set<String> plain = new HashSet<>();
        inner.hints(plain);
        for (String hint : plain) {
            char c = hint.charAt(0);
            if (Character.isHighSurrogate(c)) {
                Set<String> lows = new HashSet<>();
                inner.after(c).hints(lows);
                lows.stream()
                        .filter(low -> Character.isLowSurrogate(low.charAt(0)))
                        .forEach(low -> into.add(ESCAPER.escape(hint + low)));
            } else if (!Character.isLowSurrogate(c)) {
                into.add(ESCAPER.escape(hint));
                // These separate the pieces of a query as written, and are data when escaped.
                if (c == '&' || c == '=') {
                    into.add(hint);
                }
            }
        }
    }

    private String decode(String text) {
        Matcher escapes = ESCAPES.matcher(text);
        int end = escapes.lookingAt() ? escapes.end() : 0;
        byte[] bytes = HexFormat.of().withPrefix("%").parseHex(text.substring(0, end));
        return new String(bytes, StandardCharsets.UTF_8) + text.substring(end).replace('%', stray);
    }
}

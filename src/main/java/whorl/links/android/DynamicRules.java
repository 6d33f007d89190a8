package whorl.links.android;

import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.UrlRule;

/** The rules with which assetlinks.json narrows an app's links on Android 15 and later. */
public final class DynamicRules {
    private DynamicRules() {}

    /** The first rule that fits decides. Where none does, the link is excluded. */
    public static boolean allows(List<UrlRule> rules, Address url) {
        String path = Escapes.decode(url.path());
        String fragment = url.fragment() == null ? null : Escapes.decode(url.fragment());
        List<String> pieces = Escapes.queryPieces(url);
        return rules.stream()
                .filter(rule -> fits(rule.path(), path) && fits(rule.fragment(), fragment))
                .filter(rule -> rule.parameters().entrySet().stream()
                        .allMatch(wanted -> hasParameter(pieces, wanted.getKey(), wanted.getValue())))
                .findFirst()
                .map(rule -> !rule.exclude())
                .orElse(false);
    }

    private static boolean hasParameter(List<String> pieces, String name, String pattern) {
        String start = name + "=";
        return pieces.stream()
                .anyMatch(piece -> piece.startsWith(start) && fits(pattern, piece.substring(start.length())));
    }

    /** A star runs only to the first occurrence of the next literal character, and never steps back. */
    private static boolean fits(@Nullable String pattern, @Nullable String text) {
        if (pattern == null || text == null) {
            return pattern == null;
        }
        int read = 0;
        boolean running = false;
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            if (wanted == '*') {
                running = true;
                continue;
            }
            if (running && wanted != '?') {
                read = text.indexOf(wanted, read);
                running = false;
            }
            if (read < 0 || read == text.length() || (wanted != '?' && wanted != text.charAt(read))) {
                return false;
            }
            read++;
        }
        return running || read == text.length();
    }
}

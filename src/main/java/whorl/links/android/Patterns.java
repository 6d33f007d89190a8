package whorl.links.android;

import java.util.List;
import whorl.model.InputException;
import whorl.model.LinkFilter;

/** The five ways in which an intent filter compares a part of a URL. */
public final class Patterns {
    private Patterns() {}

    /** An advanced pattern that Android refuses matches nothing. */
    public static boolean matches(LinkFilter.Match match, String text) {
        return switch (match.form()) {
            case LITERAL -> text.equals(match.text());
            case PREFIX -> text.startsWith(match.text());
            case SUFFIX -> text.endsWith(match.text());
            case SIMPLE -> simple(match.text(), text);
            case ADVANCED -> advanced(match.text(), text);
        };
    }

    /** One pass that never steps back, which is why it is no regular expression. */
    private static boolean simple(String pattern, String text) {
        int next = 0;
        int read = 0;
        while (next < pattern.length() && read < text.length()) {
            if (pattern.startsWith(".*", next)) {
                next += 2;
                if (next == pattern.length()) {
                    return true;
                }
                int stop = text.indexOf(atom(pattern, next), read);
                if (stop < 0) {
                    return false;
                }
                read = stop + 1;
                next = afterAtom(pattern, next);
                continue;
            }
            char wanted = atom(pattern, next);
            next = afterAtom(pattern, next);
            if (pattern.startsWith("*", next)) {
                next++;
                while (read < text.length() && text.charAt(read) == wanted) {
                    read++;
                }
            } else if (wanted == '.' || wanted == text.charAt(read)) {
                read++;
            } else {
                return false;
            }
        }
        return read == text.length()
                && (next >= pattern.length() || pattern.substring(next).equals(".*"));
    }

    /** A backslash at the very end stands for NUL. */
    private static char atom(String pattern, int at) {
        int last = afterAtom(pattern, at) - 1;
        return last < pattern.length() ? pattern.charAt(last) : '\0';
    }

    private static int afterAtom(String pattern, int at) {
        return at + (pattern.charAt(at) == '\\' ? 2 : 1);
    }

    private static boolean advanced(String pattern, String text) {
        List<AdvancedPattern.Repeat> repeats;
        try {
            repeats = AdvancedPattern.parse(pattern).repeats();
        } catch (InputException e) {
            return false;
        }
        int read = 0;
        for (AdvancedPattern.Repeat repeat : repeats) {
            int start = read;
            while (read < text.length() && read - start < repeat.max() && repeat.takes(text.charAt(read))) {
                read++;
            }
            if (read - start < repeat.min()) {
                return false;
            }
        }
        return read == text.length();
    }
}

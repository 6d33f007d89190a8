package whorl.links.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Texts;

/** A pathAdvancedPattern or one of its kin. Each repeat takes all it can and gives nothing back. */
public record AdvancedPattern(List<Repeat> repeats) {
    /**
     * A set of characters and how often it may occur.
     *
     * @param ranges pairs of lowest and highest character; empty and negated means any character
     * @param max {@link Integer#MAX_VALUE} where there is no bound
     */
    public record Repeat(String ranges, boolean negated, int min, int max) {
        public boolean takes(char c) {
            for (int i = 0; i < ranges.length(); i += 2) {
                if (ranges.charAt(i) <= c && c <= ranges.charAt(i + 1)) {
                    return !negated;
                }
            }
            return negated;
        }
    }

    /** Throws {@link InputException} for a pattern that Android refuses. */
    public static AdvancedPattern parse(String text) {
        return new AdvancedPattern(new Parser(text).repeats());
    }

    /** Why Android will not compile the pattern, if it will not. */
    public static Optional<String> refusal(LinkFilter.Match match) {
        try {
            if (match.form() == LinkFilter.Form.ADVANCED) {
                parse(match.text());
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static final class Parser {
        private final String text;
        private int at;
        /** Whether the last atom has no repeat yet. */
        private boolean plain;

        Parser(String text) {
            this.text = text;
        }

        List<Repeat> repeats() {
            List<Repeat> repeats = new ArrayList<>();
            while (at < text.length()) {
                if ("*+{".indexOf(text.charAt(at)) >= 0) {
                    throw refused("the repeat at character " + (at + 1) + " has nothing to repeat");
                } else if (skip('.')) {
                    repeats.add(repeated("", true));
                } else if (skip('[')) {
                    boolean negated = skip('^');
                    repeats.add(repeated(set(), negated));
                } else if (skip('}')) {
                    // Android passes over a brace that closes nothing, so a repeat after it takes the atom before it.
                    Repeat last = repeats.isEmpty() ? null : repeats.get(repeats.size() - 1);
                    if (last != null && plain) {
                        repeats.set(repeats.size() - 1, repeated(last.ranges(), last.negated()));
                    }
                } else {
                    repeats.add(repeated(String.valueOf(literal()).repeat(2), false));
                }
            }
            return List.copyOf(repeats);
        }

        private String set() {
            StringBuilder ranges = new StringBuilder();
            while (!skip(']')) {
                if (at == text.length()) {
                    throw refused("a [ is never closed");
                }
                char low = literal();
                boolean range = at + 1 < text.length() && text.charAt(at + 1) != ']' && skip('-');
                ranges.append(low).append(range ? literal() : low);
            }
            if (ranges.isEmpty()) {
                throw refused("the set that ends at character " + at + " is empty");
            }
            return ranges.toString();
        }

        private Repeat repeated(String ranges, boolean negated) {
            plain = at == text.length() || "*+{".indexOf(text.charAt(at)) < 0;
            if (skip('*')) {
                return new Repeat(ranges, negated, 0, Integer.MAX_VALUE);
            }
            if (skip('+')) {
                return new Repeat(ranges, negated, 1, Integer.MAX_VALUE);
            }
            if (!skip('{')) {
                return new Repeat(ranges, negated, 1, 1);
            }
            int min = number();
            int max = min;
            if (skip(',')) {
                max = text.startsWith("}", at) ? Integer.MAX_VALUE : number();
            }
            if (!skip('}')) {
                throw refused("a } is missing at character " + (at + 1));
            }
            if (min > max) {
                throw refused("a repeat asks for at least " + min + " but at most " + max);
            }
            return new Repeat(ranges, negated, min, max);
        }

        private int number() {
            int start = at;
            if (!skip('-')) {
                skip('+');
            }
            while (at < text.length() && Character.isDigit(text.charAt(at))) {
                at++;
            }
            try {
                return Integer.parseInt(text, start, at, 10);
            } catch (NumberFormatException e) {
                throw refused("the count at character " + (start + 1) + " is missing or too large");
            }
        }

        private char literal() {
            if (skip('\\') && at == text.length()) {
                throw refused("it ends in a backslash");
            }
            return text.charAt(at++);
        }

        private boolean skip(char c) {
            boolean there = at < text.length() && text.charAt(at) == c;
            if (there) {
                at++;
            }
            return there;
        }

        private InputException refused(String cause) {
            return new InputException("Android refuses the pattern " + Texts.quote(text) + ": " + cause);
        }
    }
}

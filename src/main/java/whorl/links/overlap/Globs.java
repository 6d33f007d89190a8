package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.EMPTY;
import static whorl.links.overlap.Language.Constant.NONE;

import java.util.Set;
import whorl.links.effort.Effort;

/** Literal text and ordinary globs. Each place in a pattern is one object, so states compare by identity. */
final class Globs {
    private Globs() {}

    static Language literal(String text, Language rest) {
        return literal(text, true, rest);
    }

    static Language literal(String text, boolean caseSensitive, Language rest) {
        Effort.spendOnStates(text.length());
        Language language = rest;
        for (int i = text.length() - 1; i >= 0; i--) {
            language = new Letter(text.charAt(i), caseSensitive, language);
        }
        return language;
    }

    /** A star is any run and a question mark one code point. */
    static Language glob(String pattern, boolean caseSensitive, Language rest) {
        Effort.spendOnStates(pattern.length());
        Language language = rest;
        for (int i = pattern.length() - 1; i >= 0; i--) {
            language = switch (pattern.charAt(i)) {
                case '*' -> anyRun(language);
                case '?' -> new AnyOne(true, language);
                default -> new Letter(pattern.charAt(i), caseSensitive, language);
            };
        }
        return language;
    }

    static Language anyRun(Language rest) {
        if (rest.equals(EMPTY) || rest.equals(ALL)) {
            return ALL;
        }
        return rest instanceof AnyRun ? rest : new AnyRun(rest);
    }

    /** One UTF-16 unit, which is what Android calls a character. */
    static Language anyUnit(Language rest) {
        return new AnyOne(false, rest);
    }

    private static final class Letter implements Language {
        private final char wanted;
        private final boolean caseSensitive;
        private final Language rest;

        Letter(char wanted, boolean caseSensitive, Language rest) {
            this.wanted = wanted;
            this.caseSensitive = caseSensitive;
            this.rest = rest;
        }

        @Override
        public Language after(char c) {
            return c == wanted || (!caseSensitive && Character.toLowerCase(c) == Character.toLowerCase(wanted))
                    ? rest
                    : NONE;
        }

        @Override
        public boolean accepts() {
            return false;
        }

        @Override
        public void hints(Set<String> into) {
            into.add(String.valueOf(wanted));
            if (!caseSensitive) {
                into.add(String.valueOf(Character.toLowerCase(wanted)));
                into.add(String.valueOf(Character.toUpperCase(wanted)));
            }
        }
    }

    private static final class AnyOne implements Language {
        private final boolean codePoint;
        private final Language rest;

        AnyOne(boolean codePoint, Language rest) {
            this.codePoint = codePoint;
            this.rest = rest;
        }

        @Override
        public Language after(char c) {
            return codePoint && Character.isHighSurrogate(c) ? this : rest;
        }

        @Override
        public boolean accepts() {
            return false;
        }

        @Override
        public void hints(Set<String> into) {}
    }

    private static final class AnyRun implements Language {
        private final Language rest;

        AnyRun(Language rest) {
            this.rest = rest;
        }

        @Override
        public Language after(char c) {
            Language next = rest.after(c);
            return next.equals(NONE) ? this : or(next);
        }

        @Override
        public boolean accepts() {
            return rest.accepts();
        }

        @Override
        public void hints(Set<String> into) {
            rest.hints(into);
        }
    }
}

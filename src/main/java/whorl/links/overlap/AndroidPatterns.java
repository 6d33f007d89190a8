package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.EMPTY;
import static whorl.links.overlap.Language.Constant.NONE;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import whorl.links.android.AdvancedPattern;
import whorl.links.effort.Effort;
import whorl.model.LinkFilter;

/** Android's pattern forms as languages. None of them steps back, so each has a single state at a time. */
final class AndroidPatterns {
    private AndroidPatterns() {}

    static Language of(LinkFilter.Match match) {
        String text = match.text();
        return switch (match.form()) {
            case LITERAL -> Globs.literal(text, EMPTY);
            case PREFIX -> Globs.literal(text, ALL);
            case SUFFIX -> Globs.anyRun(Globs.literal(text, EMPTY));
            case SIMPLE -> new Simple(text, 0, false);
            case ADVANCED ->
                AdvancedPattern.refusal(match).isPresent()
                        ? NONE
                        : new Advanced(AdvancedPattern.parse(text).repeats(), 0, 0);
        };
    }

    /** The glob of a dynamic rule, whose star runs only to the first occurrence of the next literal character. */
    static Language dynamic(String pattern) {
        Language language = starBefore(pattern, pattern.length()) ? ALL : EMPTY;
        for (int i = pattern.length() - 1; i >= 0; i--) {
            String wanted = pattern.substring(i, i + 1);
            if (wanted.equals("?")) {
                language = Globs.anyUnit(language);
            } else if (!wanted.equals("*")) {
                language = starBefore(pattern, i)
                        ? new Skip(pattern.charAt(i), language)
                        : Globs.literal(wanted, language);
            }
        }
        return language;
    }

    private static boolean starBefore(String pattern, int at) {
        int before = at - 1;
        while (before >= 0 && pattern.charAt(before) == '?') {
            before--;
        }
        return before >= 0 && pattern.charAt(before) == '*';
    }

    /** Passes over everything up to and including the first stop. */
    private record Skip(char stop, Language rest) implements Language {
        @Override
        public Language after(char c) {
            return c == stop ? rest : this;
        }

        @Override
        public boolean accepts() {
            return false;
        }

        @Override
        public void hints(Set<String> into) {
            into.add(String.valueOf(stop));
        }
    }

    /** A place in a pathPattern; {@code running} once the starred character at that place has been seen. */
    private record Simple(String pattern, int at, boolean running) implements Language {
        @Override
        public Language after(char c) {
            for (int i = at; i < pattern.length(); i = end(i) + 1) {
                Effort.spend(1);
                if (pattern.startsWith(".*", i)) {
                    return i + 2 == pattern.length()
                            ? ALL
                            : new Skip(atom(i + 2), new Simple(pattern, end(i + 2), false)).after(c);
                }
                if (!starred(i)) {
                    return atom(i) == '.' || atom(i) == c ? new Simple(pattern, end(i), false) : NONE;
                }
                if (atom(i) == c) {
                    return new Simple(pattern, i, true);
                }
            }
            return NONE;
        }

        @Override
        public boolean accepts() {
            int rest = running ? end(at) + 1 : at;
            return rest >= pattern.length() || (rest + 2 == pattern.length() && pattern.endsWith(".*"));
        }

        @Override
        public void hints(Set<String> into) {
            for (int i = at; i < pattern.length(); i = end(i) + 1) {
                boolean skips = pattern.startsWith(".*", i);
                if (!skips || i + 2 < pattern.length()) {
                    into.add(String.valueOf(atom(skips ? i + 2 : i)));
                }
                if (skips || !starred(i)) {
                    return;
                }
            }
        }

        private boolean starred(int i) {
            return pattern.startsWith("*", end(i));
        }

        private int end(int i) {
            return i + (pattern.charAt(i) == '\\' ? 2 : 1);
        }

        private char atom(int i) {
            return end(i) <= pattern.length() ? pattern.charAt(end(i) - 1) : '\0';
        }
    }

    /** A place in a pathAdvancedPattern, and how often the repeat there has been used. */
    private record Advanced(List<AdvancedPattern.Repeat> repeats, int at, int count) implements Language {
        @Override
        public Language after(char c) {
            for (int i = at; i < repeats.size(); i++) {
                Effort.spend(repeats.size());
                AdvancedPattern.Repeat repeat = repeats.get(i);
                if (used(i) < repeat.max() && repeat.takes(c)) {
                    // With no upper bound, counting past the minimum would only multiply states.
                    return new Advanced(
                            repeats,
                            i,
                            repeat.max() == Integer.MAX_VALUE ? Math.min(used(i) + 1, repeat.min()) : used(i) + 1);
                }
                if (used(i) < repeat.min()) {
                    break;
                }
            }
            return NONE;
        }

        @Override
        public boolean accepts() {
            return IntStream.range(at, repeats.size())
                    .allMatch(i -> used(i) >= repeats.get(i).min());
        }

        @Override
        public void hints(Set<String> into) {
            for (int i = at; i < repeats.size(); i++) {
                String ranges = repeats.get(i).ranges();
                for (int r = 0; r < ranges.length(); r += 2) {
                    char low = ranges.charAt(r);
                    char high = ranges.charAt(r + 1);
                    into.add(String.valueOf(low));
                    if (low != high) {
                        into.add(String.valueOf((char) (low - 1)));
                        into.add(String.valueOf((char) (high + 1)));
                    }
                    for (char c = (char) Math.max(low, ' '); c <= Math.min(high, '~'); c++) {
                        into.add(String.valueOf(c));
                    }
                }
                if (used(i) < repeats.get(i).min()) {
                    return;
                }
            }
        }

        private int used(int i) {
            return i == at ? count : 0;
        }
    }
}

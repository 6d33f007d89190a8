package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.EMPTY;
import static whorl.links.overlap.Language.Constant.NONE;

import java.util.Set;

/** Languages that look at one part of a link. Path, query and fragment are read from the end of the host onwards. */
final class Parts {
    static final Language NO_QUERY = split(ALL, "?#", Globs.literal("?", ALL).not());
    static final Language NO_FRAGMENT = split(ALL, "#", EMPTY);

    private Parts() {}

    static Language path(Language path) {
        return split(path, "?#", ALL);
    }

    static Language query(Language query) {
        return split(ALL, "?#", Globs.literal("?", split(query, "#", ALL)));
    }

    static Language fragment(Language fragment) {
        return split(ALL, "#", Globs.literal("#", fragment));
    }

    /** The head reads up to the first of the stops, and the tail from that character on. */
    static Language split(Language head, String stops, Language tail) {
        return head.equals(NONE) || (head.equals(ALL) && tail.equals(ALL)) ? head : new Split(head, stops, tail);
    }

    /** Texts that fit once the signs at their end are taken off. */
    static Language trimmed(char sign, Language inner) {
        return Trimmed.of(sign, inner.accepts(), inner);
    }

    /** Texts in which some piece between separators fits. */
    static Language anyPiece(char separator, Language piece) {
        return new AnyPiece(separator, piece, piece);
    }

    private record Split(Language head, String stops, Language tail) implements Language {
        @Override
        public Language after(char c) {
            if (stops.indexOf(c) < 0) {
                return split(head.after(c), stops, tail);
            }
            return head.accepts() ? tail.after(c) : NONE;
        }

        @Override
        public boolean accepts() {
            return head.accepts() && tail.accepts();
        }

        @Override
        public void hints(Set<String> into) {
            head.hints(into);
            for (int i = 0; i < stops.length(); i++) {
                into.add(String.valueOf(stops.charAt(i)));
            }
        }
    }

    private record Trimmed(char sign, boolean fits, Language inner) implements Language {
        static Language of(char sign, boolean fits, Language inner) {
            return inner.equals(fits ? ALL : NONE) ? inner : new Trimmed(sign, fits, inner);
        }

        @Override
        public Language after(char c) {
            Language next = inner.after(c);
            return of(sign, c == sign ? fits : next.accepts(), next);
        }

        @Override
        public boolean accepts() {
            return fits;
        }

        @Override
        public void hints(Set<String> into) {
            inner.hints(into);
            into.add(String.valueOf(sign));
        }
    }

    private record AnyPiece(char separator, Language fresh, Language current) implements Language {
        @Override
        public Language after(char c) {
            if (c != separator) {
                return new AnyPiece(separator, fresh, current.after(c));
            }
            return current.accepts() ? ALL : new AnyPiece(separator, fresh, fresh);
        }

        @Override
        public boolean accepts() {
            return current.accepts();
        }

        @Override
        public void hints(Set<String> into) {
            current.hints(into);
            into.add(String.valueOf(separator));
        }
    }
}

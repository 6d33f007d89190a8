package whorl.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One field of a kind of fact.
 *
 * @param choices the only values allowed; empty for free text
 * @param cleaner checks one value and returns the spelling to store
 */
public record Field(
        String name, boolean required, boolean list, List<String> choices, UnaryOperator<String> cleaner, int longest) {
    private static final int LONGEST_VALUE = 4000;

    /** A fault in the value of one field, so that a form can show it there. */
    public static final class Invalid extends InputException {
        private static final long serialVersionUID = 1;
        private final String field;

        public Invalid(String field, String message) {
            super(message);
            this.field = field;
        }

        public String field() {
            return field;
        }
    }

    static Field text(String name) {
        return text(name, UnaryOperator.identity());
    }

    static Field text(String name, UnaryOperator<String> cleaner) {
        return new Field(name, false, false, List.of(), cleaner, LONGEST_VALUE);
    }

    static <E extends Enum<E>> Field choice(String name, Class<E> type) {
        return new Field(name, true, false, Words.all(type), word -> Words.of(Words.parse(type, word)), LONGEST_VALUE);
    }

    Field needed() {
        return new Field(name, true, list, choices, cleaner, longest);
    }

    Field optional() {
        return new Field(name, false, list, choices, cleaner, longest);
    }

    Field many() {
        return new Field(name, required, true, choices, cleaner, longest);
    }

    Field upTo(int characters) {
        return new Field(name, required, list, choices, cleaner, characters);
    }

    /** The values as they are stored: trimmed, checked, without blanks or repeats. */
    public List<String> clean(List<String> typed) {
        Set<String> cleaned = new LinkedHashSet<>();
        for (String value : typed) {
            String text = Texts.trim(value);
            if (!text.isEmpty()) {
                cleaned.add(check(name, () -> cleaner.apply(text)));
            }
        }
        if (cleaned.stream().anyMatch(value -> value.length() > longest)) {
            throw new Invalid(name, "the " + name + " is longer than the limit of " + longest + " characters");
        }
        if (cleaned.isEmpty() && required) {
            throw new Invalid(name, "the " + name + " is missing");
        }
        if (cleaned.size() > 1 && !list) {
            throw new Invalid(name, "the " + name + " takes one value");
        }
        return List.copyOf(cleaned);
    }

    /** Runs a check and lays its fault at the named field. */
    static String check(String field, Supplier<String> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw new Invalid(field, e.getMessage());
        }
    }
}

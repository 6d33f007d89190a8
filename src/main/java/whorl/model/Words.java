package whorl.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Enum constants as people type and read them: INTERNAL_SHARING is "internal-sharing". */
public final class Words {
    private Words() {}

    public static String of(Enum<?> value) {
        return Texts.lower(value.name()).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    }

    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
        String wanted =
                Texts.trim(word).toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
        for (E value : type.getEnumConstants()) {
            if (value.name().equals(wanted)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String word) {
        return find(type, word)
                .orElseThrow(
                        () -> new InputException(Texts.quote(word) + " is not one of " + String.join(", ", all(type))));
    }
}

package whorl.links.apple;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import whorl.model.Texts;

/** Substitution variables: the file's own, then Apple's. */
record Variables(Map<String, List<String>> own) {
    static final Pattern USE = Pattern.compile("\\$\\(([^$()]*+)\\)");
    private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String LOWER = Texts.lower(UPPER);
    private static final String DIGITS = "0123456789";
    private static final Map<String, List<String>> BUILT_IN = Map.of(
            "alpha",
            each(UPPER + LOWER),
            "upper",
            each(UPPER),
            "lower",
            each(LOWER),
            "alnum",
            each(UPPER + LOWER + DIGITS),
            "digit",
            each(DIGITS),
            "xdigit",
            each(DIGITS + "ABCDEFabcdef"),
            "region",
            List.of(Locale.getISOCountries()),
            "lang",
            List.of(Locale.getISOLanguages()));

    Optional<List<String>> valuesOf(String name) {
        return Optional.ofNullable(own.getOrDefault(name, BUILT_IN.get(name)));
    }

    private static List<String> each(String characters) {
        return characters.chars().mapToObj(Character::toString).toList();
    }
}

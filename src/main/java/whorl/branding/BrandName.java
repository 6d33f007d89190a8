package whorl.branding;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.Texts;

/** Tells a name that passes for a Google product. */
final class BrandName {
    private static final Set<String> ONLY_GOOGLES = Set.of("google", "gmail", "youtube");
    /** Ordinary words too, so they count only when nothing else sets the name apart. */
    private static final Set<String> ALSO_WORDS = Set.of("android", "chrome", "firebase", "gemini", "adsense", "admob");

    private static final Set<String> GENERIC = Set.of(
            "app",
            "apps",
            "the",
            "my",
            "for",
            "mobile",
            "web",
            "desktop",
            "online",
            "ios",
            "iphone",
            "windows",
            "mac",
            "linux",
            "client",
            "official",
            "login",
            "signin",
            "auth",
            "sync",
            "tool",
            "tools",
            "pro",
            "plus",
            "lite",
            "free");

    private BrandName() {}

    /** The product that the name passes for. A name of one's own followed by "for" and a product is allowed. */
    static Optional<String> product(String name) {
        List<String> words = words(name);
        int split = words.indexOf("for");
        List<String> own = split > 0 ? words.subList(0, split) : words;
        String joined = String.join("", own);
        return ONLY_GOOGLES.stream()
                .sorted()
                .filter(product -> joined.equals(product) || own.contains(product) || spansTwo(own, product))
                .findFirst()
                .or(() -> own.stream().allMatch(word -> ALSO_WORDS.contains(word) || GENERIC.contains(word))
                        ? own.stream().filter(ALSO_WORDS::contains).findFirst()
                        : Optional.empty());
    }

    private static boolean spansTwo(List<String> words, String product) {
        return IntStream.range(1, words.size()).anyMatch(i -> (words.get(i - 1) + words.get(i)).equals(product));
    }

    /** In lower case, without accents, marks or a zero for an o, and split where a capital starts a word. */
    static List<String> words(String name) {
        String plain = Normalizer.normalize(name.replaceAll("[™®©]", " "), Normalizer.Form.NFKD)
                .replaceAll("[\\p{Mn}\\p{Cf}]", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ");
        return Stream.of(Texts.lower(plain).replace('0', 'o').split("[^\\p{L}\\p{Mc}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Whether people would take the two for the same app: one holds the other, or they share a telling word. */
    static boolean alike(String label, String name) {
        List<String> first = words(label);
        List<String> second = words(name);
        String one = String.join("", first);
        String other = String.join("", second);
        return label.equals(name)
                || (!one.isEmpty() && !other.isEmpty() && (one.contains(other) || other.contains(one)))
                || first.stream()
                        .anyMatch(word -> word.length() > 2 && !GENERIC.contains(word) && second.contains(word));
    }
}

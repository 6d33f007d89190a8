package whorl.links.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import whorl.model.InputException;

class IdPatternsTest {
    private static final List<String> IDS = Samples.texts(5, "a", "b", "/", "z");

    @Property(seed = "1", tries = 300)
    void agreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<List<String>> patterns =
                () -> Samples.some(random, 2, () -> Samples.text(random, 4, "a", "b", "/", "*", "*", "?"));
        List<String> a = patterns.get();
        List<String> b = patterns.get();
        List<String> barred = patterns.get();
        Predicate<String> wanted =
                regex(a).and(regex(b)).and(regex(barred).negate()).and(id -> !id.isEmpty());
        IdPatterns.find(List.of(a, b), barred)
                .ifPresentOrElse(
                        id -> assertThat(id).matches(wanted),
                        () -> assertThat(IDS).noneMatch(wanted));
        assertThat(IDS.stream().filter(id -> IdPatterns.matches(a, id)).toList())
                .isEqualTo(IDS.stream().filter(regex(a)).toList());
    }

    @Example
    void prefersAnIdThatLooksReal() {
        assertThat(IdPatterns.find(List.of(List.of("*"), List.of("track/*")), List.of()))
                .contains("track/1");
    }

    @Example
    void namesTheLimitWhereItCannotTell() {
        String tail = "?".repeat(20);
        assertThatThrownBy(() -> IdPatterns.find(List.of(List.of("*a" + tail)), List.of("*?" + tail, "*b" + tail)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 20000 states");
    }

    private static Predicate<String> regex(List<String> globs) {
        return Pattern.compile(String.join("|", globs).replace('?', '.').replace("*", ".*"))
                .asMatchPredicate();
    }
}

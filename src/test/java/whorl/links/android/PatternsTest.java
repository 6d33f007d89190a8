package whorl.links.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.model.InputException;
import whorl.model.LinkFilter.Form;
import whorl.model.LinkFilter.Match;

class PatternsTest {
    private static boolean matches(Form form, String pattern, String text) {
        return Patterns.matches(new Match(form, pattern), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      LITERAL  | /app           | /app      | true
      LITERAL  | /app           | /app/     | false
      LITERAL  | /app           | /App      | false
      PREFIX   | /app           | /apple    | true
      PREFIX   | /app           | /ap       | false
      SUFFIX   | .pdf           | /a.b.pdf  | true
      SUFFIX   | .pdf           | /a.PDF    | false
      SIMPLE   | /.*\\.pdf      | /a.pdf    | true
      SIMPLE   | /.*\\.pdf      | /a.b.pdf  | false
      SIMPLE   | /.*/edit       | /a/edit   | true
      SIMPLE   | /.*/edit       | /a/b/edit | false
      SIMPLE   | /.*abc         | /xabc     | true
      SIMPLE   | /.*abc         | /aabc     | false
      SIMPLE   | /item/*        | /item/    | true
      SIMPLE   | /item/*        | /item/42  | false
      SIMPLE   | /item/*        | /item     | false
      SIMPLE   | /item/.*       | /item/    | true
      SIMPLE   | /item/.*       | /item/42  | true
      SIMPLE   | /item/.*       | /item     | false
      SIMPLE   | /a\\.b         | /a.b      | true
      SIMPLE   | /a\\.b         | /aXb      | true
      SIMPLE   | /a\\.b         | /ab       | false
      SIMPLE   | /a*a           | /aa       | false
      SIMPLE   | /a*b           | /b        | true
      SIMPLE   | /a\\.*b        | /a..b     | true
      SIMPLE   | /a\\.*b        | /aXb      | false
      SIMPLE   | /[a]+?         | /[a]+?    | true
      SIMPLE   | /a+            | /aa       | false
      SIMPLE   | /a.*.*         | /a        | false
      SIMPLE   | ''             | ''        | true
      SIMPLE   | ''             | /         | false
      ADVANCED | /.*/edit       | /a/edit   | false
      ADVANCED | /.+\\.pdf      | /a.pdf    | false
      ADVANCED | /[^/]+/edit    | /a/edit   | true
      ADVANCED | /[^/]+/edit    | //edit    | false
      ADVANCED | /a\\.b         | /aXb      | false
      ADVANCED | /[a-c0-9-]*    | /b-7      | true
      ADVANCED | /[0-9]{2}      | /42       | true
      ADVANCED | /[0-9]{2}      | /421      | false
      ADVANCED | /[0-9]{2,}     | /421      | true
      ADVANCED | /[0-9]{2,3}    | /4        | false
      ADVANCED | /(a)           | /a        | false
      """)
    void matchesAsAndroidDoes(Form form, String pattern, String path, boolean expected) {
        assertThat(matches(form, pattern, path)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      /[a     | never closed
      /[]     | is empty
      *a      | nothing to repeat
      /a**    | nothing to repeat
      /a\\    | ends in a backslash
      /a{3,2} | at least 3 but at most 2
      /a{2    | } is missing
      /a{}    | missing or too large
      """)
    void refusesABrokenAdvancedPattern(String pattern, String cause) {
        assertThatThrownBy(() -> AdvancedPattern.parse(pattern))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(matches(Form.ADVANCED, pattern, "/a")).isFalse();
    }

    @Property(seed = "1", tries = 300)
    void plainTextActsAsALiteralOrAPrefix(@ForAll("plain") String pattern, @ForAll("plain") String path) {
        for (Form form : List.of(Form.SIMPLE, Form.ADVANCED)) {
            assertThat(matches(form, pattern, path)).isEqualTo(path.equals(pattern));
            assertThat(matches(form, pattern + ".*", path)).isEqualTo(path.startsWith(pattern));
        }
    }

    @Property(seed = "2", tries = 500)
    void anAdvancedPatternIsAPossessiveExpression(
            @ForAll("repeats") List<String> repeats, @ForAll("plain") String path) {
        String possessive =
                String.join("", repeats.stream().map(repeat -> repeat + "+").toList());
        assertThat(matches(Form.ADVANCED, String.join("", repeats), path)).isEqualTo(path.matches(possessive));
    }

    @Property(seed = "3", tries = 500)
    void noPatternBreaksTheMatcher(@ForAll("wild") String pattern, @ForAll("wild") String path) {
        for (Form form : Form.values()) {
            assertThatCode(() -> matches(form, pattern, path)).doesNotThrowAnyException();
        }
    }

    @Provide
    Arbitrary<String> plain() {
        return Arbitraries.strings().withChars("ab/").ofMaxLength(4);
    }

    @Provide
    Arbitrary<String> wild() {
        return Arbitraries.strings().withChars("a1/.*+\\[]^-{},").ofMaxLength(8);
    }

    @Provide
    Arbitrary<List<String>> repeats() {
        return Arbitraries.of("a", "/", ".", "[a-b]", "[^/]")
                .flatMap(
                        atom -> Arbitraries.of("*", "+", "{1}", "{2,}", "{0,2}").map(count -> atom + count))
                .list()
                .ofMaxSize(3);
    }
}

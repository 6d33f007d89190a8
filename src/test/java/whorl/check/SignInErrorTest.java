package whorl.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.io.Resources;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInErrorTest {
    static Stream<Arguments> texts() throws IOException {
        return Resources.readLines(Resources.getResource("errors/texts.txt"), UTF_8).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" \\| ", 2))
                .map(parts -> Arguments.of(parts[0], parts[1].replace("\\n", "\n")));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aTextGivesItsErrorAndANearMissGivesNone(String code, String text) {
        assertThat(SignInError.find(text).map(SignInError::code).orElse("none"))
                .as(text)
                .isEqualTo(code);
        SignInError.find(text)
                .ifPresent(error -> assertThat(Diagnosis.general(error, text)).isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "1", "e/", "code ", "[", "signinexception", "sign_in_failed,a", "domain=", "code=99 "})
    void aLongRepetitiveTextIsReadQuickly(String piece) {
        String text = piece.repeat(500_000 / piece.length());
        assertTimeoutPreemptively(Duration.ofSeconds(20), () -> SignInError.find(text));
    }
}

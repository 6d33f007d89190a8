package whorl.model.internal.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import whorl.testing.ErrorAddress;

class AuthErrorTest {
    private static final String REDIRECT = "https://shop.example/cb";

    @Test
    void paddingAndEscapesDoNotMatter() {
        String address = ErrorAddress.START + "Cg5kZWxldGVkX2NsaWVudA";
        for (String text :
                List.of(address, address + "==&a=b", address + "%3D%3D", URLEncoder.encode(address, UTF_8))) {
            assertThat(AuthError.in(text)).contains(new AuthError("deleted_client", Map.of()));
        }
    }

    @Test
    void aCutCopyGivesWholeFieldsOrNothing() {
        Random random = new Random(24);
        for (int round = 0; round < 40; round++) {
            String code = "a_" + "z".repeat(random.nextInt(40));
            String value = REDIRECT + "é?~".repeat(random.nextInt(60));
            String address = ErrorAddress.of(code, "redirect_uri", value);
            int codeEnd = ErrorAddress.START.length() + ((code.length() + 2) * 8 + 5) / 6;
            assertThat(AuthError.in(address)).contains(new AuthError(code, Map.of("redirect_uri", value)));
            for (int end = 0; end < address.length(); end++) {
                assertThat(AuthError.in(address.substring(0, end)).orElse(null))
                        .isEqualTo(end < codeEnd ? null : new AuthError(code, Map.of()));
            }
        }
    }

    @Test
    void aFalseLengthOrACodeThatIsNoWordGivesNothing() {
        assertThat(AuthError.in(ErrorAddress.of(new byte[] {10, -1, -1, -1, -1, 127, 'a'})))
                .isEmpty();
        assertThat(AuthError.in(ErrorAddress.of("<b>\u001b"))).isEmpty();
    }

    @Test
    void whatLiesPastTheLimitIsNotRead() {
        assertThat(AuthError.in(
                        ErrorAddress.of("invalid_request", "a", "b".repeat(AuthError.LONGEST), "origin", REDIRECT)))
                .contains(new AuthError("invalid_request", Map.of()));
    }
}

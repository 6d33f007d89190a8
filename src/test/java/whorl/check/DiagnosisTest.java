package whorl.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Message;
import whorl.model.FactKind;
import whorl.model.Role;
import whorl.testing.Facts;

class DiagnosisTest {
    private final Facts facts =
            Facts.shop().registered(Facts.certificate("upload")).key(Role.UPLOAD, Facts.certificate("upload"));

    private List<Diagnosis.Cause> why(String pasted) {
        return Diagnosis.run(
                SignInError.find(pasted).orElseThrow(),
                pasted,
                facts.registry().apps().get(0),
                facts.registry(),
                List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10|10",
                "PlatformException(sign_in_failed, ApiException: 10: , null)|10",
                "10-16 10:16:01.120 W status=12501|12501",
                "[16] Account reauth failed.|16",
                "[28444] Developer console is not set up correctly|28444",
                "Error 400: redirect_uri_mismatch|redirect_uri_mismatch",
                "DEVELOPER_ERROR at A.java:16|10"
            })
    void theCodeIsFoundInAPastedMessage(String pasted, String code) {
        assertThat(SignInError.find(pasted)).map(SignInError::code).contains(code);
    }

    @Test
    void anUnregisteredPlayKeyComesFirst() {
        assertThat(why("10"))
                .noneMatch(Diagnosis.Cause::shown)
                .first()
                .extracting(Diagnosis.Cause::cause)
                .asString()
                .contains("no play key");
        facts.key(Role.DEBUG, Facts.certificate("debug")).key(Role.PLAY, Facts.certificate("play"));
        assertThat(why("12501").get(0).cause())
                .contains("play key " + Facts.certificate("play").sha1());
    }

    @ParameterizedTest
    @EnumSource(SignInError.class)
    void everyErrorHasCausesWithAndWithoutAnApp(SignInError error) {
        assertThat(SignInError.find(error.code())).contains(error);
        assertThat(error.title()).isNotBlank();
        for (List<Diagnosis.Cause> causes : List.of(Diagnosis.general(error, ""), why(error.code()))) {
            assertThat(causes)
                    .isNotEmpty()
                    .doesNotHaveDuplicates()
                    .allSatisfy(cause -> assertThat(cause.fix()).isNotBlank().doesNotContainPattern("\\{\\w+}"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PlatformException(sign_in_failed, w.b: 10: , null)|as serverClientId to GoogleSignIn",
                "[Error: DEVELOPER_ERROR]|webClientId to GoogleSignin.configure",
                "GoogleSignIn+SignInException: DeveloperError|as WebClientId of",
                "com.google.android.gms.common.api.ApiException: 10:|requestIdToken",
                "androidx.credentials.exceptions.GetCredentialCustomException: [28444]|setServerClientId",
                "RNGoogleSignin: failed to determine clientID|iosClientId",
                "capacitor://localhost invalid_audience|iOSServerClientId",
                "No provider was initialized|as iOSClientId to SocialLogin.initialize.",
                "Cannot find provider 'google'|Await initialize",
                "Google Sign-In provider is disabled|plugins.SocialLogin.providers"
            })
    void aFixNamesTheParameterOfTheLibraryInTheText(String pasted, String parameter) {
        assertThat(why(pasted)).anyMatch(cause -> cause.fix().contains(parameter));
    }

    @Test
    void anUnregisteredKeyIsNotBlamedForANetworkError() {
        facts.key(Role.PLAY, Facts.certificate("play"));
        assertThat(why("ApiException: 7: "))
                .noneMatch(cause -> cause.shown() || cause.cause().contains("SHA-1"));
    }

    @Test
    void aBlockedApiKeyIsShownFromTheRecords() {
        facts.key(Role.PLAY, Facts.certificate("play"))
                .add(
                        FactKind.API_KEY,
                        "id",
                        "key",
                        "project",
                        "shop",
                        "restriction",
                        "android",
                        "allowed",
                        Facts.APP + "=" + Facts.certificate("upload").sha1());
        Diagnosis.Cause first = why("Requests from this Android client application are blocked.")
                .get(0);
        assertThat(first.shown()).isTrue();
        assertThat(first.cause()).contains(Facts.certificate("play").sha1().toString());
    }

    @Test
    void aRedirectThatAlmostMatchesIsNamed() {
        facts.add(
                FactKind.CLIENT,
                "id",
                Facts.WEB,
                "project",
                "shop",
                "type",
                "web",
                "redirects",
                "https://example.com/cb");
        assertThat(why("redirect_uri_mismatch redirect_uri=https://www.example.com/cb/")
                        .get(0)
                        .cause())
                .contains("https://example.com/cb is, but");
        assertThat(why("redirect_uri_mismatch redirect_uri=https://example.com/cb"))
                .noneMatch(Diagnosis.Cause::shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "No active configuration. Make sure GIDClientID is set|GoogleService-Info.plist|false",
                "RNGoogleSignin: failed to determine clientID|GoogleService-Info.plist|true",
                "google.clientId is null or empty|google-services|false",
                "CredentialManager requires a serverClientId|google-services|true",
                "capacitor SocialLogin ApiException: 10:|GoogleAuth|false",
                "capacitor ApiException: 10:|GoogleAuth|true"
            })
    void theAnswerNamesOnlyWhatTheLibraryReads(String pasted, String setting, boolean named) {
        assertThat(why(pasted).stream().anyMatch(cause -> (cause.cause() + cause.fix()).contains(setting)))
                .isEqualTo(named);
    }

    @Test
    void everyDeclaredPhraseGivesItsErrorAndHasItsTexts() {
        List<Message> messages = Libraries.ALL.stream()
                .flatMap(library -> library.all(Message.class).stream())
                .toList();
        assertThat(messages).isNotEmpty();
        for (Message message : messages) {
            for (String phrase : message.phrases()) {
                assertThat(SignInError.find(phrase))
                        .as(phrase)
                        .map(SignInError::code)
                        .contains(message.error());
                assertThat(why(phrase)).as(phrase).isNotEmpty();
            }
        }
    }
}

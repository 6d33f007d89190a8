package whorl.cli.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.google.Backoff;
import whorl.google.internal.online.Asker;
import whorl.google.internal.online.OnlineSettings;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Unavailable;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.Question;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestKey;
import whorl.testing.TestOnline;

/** Each reply that Google is known to give, beside unknown, cut, huge and slow ones. */
class OnlineRepliesTest extends OnlineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    400 | CONFIGURATION_NOT_FOUND | | ready
    400 | CONFIGURATION_NOT_FOUND : Set it up first. | | ready
    400 | INVALID_APP_ID | | ready, firebase-lacks-fingerprint
    400 | API key not valid. | API_KEY_INVALID | broken, api-key-restricted
    403 | Blocked. | API_KEY_ANDROID_APP_BLOCKED | broken, api-key-restricted
    403 | Blocked. | API_KEY_IOS_APP_BLOCKED | broken, api-key-restricted
    403 | Blocked. | API_KEY_HTTP_REFERRER_BLOCKED | broken, api-key-restricted
    403 | Blocked. | API_KEY_IP_ADDRESS_BLOCKED | broken, api-key-restricted
    403 | Blocked. | API_KEY_SERVICE_BLOCKED | ready
    403 | Disabled. | SERVICE_DISABLED | ready
    403 | Suspended. | CONSUMER_SUSPENDED | broken, api-key-restricted
    400 | INVALID_OAUTH_CLIENT_ID | | unproven
    403 | INVALID_APP_ID | | unproven
    400 | SOMETHING_NEW | A_NEW_REASON | unproven
    """)
    void refusalsOfFirebase(int status, String message, String reason, String expected) {
        google.reply(TestOnline.PROJECTS, status, TestOnline.error(message, reason));
        assertThat(check()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "OPERATION_NOT_ALLOWED : It is disabled., 'ready, google-provider-off'",
        "MISSING_APP_CHECK_TOKEN, ready"
    })
    void refusalsOfTheProvider(String message, String expected) {
        google.reply(TestOnline.PROVIDER, 400, TestOnline.error(message, null));
        assertThat(check()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"projectId\": \"111\"}", "{\"projectId\": \"1", "<html>Wi-Fi login</html>", "[]", "null", ""})
    void anAcceptedControlOrAnUnknownBodyProvesNothing(String body) {
        google.reply(TestOnline.PROJECTS, 200, body);
        assertThat(check()).isEqualTo("unproven");
        whorl.ok("check", apk, "--with", config, "--online");
    }

    @Test
    void aFaultInTheFilesStandsBesideAnUnknownReply() {
        google.reply(TestOnline.PROJECTS, 200, "<html></html>");
        config = whorl.file(
                "old.json",
                Facts.googleServices(TestKey.named("old").certificate().sha1()));
        assertThat(check()).isEqualTo("broken, fingerprint-not-registered");
    }

    @Test
    void aHugeReplyIsNotRead() {
        google.reply(TestOnline.PROJECTS, 400, TestOnline.error("INVALID_APP_ID", null) + " ".repeat(3 << 20));
        assertThat(check()).isEqualTo("unproven");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/v3/signin/identifier",
                "/a/new/page",
                "/signin/oauth/error",
                "/signin/oauth/error?authError=Cg5kZWxl",
                "/signin/oauth/errors?authError=Cg5kZWxldGVkX2NsaWVudA",
                "https://login.example/signin/oauth/error?authError=Cg5kZWxldGVkX2NsaWVudA",
                "/signin/oauth/error?authError=Cg9pbnZhbGlkX3JlcXVlc3Q"
            })
    void anAcceptedControlOrAnUnknownPageProvesNothingAndIsNotFollowed(String location) {
        google.override(TestOnline.AUTHORIZE, exchange -> TestOnline.redirect(exchange, location));
        assertThat(check()).isEqualTo("unproven");
        assertThat(google.requests()).noneMatch(request -> location.startsWith(request.path()));
    }

    @Test
    void anErrorPageMayLieBelowTheUsualOne() {
        google.override(
                TestOnline.AUTHORIZE,
                exchange -> TestOnline.redirect(
                        exchange, TestOnline.errorPage("deleted_client").replace("error?", "error/v2?") + "%3D%3D"));
        assertThat(check()).isEqualTo("broken, client-not-live, client-not-live");
    }

    @Test
    void anUnknownDiscoveryDocumentProvesNothing() {
        google.reply("/.well-known", 200, "{\"issuer\": \"https://other.example\"}");
        assertThat(check()).isEqualTo("unproven");
    }

    @Test
    void aServerErrorIsTriedAFewTimesAndEndsWithExit3() {
        google.reply(TestOnline.PROJECTS, 503, "");
        Shell.Result result = whorl.run("check", apk, "--with", config, "--online");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).contains("503").doesNotContain(TestOnline.API_KEY);
        assertThat(google.requests())
                .filteredOn(request -> request.path().equals(TestOnline.PROJECTS))
                .hasSize(4);
    }

    @Test
    void noServerIsExit3() {
        google.close();
        assertThat(whorl.run("check", apk, "--with", config, "--online").exit()).isEqualTo(3);
    }

    @Test
    void aReplyThatNeverEndsIsGivenUp() {
        google.override(TestOnline.PROJECTS, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (!Thread.currentThread().isInterrupted()) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(20_000_000);
            }
        });
        Asker asker = new Asker(
                new OnlineSettings(google.address(), google.address(), google.address(), null),
                Backoff.USUAL,
                Duration.ofMillis(300));
        Question question = new Question.AppListed(
                new Caller(TestOnline.API_KEY, Platform.ANDROID, Facts.APP, SHA1, "111"), Facts.APP);
        assertThatThrownBy(() -> asker.ask(List.of(question), Progress.NONE))
                .isInstanceOf(Unavailable.class)
                .hasMessageContaining("in time");
    }

    @Test
    void aRefusedSha1IsNoAnswerToAQuestionWithoutOne() {
        google.reply(TestOnline.PROJECTS, 400, TestOnline.error("INVALID_CERT_HASH", null));
        assertThat(check()).isEqualTo("unproven");
    }
}

package whorl.google.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.google.Http;
import whorl.model.Unavailable;

class LoopbackReceiverTest {
    private final LoopbackReceiver receiver = new LoopbackReceiver("right", Duration.ofSeconds(30));

    @AfterEach
    void stop() {
        receiver.stop();
    }

    private Http.Reply get(String path) {
        return new Http().get(receiver.getRedirectUri() + path, null);
    }

    @Test
    void strayRequestsAndStalledConnectionsDoNotEndTheWait() throws IOException {
        try (Socket stalled = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(receiver.getRedirectUri()).getPort())) {
            stalled.getOutputStream().write("GET /".getBytes(UTF_8));
            for (String stray : List.of(
                    "/favicon.ico",
                    "/",
                    "/?code=x",
                    "/?code=x&state=wrong",
                    "/?error=access_denied&state=wrong",
                    "/?state=right",
                    "/other?code=x&state=right")) {
                assertThat(get(stray).status()).as(stray).isEqualTo(400);
            }
            assertThat(get("/?state=right&code=4%2Fabc").body())
                    .contains("close this tab")
                    .doesNotContain("abc");
            assertThat(receiver.waitForCode()).isEqualTo("4/abc");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "access_denied,test user",
        "admin_policy_enforced,administrator",
        "org_internal,organization",
        "deleted_client,30 days",
        "%3Cb%3E,refused"
    })
    void errorsAreExplainedOnBothSides(String code, String words) {
        assertThat(get("/?state=right&error=" + code).body()).contains(words).doesNotContain("<b>");
        assertThatThrownBy(receiver::waitForCode).hasMessageContaining(words);
    }

    @Test
    void timesOut() {
        LoopbackReceiver brief = new LoopbackReceiver("right", Duration.ZERO);
        assertThatThrownBy(brief::waitForCode).isInstanceOf(Unavailable.class);
        brief.stop();
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(receiver::waitForCode).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}

package whorl.cli.online;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;
import whorl.testing.TestOnline;

class OnlineAuditTest extends OnlineTest {
    private static final String CALLBACK = "https://shop.example.com/callback?next=a+b";

    @BeforeEach
    void record() {
        whorl.ok("import", config);
        whorl.ok("api-key", "add", TestOnline.API_KEY, "--project", "shop");
    }

    @Test
    void eachRecordedRedirectMustBeAccepted() {
        whorl.ok("client", "edit", Facts.WEB, "--redirect", CALLBACK);
        assertThat(online("audit")).isEqualTo("broken, redirect-not-accepted");
        assertThat(online("check", apk)).isEqualTo("broken, redirect-not-accepted");
        google.client(Facts.WEB, CALLBACK);
        assertThat(online("audit")).isEqualTo("ready");
    }

    @Test
    void aDeletedClientHasOneFindingAndNoneForItsRedirects() {
        whorl.ok("client", "edit", Facts.WEB, "--redirect", CALLBACK);
        google.deadClient(Facts.WEB, "deleted_client");
        assertThat(online("audit")).isEqualTo("broken, client-not-live");
    }

    @Test
    void firebaseIsAskedAboutTheRecordedKeys() {
        google.app(Facts.APP).reply(TestOnline.PROVIDER, 400, TestOnline.error("OPERATION_NOT_ALLOWED", null));
        assertThat(online("audit"))
                .contains("firebase-lacks-fingerprint", "google-provider-off")
                .startsWith("ready");
    }

    @Test
    void anUnknownReplyLeavesTheAuditUnproven() {
        google.reply(TestOnline.AUTHORIZE, 200, "<title>Sign in</title>");
        assertThat(online("audit")).isEqualTo("unproven");
        assertThat(whorl.ok("audit", "--online").out()).contains("was not understood");
    }

    @Test
    void aKeptAnswerCountsOfflineUntilItIsUndoneOrTheClientIsRestored() {
        google.deadClient(ANDROID, "deleted_client");
        online("audit");
        whorl.ok("check", apk);
        online("audit", "--keep");
        assertThat(whorl.run("check", apk, "--json").rules()).contains("fingerprint-not-registered");
        whorl.ok("undo");
        whorl.ok("check", apk);
        online("audit", "--keep");
        google.client(ANDROID);
        online("audit", "--keep");
        whorl.ok("check", apk);
    }

    @Test
    void thereIsNowhereToKeepBesideWith() {
        assertThat(whorl.refused("audit", "--with", config, "--online", "--keep"))
                .contains("--keep needs");
    }
}

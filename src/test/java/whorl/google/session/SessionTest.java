package whorl.google.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static whorl.google.Permission.READ_FIREBASE;
import static whorl.google.Permission.READ_PLAY;
import static whorl.google.Permission.WRITE_FIREBASE;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.google.Backoff;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.google.session.SessionState.Phase;
import whorl.google.vault.Keychain;
import whorl.google.vault.Vault;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.InputException;
import whorl.model.Unavailable;
import whorl.testing.TestIssuer;

class SessionTest {
    @TempDir
    Path folder;

    private final TestIssuer issuer = TestIssuer.start();
    private final List<Duration> waits = new ArrayList<>();
    private final List<String> addresses = new ArrayList<>();
    private final Keychain keychain = new Keychain() {
        private Optional<String> entry = Optional.empty();

        @Override
        public boolean isAvailable() {
            return true;
        }

        @Override
        public Optional<String> read() {
            return entry;
        }

        @Override
        public boolean write(String secret) {
            entry = Optional.of(secret);
            return true;
        }

        @Override
        public boolean delete() {
            entry = Optional.empty();
            return true;
        }
    };

    @BeforeEach
    void configure() {
        configure(issuer.config());
    }

    private void configure(String text) {
        FileAccess.write(new Home(folder).config(), text.getBytes(UTF_8));
    }

    @AfterEach
    void stop() {
        issuer.close();
    }

    private Session session() {
        return session(Clock.systemUTC());
    }

    private Session session(Clock clock) {
        Home home = new Home(folder);
        return new Session(
                home, clock, new Vault(home, Map.of(), keychain), new Backoff(3, Duration.ofMillis(100), waits::add));
    }

    private Session signIn(Session session, @Nullable Permission more, boolean choose) {
        session.signIn(
                more,
                choose,
                address -> {
                    addresses.add(address);
                    issuer.browse(address);
                },
                () -> {
                    throw new AssertionError("asked for a passphrase");
                });
        return session;
    }

    private Session signedIn() {
        return signIn(session(), null, false);
    }

    @Test
    void signsInRestoresAndDisconnects() {
        Session first = session();
        List<Phase> phases = new ArrayList<>();
        first.observe(state -> phases.add(state.phase()));
        signIn(first, null, false);
        assertThat(phases)
                .startsWith(Phase.SIGNING_IN)
                .endsWith(Phase.SIGNED_IN)
                .doesNotContain(Phase.SIGNED_OUT);
        assertThat(addresses.get(0))
                .contains(
                        "code_challenge_method=S256",
                        "state=",
                        "nonce=",
                        "redirect_uri=http://127.0.0.1:",
                        "firebase.readonly");
        assertThat(first.token(READ_FIREBASE)).isNotEmpty();
        assertThat(issuer.refreshes()).isZero();
        Session second = session();
        second.restore();
        assertThat(second.state()).isEqualTo(first.state());
        assertThat(second.state().account()).isEqualTo(new Account("1001", TestIssuer.EMAIL, "Developer"));
        issuer.fail(3, 503, "down");
        assertThatThrownBy(second::disconnect).isInstanceOf(Unavailable.class).hasMessageContaining("still signed in");
        assertThat(keychain.read()).isPresent();
        second.disconnect();
        assertThat(issuer.refreshTokens()).isEmpty();
        assertThat(keychain.read()).isEmpty();
        assertThat(second.state().phase()).isEqualTo(Phase.SIGNED_OUT);
    }

    @Test
    void concurrentCallersShareOneRefresh() throws Exception {
        Session session = signedIn();
        String refused = session.token(READ_FIREBASE);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        Set<String> tokens = new HashSet<>();
        Callable<String> renew = () -> session.renew(refused, READ_FIREBASE);
        for (Future<String> token : threads.invokeAll(Collections.nCopies(8, renew))) {
            tokens.add(token.get());
        }
        threads.shutdown();
        assertThat(tokens).hasSize(1).doesNotContain(refused);
        assertThat(issuer.refreshes()).isEqualTo(1);
    }

    @Test
    void aTokenNearItsEndIsRefreshed() {
        issuer.replyWith(Map.of("expires_in", 30));
        signedIn().token(READ_FIREBASE);
        assertThat(issuer.refreshes()).isEqualTo(1);
    }

    @Test
    void passingFaultsBackOffThenGoOfflineAndRecover() {
        signedIn();
        Session session = session();
        issuer.fail(3, 503, "down");
        session.restore();
        assertThat(waits).hasSize(2);
        assertThat(session.state().phase()).isEqualTo(Phase.OFFLINE);
        assertThat(session.state().account()).isNotNull();
        issuer.fail(2, 429, "slow");
        session.token(READ_FIREBASE);
        assertThat(session.state().phase()).isEqualTo(Phase.SIGNED_IN);
    }

    @Test
    void aFinalErrorIsNotRetriedAndKeepsTheToken() {
        signedIn();
        issuer.fail(1, 401, "invalid_client");
        assertThatThrownBy(() -> session().token(READ_FIREBASE))
                .isExactlyInstanceOf(InputException.class)
                .hasMessageContaining("oauth.clientSecret");
        assertThat(waits).isEmpty();
        assertThat(keychain.read()).isPresent();
    }

    @Test
    void aGrantRevokedElsewhereSignsOutOnce() {
        signedIn();
        issuer.revokeEverything();
        Session session = session();
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> session.token(READ_FIREBASE))
                    .isInstanceOf(MustSignIn.class)
                    .hasMessageContaining("revoked");
        }
        assertThat(issuer.refreshes()).isEqualTo(1);
        assertThat(keychain.read()).isEmpty();
        assertThat(session.state().phase()).isEqualTo(Phase.SIGNED_OUT);
    }

    @Test
    void aDeadTokenDoesNotEraseANewerSignIn() {
        Session old = signedIn();
        String token = old.token(READ_FIREBASE);
        issuer.revokeEverything();
        signedIn();
        assertThatThrownBy(() -> old.renew(token, READ_FIREBASE)).isInstanceOf(MustSignIn.class);
        assertThat(session().token(READ_FIREBASE)).isNotEmpty();
    }

    @Test
    void withheldScopesNeedConsentAndGrantedOnesAreAskedAgain() {
        issuer.replyWith(Map.of("scope", "openid email"));
        Session session = signedIn();
        assertThat(session.state().phase()).isEqualTo(Phase.NEEDS_CONSENT);
        assertThat(session.state().lacking()).isEqualTo(READ_FIREBASE);
        issuer.replyWith(Map.of());
        signIn(session, READ_PLAY, false);
        assertThatThrownBy(() -> session.token(WRITE_FIREBASE))
                .isInstanceOfSatisfying(
                        MustSignIn.class, e -> assertThat(e.lacking()).isEqualTo(WRITE_FIREBASE));
        signIn(session, WRITE_FIREBASE, false);
        assertThat(session.state().phase()).isEqualTo(Phase.SIGNED_IN);
        assertThat(session.state().scopes()).contains(READ_PLAY.scope(), WRITE_FIREBASE.scope());
    }

    @Test
    void aCancelledOrFailedSwitchKeepsTheAccountAndFlowsDoNotOverlap() {
        Session session = signedIn();
        SessionState before = session.state();
        assertThatThrownBy(() -> session.signIn(
                        null,
                        true,
                        address -> {
                            assertThat(address).contains("prompt=select_account");
                            assertThatThrownBy(() -> signIn(session, null, false))
                                    .hasMessageContaining("already waiting");
                            Thread.currentThread().interrupt();
                        },
                        Optional::empty))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        issuer.fail(1, 401, "deleted_client");
        assertThatThrownBy(() -> signIn(session, null, true)).hasMessageContaining("was deleted");
        assertThat(session.state()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"iss,another issuer", "aud,another client", "azp,another client", "nonce,nonce"})
    void aWrongIdTokenIsRefused(String claim, String words) {
        issuer.replyWith(Map.of("id_token", issuer.idToken(Map.of(claim, "other"))));
        assertThatThrownBy(this::signedIn).hasMessageContaining(words);
        assertThat(keychain.read()).isEmpty();
    }

    @Test
    void anExpiredOrAlteredIdTokenIsRefused() {
        assertThatThrownBy(() -> signIn(session(Clock.offset(Clock.systemUTC(), Duration.ofHours(2))), null, false))
                .hasMessageContaining("expired");
        String token = issuer.idToken(Map.of());
        issuer.replyWith(Map.of("id_token", token.substring(0, token.length() - 4)));
        assertThatThrownBy(this::signedIn).hasMessageContaining("signature");
    }

    @Test
    void aMissingProfileIsExplained() {
        issuer.profile(Map.of());
        assertThat(signedIn().state().note()).contains("no name or email");
    }

    @Test
    void aTokenGoesToNoOtherClientOrIssuer() {
        Session running = signedIn();
        for (String change : List.of("oauth.clientId=other", "oauth.issuer=" + issuer.issuer() + "2")) {
            configure(issuer.config() + change);
            assertThatThrownBy(() -> session().token(READ_FIREBASE)).hasMessageContaining("another client or issuer");
            assertThatThrownBy(running::disconnect).hasMessageContaining("another client or issuer");
        }
        assertThat(issuer.refreshes()).isZero();
        assertThat(issuer.refreshTokens()).hasSize(1);
    }

    @Test
    void anAskedPassphraseLocksTheFile() {
        Supplier<Session> plain = () -> new Session(new Home(folder), Map.of(), Clock.systemUTC());
        plain.get().signIn(null, false, issuer::browse, () -> Optional.of("phrase".toCharArray()));
        Session session = plain.get();
        session.restore();
        assertThat(session.state().locked()).isTrue();
        session.unlock("phrase".toCharArray());
        assertThat(session.state().phase()).isEqualTo(Phase.SIGNED_IN);
    }
}

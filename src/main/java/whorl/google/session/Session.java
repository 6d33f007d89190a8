package whorl.google.session;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.Backoff;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.google.vault.SystemKeychain;
import whorl.google.vault.Vault;
import whorl.io.Home;
import whorl.model.InputException;
import whorl.model.Unavailable;
import whorl.model.Words;

/** The app's one sign-in. Its methods block and may be called from any thread; interrupting the thread cancels them. */
public final class Session implements Access {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private final Home home;
    private final Clock clock;
    private final Vault vault;
    private final Backoff backoff;
    private final StateMachine machine = new StateMachine();
    /** Guards the fields below. It is held during a refresh, but never while waiting for the person. */
    private final ReentrantLock lock = new ReentrantLock();

    private boolean loaded;
    private boolean saved;
    private @Nullable Tokens tokens;
    private @Nullable Permission lacking;
    /** Why the last refresh failed, for the callers that were waiting on it. */
    private volatile @Nullable InputException failure;

    public Session(Home home, Map<String, String> environment, Clock clock) {
        this(home, clock, new Vault(home, environment, new SystemKeychain(home, environment)), Backoff.USUAL);
    }

    Session(Home home, Clock clock, Vault vault, Backoff backoff) {
        this.home = home;
        this.clock = clock;
        this.vault = vault;
        this.backoff = backoff;
    }

    public SessionState state() {
        return machine.state();
    }
    /** Tells of each later change, on the thread that made it. The observer must not block. */
    public void observe(Consumer<SessionState> observer) {
        machine.observe(observer);
    }

    public boolean hasClient() {
        return DesktopClient.find(home).isPresent();
    }
    /** Takes the client from a Desktop client's downloaded JSON. */
    public void useClient(Path clientJson) {
        DesktopClient.install(clientJson, home);
    }
    /** A phrase that follows "tokens are kept". */
    public String storage() {
        return vault.place();
    }
    /** Picks up a saved sign-in, without browser or prompt. A fault shows in the state and is not thrown. */
    public void restore() {
        locked(() -> {
            load();
            if (tokens != null) {
                try {
                    freshen(null, failure);
                } catch (InputException e) {
                    return; // the state says why
                }
            }
        });
    }
    /** Opens the token file and restores from it. A wrong passphrase throws and changes nothing. */
    public void unlock(char[] passphrase) {
        vault.unlock(passphrase);
        restore();
    }

    @Override
    public String token(Permission needed) {
        return obtain(null, needed);
    }

    @Override
    public String renew(String refused, Permission needed) {
        return obtain(refused, needed);
    }

    private String obtain(@Nullable String refused, Permission needed) {
        InputException earlier = failure;
        acquire();
        try {
            if (!loaded) {
                load();
            }
            Tokens fresh = freshen(refused, earlier);
            if (!needed.isIn(fresh.grant().scopes())) {
                lacking = needed;
                hold(fresh);
                throw new MustSignIn(
                        Refusals.lacking(needed) + ". Grant it in the window, or with 'whorl login --permission "
                                + Words.of(needed) + "'",
                        needed);
            }
            return fresh.access();
        } finally {
            lock.unlock();
        }
    }

    public void signIn(
            @Nullable Permission more,
            boolean chooseAccount,
            Consumer<String> browser,
            Supplier<Optional<char[]>> passphrase) {
        signIn(more, chooseAccount, browser, passphrase, PATIENCE);
    }
    /** Runs the flow in the browser. Until it succeeds, the account that was signed in stays so. */
    public void signIn(
            @Nullable Permission more,
            boolean chooseAccount,
            Consumer<String> browser,
            Supplier<Optional<char[]>> passphrase,
            Duration timeout) {
        DesktopClient client = DesktopClient.forSignIn(home);
        machine.flowStarted();
        try {
            SignInRequest request = new SignInRequest();
            locked(() -> {
                load();
                if (tokens == null && vault.hasFile() && vault.hasPassphrase()) {
                    vault.read(); // refuses a wrong passphrase before it can overwrite the file
                }
                if (chooseAccount) {
                    request.chooseAccount();
                } else if (tokens != null && tokens.grant().isFor(client)) {
                    request.continueFrom(tokens.grant());
                }
            });
            if (more != null) {
                request.add(more);
            }
            boolean ready = vault.isReady();
            Tokens granted =
                    new BrowserFlow(client, home, clock).run(request.scopes(), request.hints(), browser, timeout);
            if (!ready) {
                passphrase.get().ifPresent(vault::choose);
            }
            locked(() -> {
                saved = vault.write(granted.grant().serialize());
                lacking = more == null || more.isIn(granted.grant().scopes()) ? null : more;
                hold(granted);
            });
        } finally {
            machine.flowEnded();
        }
    }

    /** Forgets the tokens here. The grant at Google stays. */
    public void signOut() {
        locked(() -> forget(
                vault.clear()
                        ? null
                        : "the keychain did not confirm that the token is gone; remove its entry \"Whorl\" yourself"));
    }
    /** Revokes the grant, then signs out. If Google does not confirm, the sign-in is kept. */
    public void disconnect() {
        locked(() -> {
            load();
            Grant grant = held().grant();
            DesktopClient client = clientOf(grant);
            try {
                new TokenEndpoint(client, backoff, clock).revoke(grant);
            } catch (InputException e) {
                String message = "nothing was revoked, and you are still signed in: " + e.getMessage();
                throw e instanceof Unavailable ? new Unavailable(message) : new InputException(message, e);
            }
            signOut();
        });
    }

    private void load() {
        if (tokens != null) {
            return;
        }
        loaded = true;
        try {
            Optional<Grant> grant = vault.read().map(Grant::parse);
            if (grant.isPresent()) {
                saved = true;
                clientOf(grant.get());
                hold(Tokens.of(grant.get()));
            } else if (vault.hasFile()) {
                machine.signedOut("the saved sign-in is locked; give its passphrase, or set " + Vault.PASSPHRASE, true);
            } else if (machine.settled().locked()) {
                machine.signedOut(null, false);
            }
        } catch (InputException e) {
            machine.signedOut(e.getMessage(), vault.hasFile() && !(e instanceof MustSignIn));
        }
    }

    private Tokens held() {
        if (tokens == null) {
            String note = machine.settled().note();
            throw new MustSignIn(
                    note == null
                            ? "you are not signed in. Sign in from the window, or with 'whorl login'. Sync and"
                                    + " register also take --credentials or WHORL_ACCESS_TOKEN"
                            : note,
                    null);
        }
        return tokens;
    }

    private DesktopClient clientOf(Grant grant) {
        return DesktopClient.find(home)
                .filter(grant::isFor)
                .orElseThrow(() -> new MustSignIn(
                        "the saved sign-in belongs to another client or issuer than"
                                + " config.properties names. Sign in again",
                        null));
    }
    /**
     * Refreshes if need be. A failure other than {@code earlier} came while this caller waited, and is its answer too.
     */
    @SuppressWarnings("ReferenceEquality")
    private Tokens freshen(@Nullable String refused, @Nullable InputException earlier) {
        Tokens old = held();
        InputException latest = failure;
        if (latest != null && latest != earlier) {
            throw latest;
        }
        try {
            DesktopClient client = clientOf(old.grant());
            return hold(
                    old.isFresh(clock.instant()) && !old.access().equals(refused) ? old : refresh(client, old.grant()));
        } catch (InputException e) {
            failure = e;
            if (e instanceof Unavailable && !(e instanceof MustSignIn)) {
                machine.offline(old.grant(), e.getMessage());
            } else {
                machine.signedOut(e.getMessage(), false);
            }
            throw e;
        }
    }

    private Tokens refresh(DesktopClient client, Grant grant) {
        tokens = Tokens.of(grant);
        try {
            Tokens fresh = new TokenEndpoint(client, backoff, clock).refresh(grant);
            if (saved && !fresh.grant().equals(grant)) {
                saved = vault.write(fresh.grant().serialize());
            }
            return fresh;
        } catch (MustSignIn e) {
            forget(e.getMessage());
            // Another process may have saved a newer sign-in since.
            if (saved
                    && vault.read()
                            .map(Grant::parse)
                            .filter(kept -> kept.refreshToken().equals(grant.refreshToken()))
                            .isPresent()) {
                vault.clear();
            }
            throw e;
        }
    }

    private Tokens hold(Tokens next) {
        tokens = next;
        failure = null;
        Set<String> scopes = next.grant().scopes();
        if (lacking == null || lacking.isIn(scopes)) {
            lacking = Permission.READ_FIREBASE.isIn(scopes) ? null : Permission.READ_FIREBASE;
        }
        machine.signedIn(next.grant(), lacking, saved);
        return next;
    }

    private void forget(@Nullable String reason) {
        tokens = null;
        lacking = null;
        loaded = true;
        machine.signedOut(reason, false);
    }

    private void locked(Runnable work) {
        acquire();
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }

    private void acquire() {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}

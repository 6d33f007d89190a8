package whorl.google.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.api.client.auth.oauth2.AuthorizationCodeFlow;
import com.google.api.client.auth.oauth2.AuthorizationCodeRequestUrl;
import com.google.api.client.auth.oauth2.BearerToken;
import com.google.api.client.auth.oauth2.ClientParametersAuthentication;
import com.google.api.client.auth.oauth2.TokenResponseException;
import com.google.api.client.extensions.java6.auth.oauth2.AuthorizationCodeInstalledApp;
import com.google.api.client.http.GenericUrl;
import com.google.api.client.json.gson.GsonFactory;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import whorl.google.Discovery;
import whorl.google.Http;
import whorl.google.token.Jwt;
import whorl.google.token.SigningKeys;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Unavailable;

/** One pass through the installed-app flow, with PKCE, state and nonce. */
final class BrowserFlow {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private final Http http = new Http();
    private final String state = random();
    private final String nonce = random();
    private final DesktopClient client;
    private final Home home;
    private final Clock clock;

    BrowserFlow(DesktopClient client, Home home, Clock clock) {
        this.client = client;
        this.home = home;
        this.clock = clock;
    }
    /** Signs in, with {@code hints} as further parameters of the address that the browser gets. */
    Tokens run(Set<String> scopes, Map<String, String> hints, Consumer<String> browser, Duration timeout) {
        Discovery endpoints = Discovery.fetch(client.issuer(), http);
        JsonNode reply = authorize(endpoints, scopes, hints, browser, timeout);
        try {
            Account account = identify(Jwt.parse(reply.get("id_token").text()));
            return Tokens.from(reply, new Grant(client.issuer(), client.id(), "", account, scopes), clock.instant());
        } catch (Unavailable e) {
            throw e;
        } catch (InputException e) {
            throw e.at(endpoints.token());
        }
    }

    private JsonNode authorize(
            Discovery endpoints,
            Set<String> scopes,
            Map<String, String> hints,
            Consumer<String> browser,
            Duration timeout) {
        AtomicReference<String> reply = new AtomicReference<>("");
        AuthorizationCodeFlow flow = new AuthorizationCodeFlow.Builder(
                        BearerToken.authorizationHeaderAccessMethod(),
                        http.transport(),
                        GsonFactory.getDefaultInstance(),
                        new GenericUrl(endpoints.token()),
                        new ClientParametersAuthentication(client.id(), client.secret()),
                        client.id(),
                        endpoints.authorization())
                .setScopes(scopes)
                .enablePKCE()
                .setRequestInitializer(Http::limit)
                .setCredentialCreatedListener((credential, response) ->
                        reply.set(GsonFactory.getDefaultInstance().toString(response)))
                .build();
        AuthorizationCodeInstalledApp app =
                new AuthorizationCodeInstalledApp(flow, new LoopbackReceiver(state, timeout)) {
                    @Override
                    protected void onAuthorization(AuthorizationCodeRequestUrl url) {
                        url.setState(state).set("nonce", nonce);
                        hints.forEach(url::set);
                        browser.accept(url.build());
                    }
                };
        try {
            app.authorize(null);
        } catch (TokenResponseException e) {
            throw refusal(endpoints.token(), e);
        } catch (IOException e) {
            throw Http.unreachable(endpoints.token(), e);
        } catch (IllegalArgumentException e) {
            // The cause is left out, since it may quote the reply.
            throw new InputException(endpoints.token() + " answered with something other than tokens");
        }
        return Json.parse(requireNonNull(reply.get()));
    }

    private static InputException refusal(String url, TokenResponseException e) {
        return e.getDetails() == null || e.getDetails().getError() == null || e.getStatusCode() >= 500
                ? Refusals.explain(new Http.Reply(url, e.getStatusCode(), Map.of(), ""))
                : Refusals.explain(e.getDetails().getError(), e.getDetails().getErrorDescription());
    }

    private Account identify(Jwt token) {
        new SigningKeys(client.issuer(), http, home, clock)
                .fault(token)
                .ifPresent(fault -> require(false, "has a bad signature: " + fault));
        require(token.isFrom(client.issuer()), "comes from another issuer");
        require(
                token.audiences().contains(client.id())
                        && client.id().equals(requireNonNullElse(token.claim("azp"), client.id())),
                "is meant for another client");
        require(
                token.time("exp")
                        .filter(expiry -> clock.instant().isBefore(expiry.plus(CLOCK_SKEW)))
                        .isPresent(),
                "has expired; check this computer's clock");
        require(nonce.equals(token.claim("nonce")), "answers another sign-in, since its nonce differs");
        String id = requireNonNullElse(token.claim("sub"), "");
        require(!id.isEmpty(), "names no account");
        return new Account(id, token.claim("email"), token.claim("name"));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InputException("the ID token " + fault);
        }
    }

    private static String random() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }
}

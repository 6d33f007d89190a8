package whorl.google.token;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.google.Http;
import whorl.google.token.TokenReport.Check;
import whorl.io.Config;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** Checks a pasted token. The token is not stored, and only an access token leaves this machine. */
public final class TokenInspector {
    private static final Duration SKEW = Duration.ofMinutes(5);
    private static final Set<String> TIMES = Set.of("exp", "iat", "nbf", "auth_time");
    /** Tokeninfo's older names for its fields. */
    private static final Map<String, String> RENAMED =
            Map.of("issued_to", "azp", "audience", "aud", "user_id", "sub", "verified_email", "email_verified");

    private final GoogleSettings settings;
    private final Http http = new Http();
    private final SigningKeys keys;
    private final Clock clock;

    public TokenInspector(Home home, Clock clock) {
        this.settings = GoogleSettings.from(new Config(home.config()));
        this.keys = new SigningKeys(settings.issuer(), http, home, clock);
        this.clock = clock;
    }

    /** With a project, the token's clients have to be that project's. */
    public TokenReport inspect(String pasted, Registry registry, @Nullable String project) {
        String token = PastedToken.from(pasted);
        NamedClients clients = new NamedClients(registry, project);
        return Jwt.looksLike(token) ? idToken(Jwt.parse(token), clients) : accessToken(token, clients);
    }

    private TokenReport idToken(Jwt token, NamedClients clients) {
        String issuer = requireNonNullElse(token.claim("iss"), "");
        String hint = issuer.startsWith("https://securetoken.google.com/")
                ? " This is Firebase Authentication's own token; paste the one that Google sign-in gave the app."
                : "";
        List<Check> checks = new ArrayList<>();
        checks.add(
                token.isFrom(settings.issuer())
                        ? Check.ok("issuer", "Issued by " + issuer + ".")
                        : Check.failed(
                                "issuer",
                                "Issued by " + Texts.quote(issuer) + ", not " + settings.issuer() + "." + hint));
        checks.add(signature(token));
        checks.add(expiry(token));
        checks.add(clients.audience(token.audiences()));
        String presenter = token.claim("azp");
        if (presenter != null) {
            checks.add(clients.presenter(presenter, token.audiences()));
        }
        return new TokenReport(TokenReport.Kind.ID_TOKEN, claims(token.claims(), Map.of()), List.copyOf(checks));
    }

    private Check signature(Jwt token) {
        try {
            return keys.fault(token)
                    .map(fault -> Check.failed("signature", "Not valid: " + fault + "."))
                    .orElse(Check.ok("signature", "It matches the issuer's key."));
        } catch (Unavailable e) {
            return new Check(
                    "signature",
                    TokenReport.State.UNCHECKED,
                    "The issuer's keys are not cached, and " + e.getMessage() + ".");
        }
    }

    private Check expiry(Jwt token) {
        Instant now = clock.instant();
        if (Stream.of("iat", "nbf")
                .flatMap(name -> token.time(name).stream())
                .anyMatch(time -> time.isAfter(now.plus(SKEW)))) {
            return Check.failed("expiry", "It is not valid yet; check this machine's clock.");
        }
        return token.time("exp")
                .map(end -> end.isAfter(now)
                        ? Check.ok("expiry", "Valid until " + end + ".")
                        : Check.failed("expiry", "It expired at " + end + "."))
                .orElse(Check.failed("expiry", "The token has no expiry."));
    }

    private TokenReport accessToken(String token, NamedClients clients) {
        Http.Reply reply = http.postForm(settings.tokenInfo(), Map.of("access_token", token));
        if (reply.status() == 400 || reply.status() == 401) {
            return new TokenReport(
                    TokenReport.Kind.ACCESS_TOKEN,
                    Map.of(),
                    List.of(Check.failed(
                            "validity",
                            "Google does not know this token: it has expired, was revoked, or is incomplete.")));
        }
        if (!reply.ok()) {
            throw new Unavailable(reply.url() + " answered with status " + reply.status() + "; try again later");
        }
        Map<String, String> claims = claims(reply.json(), RENAMED);
        String client = claims.getOrDefault("azp", claims.get("aud"));
        return new TokenReport(
                TokenReport.Kind.ACCESS_TOKEN,
                claims,
                List.of(
                        Check.ok("validity", "Google accepts this token."),
                        client == null
                                ? Check.failed("client", "Google names no client for it.")
                                : clients.presenter(client, List.of())));
    }

    private static Map<String, String> claims(JsonNode object, Map<String, String> renamed) {
        Map<String, String> claims = new LinkedHashMap<>();
        for (String name : object.names()) {
            String text = requireNonNullElse(Jwt.plain(object.get(name)), Json.compact(object.get(name)));
            claims.put(
                    renamed.getOrDefault(name, name),
                    TIMES.contains(name)
                            ? Jwt.seconds(text).map(Instant::toString).orElse(text)
                            : text);
        }
        return Collections.unmodifiableMap(claims);
    }
}

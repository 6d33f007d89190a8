package whorl.google.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.RSAPublicKeySpec;
import java.time.Clock;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.google.Discovery;
import whorl.google.Http;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** The issuer's public keys, kept on disk for as long as its cache headers allow. */
public final class SigningKeys {
    private static final int LARGEST = 1 << 20;
    private static final Pattern MAX_AGE = Pattern.compile("max-age=([0-9]{1,9})");

    private final String issuer;
    private final Http http;
    private final Path cache;
    private final Clock clock;

    public SigningKeys(String issuer, Http http, Home home, Clock clock) {
        this.issuer = issuer;
        this.http = http;
        this.cache = home.folder().resolve("signing-keys.json");
        this.clock = clock;
    }

    /** Why the signature does not hold; empty if it does. Throws {@link Unavailable} if the keys cannot be had. */
    public synchronized Optional<String> fault(Jwt token) {
        String algorithm = requireNonNullElse(Jwt.plain(token.header().get("alg")), "");
        if (!algorithm.equals("RS256")) {
            return Optional.of("its algorithm is " + Texts.quote(algorithm) + ", and Google signs only with RS256");
        }
        String id = requireNonNullElse(Jwt.plain(token.header().get("kid")), "");
        // An unknown ID may be a key that the issuer has added since.
        Optional<JsonNode> key = cached(id).or(() -> find(fetch(), id));
        if (key.isEmpty()) {
            return Optional.of(
                    "the issuer has no key " + Texts.quote(id) + "; it has retired that key, or never had it");
        }
        return verifies(key.get(), token)
                ? Optional.empty()
                : Optional.of("it does not match the issuer's key, so the token was altered or cut");
    }

    private static Optional<JsonNode> find(JsonNode keys, String id) {
        return keys.items().stream()
                .filter(key -> id.equals(key.get("kid").optionalText())
                        && "RSA".equals(key.get("kty").optionalText()))
                .findFirst();
    }

    private Optional<JsonNode> cached(String id) {
        try {
            JsonNode kept = Json.parse(new String(FileAccess.read(cache, LARGEST), UTF_8));
            boolean fresh = kept.get("issuer").text().equals(issuer)
                    && clock.instant().isBefore(Names.instant(kept.get("until").text()));
            return fresh ? find(kept.get("keys"), id) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty(); // missing or damaged, which a fetch mends
        }
    }

    private JsonNode fetch() {
        Http.Reply reply = http.get(Discovery.fetch(issuer, http).keys(), null);
        if (!reply.ok()) {
            throw new Unavailable(reply.url() + " answered with status " + reply.status() + "; try again later");
        }
        JsonNode keys = reply.json().get("keys");
        Matcher maxAge = MAX_AGE.matcher(reply.headers().getOrDefault("cache-control", ""));
        String age = reply.headers().getOrDefault("age", "");
        long seconds = (maxAge.find() ? Long.parseLong(maxAge.group(1)) : 300)
                - (age.matches("[0-9]{1,9}") ? Long.parseLong(age) : 0);
        try {
            FileAccess.write(
                    cache,
                    Json.compact(Json.object(
                                    "issuer", issuer, "until", clock.instant().plusSeconds(seconds), "keys", keys))
                            .getBytes(UTF_8));
        } catch (InputException e) {
            return keys; // a folder that cannot be written only costs the next check a fetch
        }
        return keys;
    }

    private static boolean verifies(JsonNode key, Jwt token) {
        try {
            Signature check = Signature.getInstance("SHA256withRSA");
            check.initVerify(KeyFactory.getInstance("RSA")
                    .generatePublic(new RSAPublicKeySpec(number(key.get("n")), number(key.get("e")))));
            check.update(token.signed().getBytes(UTF_8));
            return check.verify(token.signature().toArray());
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }

    private static BigInteger number(JsonNode node) {
        return new BigInteger(1, Base64.getUrlDecoder().decode(node.text()));
    }
}

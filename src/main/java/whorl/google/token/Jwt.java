package whorl.google.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Bytes;
import whorl.model.InputException;

/** A signed token taken apart. Nothing in it is to be trusted until {@link SigningKeys} has verified it. */
public record Jwt(JsonNode header, JsonNode claims, String signed, Bytes signature) {
    public static boolean looksLike(String text) {
        return text.startsWith("ey") && text.contains(".");
    }

    public static Jwt parse(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length != 3) {
            throw new InputException(
                    "an ID token has three parts joined by dots, and this has " + parts.length + "; copy all of it");
        }
        return new Jwt(
                object("header", parts[0]),
                object("payload", parts[1]),
                parts[0] + "." + parts[1],
                new Bytes(decode("signature", parts[2])));
    }

    private static JsonNode object(String name, String part) {
        String json = new String(decode(name, part), UTF_8);
        try {
            JsonNode node = Json.parse(json);
            if (node.isObject()) {
                return node;
            }
        } catch (InputException e) {
            throw new InputException("the token's " + name + " is not JSON; copy the token again", e);
        }
        throw new InputException("the token's " + name + " is not a JSON object");
    }

    private static byte[] decode(String name, String part) {
        try {
            return Base64.getUrlDecoder().decode(part);
        } catch (IllegalArgumentException e) {
            throw new InputException("the token's " + name + " is not Base64; copy the token again", e);
        }
    }

    /** A claim as text; absent if it is missing or no plain value. */
    public @Nullable String claim(String name) {
        return plain(claims.get(name));
    }

    static @Nullable String plain(JsonNode node) {
        return node.isObject() || node.isArray() ? null : node.optionalText();
    }

    public List<String> audiences() {
        JsonNode aud = claims.get("aud");
        return (aud.isArray() ? aud.items().stream() : Stream.of(aud))
                .map(Jwt::plain)
                .filter(Objects::nonNull)
                .toList();
    }

    /** A claim that counts seconds since 1970. */
    public Optional<Instant> time(String name) {
        return seconds(claim(name));
    }

    static Optional<Instant> seconds(@Nullable String text) {
        return Optional.ofNullable(text)
                .filter(digits -> digits.matches("[0-9]{1,12}(\\.[0-9]+)?"))
                .map(digits -> Instant.ofEpochSecond((long) Double.parseDouble(digits)));
    }

    /** Google writes its own name with or without the scheme. */
    public boolean isFrom(String issuer) {
        String named = claim("iss");
        return named != null
                && (named.equals(issuer)
                        || named.equals(issuer + "/")
                        || (issuer.equals(GoogleSettings.GOOGLE) && named.equals("accounts.google.com")));
    }

    @Override
    public String toString() {
        return "a signed token";
    }
}

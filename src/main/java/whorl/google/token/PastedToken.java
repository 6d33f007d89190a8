package whorl.google.token;

import java.util.Map;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Texts;

/** Finds the token in what people paste: a header, a quoted or wrapped value, or a token endpoint's whole reply. */
final class PastedToken {
    private static final Map<String, String> SECRETS_BY_PREFIX = Map.ofEntries(
            Map.entry("1//", "a refresh token"),
            Map.entry("4/", "an authorization code"),
            Map.entry("GOCSPX-", "a client secret"),
            Map.entry("AIza", "an API key"));
    private static final int LONGEST = 64 << 10;

    private PastedToken() {}

    static String from(String pasted) {
        if (pasted.length() > LONGEST) {
            throw new InputException(
                    "the text is longer than the limit of " + FileAccess.size(LONGEST) + " for a token");
        }
        String text = Texts.trim(pasted);
        if (text.startsWith("{")) {
            JsonNode reply = Json.parse(text);
            text = Stream.of("id_token", "idToken", "access_token", "accessToken")
                    .filter(reply::has)
                    .findFirst()
                    .map(name -> reply.get(name).text())
                    .orElseThrow(() -> new InputException("the JSON has no id_token or access_token"));
        }
        String token = text.replaceFirst("(?i)^[\"']?(authorization:\\s*)?(bearer\\s+)?", "")
                .replaceFirst("[\"'],?$", "")
                .replaceAll("\\s*\\R\\s*", "");
        if (token.isEmpty()) {
            throw new InputException("there is no token; paste an ID token or an access token");
        }
        // These are lasting secrets, and asking about an access token means sending it.
        SECRETS_BY_PREFIX.forEach((prefix, secret) -> {
            if (token.startsWith(prefix)) {
                throw new InputException(
                        "this is " + secret + ", not an ID token or access token; it was sent nowhere");
            }
        });
        if (!token.matches("[A-Za-z0-9._~+/=-]+")) {
            throw new InputException("this is not a token: it holds spaces or other characters that no token has");
        }
        return token;
    }
}

package whorl.google;

import org.jspecify.annotations.Nullable;
import whorl.io.Browser;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** The endpoints that an issuer publishes. */
public record Discovery(
        String issuer,
        String authorization,
        String token,
        String keys,
        @Nullable String revocation,
        @Nullable String userInfo) {
    public static Discovery fetch(String issuer, Http http) {
        Http.Reply reply = http.get(issuer + "/.well-known/openid-configuration", null);
        if (reply.status() >= 500 || reply.status() == 429) {
            throw new Unavailable(reply.url() + " answered with status " + reply.status() + "; try again later");
        }
        if (!reply.ok()) {
            throw new InputException(reply.url() + " answered with status " + reply.status() + "; check oauth.issuer");
        }
        JsonNode root = reply.json();
        try {
            String named = root.get("issuer").text();
            if (!named.replaceFirst("/+$", "").equals(issuer)) {
                throw new InputException("it describes another issuer, " + Texts.quote(named));
            }
            return new Discovery(
                    named,
                    address(root.get("authorization_endpoint")),
                    address(root.get("token_endpoint")),
                    address(root.get("jwks_uri")),
                    root.has("revocation_endpoint") ? address(root.get("revocation_endpoint")) : null,
                    root.has("userinfo_endpoint") ? address(root.get("userinfo_endpoint")) : null);
        } catch (InputException e) {
            throw e.at(reply.url());
        }
    }

    private static String address(JsonNode node) {
        String text = node.text();
        return node.at(() -> Browser.safe(text).toString());
    }
}

package whorl.google;

import java.util.function.BinaryOperator;
import whorl.io.Browser;
import whorl.io.Config;

/** Where Google is. Every address is HTTPS, or plain HTTP on this machine. */
public record GoogleSettings(String issuer, String firebase, String apiKeys, String play, String tokenInfo) {
    public static final String GOOGLE = "https://accounts.google.com";

    public static GoogleSettings from(Config config) {
        BinaryOperator<String> address = (key, google) -> config.value(
                        key, text -> Browser.safe(text).toString().replaceFirst("/+$", ""))
                .orElse(google);
        return new GoogleSettings(
                address.apply("oauth.issuer", GOOGLE),
                address.apply("api.firebase", "https://firebase.googleapis.com"),
                address.apply("api.apiKeys", "https://apikeys.googleapis.com"),
                address.apply("api.play", "https://androidpublisher.googleapis.com"),
                address.apply("api.tokenInfo", "https://oauth2.googleapis.com/tokeninfo"));
    }
}

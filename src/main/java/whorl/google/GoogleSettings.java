package whorl.google;

import whorl.io.Config;
import whorl.io.internal.ServiceAddress;

/** Where Google is. Every address is HTTPS, or plain HTTP on this machine. */
public record GoogleSettings(String issuer, String firebase, String apiKeys, String play, String tokenInfo) {
    public static final String GOOGLE = "https://accounts.google.com";

    public static GoogleSettings from(Config config) {
        return new GoogleSettings(
                ServiceAddress.of(config, "oauth.issuer", GOOGLE),
                ServiceAddress.of(config, "api.firebase", "https://firebase.googleapis.com"),
                ServiceAddress.of(config, "api.apiKeys", "https://apikeys.googleapis.com"),
                ServiceAddress.of(config, "api.play", "https://androidpublisher.googleapis.com"),
                ServiceAddress.of(config, "api.tokenInfo", "https://oauth2.googleapis.com/tokeninfo"));
    }
}

package whorl.google.internal.online;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.io.Config;
import whorl.io.internal.ServiceAddress;
import whorl.model.InputException;

/**
 * Where the questions go.
 *
 * @param verificationKey an API key of the person's own, without which developer verification is not asked
 */
public record OnlineSettings(
        String issuer,
        String identityToolkit,
        String developerVerification,
        @Nullable String verificationKey) {
    private static final String KEY_VARIABLE = "WHORL_VERIFICATION_KEY";

    public static OnlineSettings from(Config config, Map<String, String> environment) {
        String key = environment.getOrDefault(KEY_VARIABLE, "").strip();
        if (!key.matches("[\\w-]{0,200}")) {
            throw new InputException(KEY_VARIABLE + " is not an API key; it may hold only letters, digits, - and _");
        }
        return new OnlineSettings(
                GoogleSettings.from(config).issuer(),
                ServiceAddress.of(config, "api.identityToolkit", "https://identitytoolkit.googleapis.com"),
                ServiceAddress.of(
                        config, "api.developerVerification", "https://androiddeveloperidstatus.googleapis.com"),
                key.isEmpty() ? null : key);
    }

    /** Without the key. */
    @Override
    public String toString() {
        return issuer + ", " + identityToolkit + ", " + developerVerification;
    }
}

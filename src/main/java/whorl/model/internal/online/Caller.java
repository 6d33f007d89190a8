package whorl.model.internal.online;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Fingerprint;
import whorl.model.Platform;

/**
 * An app as it calls Firebase: with its API key, and the values that the key's restrictions look at.
 *
 * @param sha1 of the certificate that signs it; absent on iOS
 * @param projectNumber of the project that the key is meant to be of, if that is known
 */
public record Caller(
        String apiKey,
        Platform platform,
        String app,
        @Nullable Fingerprint sha1,
        @Nullable String projectNumber) {
    /** Empty unless all is there, and fit to go into a header. */
    public static Optional<Caller> of(
            @Nullable String apiKey,
            Platform platform,
            String app,
            @Nullable Fingerprint sha1,
            @Nullable String projectNumber) {
        return apiKey != null
                        && apiKey.matches("[\\w-]{1,200}")
                        && app.matches("[\\w.-]{1,255}")
                        && (platform == Platform.IOS || sha1 != null)
                ? Optional.of(new Caller(apiKey, platform, app, sha1, projectNumber))
                : Optional.empty();
    }

    /** Without the key, which stays out of logs. */
    @Override
    public String toString() {
        return app;
    }
}

package whorl.model;

import org.jspecify.annotations.Nullable;

/**
 * What a build carries from its Firebase config file.
 *
 * @param webClientId {@code default_web_client_id} on Android, {@code GIDServerClientID} on iOS
 */
public record GoogleValues(
        @Nullable String webClientId,
        @Nullable String projectId,
        @Nullable String projectNumber,
        @Nullable String appId,
        @Nullable String apiKey) {
    public static final GoogleValues NONE = new GoogleValues(null, null, null, null, null);

    public boolean isEmpty() {
        return webClientId == null && projectId == null && projectNumber == null && appId == null && apiKey == null;
    }
}

package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An iOS app as its Info.plist, bundled Firebase file and entitlements describe it.
 *
 * @param packageName the bundle ID
 * @param buildNumber {@code CFBundleVersion}
 * @param clientId {@code GIDClientID}, or else the bundled GoogleService-Info.plist's {@code CLIENT_ID}
 * @param configBundleId the {@code BUNDLE_ID} of that file, where the client ID is that file's too
 * @param entitlements those in the executable's code signature; absent if it has none
 */
public record IosBuild(
        String file,
        String packageName,
        @Nullable String versionName,
        @Nullable String buildNumber,
        @Nullable String label,
        GoogleValues google,
        @Nullable String clientId,
        @Nullable String configBundleId,
        List<String> urlSchemes,
        @Nullable Entitlements entitlements)
        implements Build {
    /**
     * What the app was signed to be allowed.
     *
     * @param appId the team's prefix and the bundle ID
     * @param associatedDomains as written, such as "applinks:example.com"
     * @param debuggable {@code get-task-allow}
     */
    public record Entitlements(@Nullable String appId, List<String> associatedDomains, boolean debuggable) {}

    @Override
    public String kind() {
        return "ipa";
    }

    @Override
    public Platform platform() {
        return Platform.IOS;
    }

    @Override
    public String version() {
        return versionName == null
                ? requireNonNullElse(buildNumber, "")
                : versionName + (buildNumber == null ? "" : " (" + buildNumber + ")");
    }
}

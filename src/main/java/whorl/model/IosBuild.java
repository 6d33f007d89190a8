package whorl.model;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An iOS app as its Info.plist, bundled Firebase file and entitlements describe it.
 *
 * @param packageName the bundle ID
 * @param buildNumber {@code CFBundleVersion}
 * @param clientId {@code GIDClientID} or the bundled GoogleService-Info.plist's {@code CLIENT_ID}, whichever the
 *     framework reads first
 * @param configBundleId the {@code BUNDLE_ID} of that file, where the client ID is that file's too
 * @param entitlements those in the executable's code signature; absent if it has none
 */
@RecordBuilder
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
        @Nullable Entitlements entitlements,
        String kind,
        AppCode code,
        @Nullable SourceVariant variant)
        implements Build {
    /** @deprecated use {@link #builder()} */
    @Deprecated
    public IosBuild(
            String file,
            String packageName,
            @Nullable String versionName,
            @Nullable String buildNumber,
            @Nullable String label,
            GoogleValues google,
            @Nullable String clientId,
            @Nullable String configBundleId,
            List<String> urlSchemes,
            @Nullable Entitlements entitlements) {
        this(
                file,
                packageName,
                versionName,
                buildNumber,
                label,
                google,
                clientId,
                configBundleId,
                urlSchemes,
                entitlements,
                "ipa",
                AppCode.NONE,
                null);
    }

    /** Starts as an IPA with no code and no Google values. */
    public static IosBuildBuilder builder() {
        return IosBuildBuilder.builder().kind("ipa").google(GoogleValues.NONE).code(AppCode.NONE);
    }

    /**
     * What the app was signed to be allowed.
     *
     * @param appId the team's prefix and the bundle ID
     * @param associatedDomains as written, such as "applinks:example.com"
     * @param debuggable {@code get-task-allow}
     */
    public record Entitlements(@Nullable String appId, List<String> associatedDomains, boolean debuggable) {}

    @Override
    public Platform platform() {
        return Platform.IOS;
    }

    @Override
    public String version() {
        if (versionName == null) {
            return requireNonNullElse(buildNumber, "");
        }
        return buildNumber == null ? versionName : versionName + " (" + buildNumber + ")";
    }
}

package whorl.model;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An Android app as its manifest, resources and signatures describe it.
 *
 * @param labels the label in each language that has its own, by BCP 47 tag
 * @param icon the launcher icon, where it is a bitmap
 * @param filters the intent filters of activities and aliases that have a scheme or autoVerify, as declared
 */
@RecordBuilder
public record AndroidBuild(
        String file,
        String kind,
        String packageName,
        long versionCode,
        @Nullable String versionName,
        Sdk sdk,
        boolean debuggable,
        @Nullable String label,
        Map<String, String> labels,
        @Nullable Bytes icon,
        GoogleValues google,
        Signing signing,
        List<LinkFilter> filters,
        AppCode code,
        ManifestExtras extras,
        @Nullable SourceVariant variant)
        implements Build {
    /** @deprecated use {@link #builder()} */
    @Deprecated
    public AndroidBuild(
            String file,
            String kind,
            String packageName,
            long versionCode,
            @Nullable String versionName,
            Sdk sdk,
            boolean debuggable,
            @Nullable String label,
            Map<String, String> labels,
            @Nullable Bytes icon,
            GoogleValues google,
            Signing signing,
            List<LinkFilter> filters) {
        this(
                file,
                kind,
                packageName,
                versionCode,
                versionName,
                sdk,
                debuggable,
                label,
                labels,
                icon,
                google,
                signing,
                filters,
                AppCode.NONE,
                ManifestExtras.NONE,
                null);
    }

    /** Starts unsigned, with no code, extras or Google values. */
    public static AndroidBuildBuilder builder() {
        return AndroidBuildBuilder.builder()
                .google(GoogleValues.NONE)
                .signing(new Signing(List.of(), List.of(), List.of(), List.of()))
                .code(AppCode.NONE)
                .extras(ManifestExtras.NONE);
    }

    public AndroidBuildBuilder toBuilder() {
        return AndroidBuildBuilder.builder(this);
    }

    public AndroidBuild withFile(String name) {
        return toBuilder().file(name).build();
    }

    /** With the filters that a phone of this API level sees. */
    public AndroidBuild onApi(int api) {
        Map.Entry<Integer, List<LinkFilter>> older = extras.olderFilters().higherEntry(api);
        return older == null ? this : toBuilder().filters(older.getValue()).build();
    }

    /** API levels from the manifest. */
    public record Sdk(int min, int target, @Nullable Integer max) {}

    @Override
    public Platform platform() {
        return Platform.ANDROID;
    }

    @Override
    public String version() {
        if (variant != null) {
            return requireNonNullElse(versionName, "");
        }
        return versionName == null ? String.valueOf(versionCode) : versionName + " (" + versionCode + ")";
    }
}

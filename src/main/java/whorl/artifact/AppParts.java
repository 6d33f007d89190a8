package whorl.artifact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.artifact.android.AppManifest;
import whorl.artifact.android.Element;
import whorl.artifact.android.FilterReader;
import whorl.artifact.android.MergedResources;
import whorl.artifact.android.MetaData;
import whorl.artifact.android.Resolver;
import whorl.artifact.android.Resources;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.ZipArchive;
import whorl.model.AndroidBuild;
import whorl.model.Bytes;
import whorl.model.InputException;
import whorl.model.ManifestExtras;
import whorl.model.Signing;

/** The modules or splits of an Android app with their resources. Every kind of Android build is described from here. */
final class AppParts {
    static final String MANIFEST = "AndroidManifest.xml";
    static final int MANIFEST_LIMIT = 8 << 20;
    static final int ALL_MANIFESTS_LIMIT = 32 << 20;
    static final int MOST_PARTS = 2000;
    private static final int ICON_LIMIT = 1 << 20;

    /**
     * An APK, or a bundle's module, whose files lie under {@code folder}. Messages put {@code prefix} before their
     * paths.
     */
    record Part(Element manifest, ZipArchive zip, String folder, String prefix) {}

    private final List<Part> parts;
    private final Resources resources;
    /** The base's first, then each feature's and split's. They resolve only while the build's file is open. */
    private final List<AppManifest> manifests;

    /** The base comes first in both lists. */
    AppParts(List<Part> parts, List<Resources> tables) {
        resources = new MergedResources(tables);
        this.parts = parts;
        this.manifests = parts.stream()
                .map(part -> new AppManifest(part.manifest(), resources))
                .toList();
    }

    AndroidBuild describe(String file, String kind, Function<AppManifest, Signing> verifier) {
        AppManifest base = manifests.get(0);
        try (AndroidCode code = new AndroidCode(parts, manifests, resources)) {
            return AndroidBuild.builder()
                    .file(file)
                    .kind(kind)
                    .packageName(base.packageName())
                    .versionCode(base.versionCode())
                    .versionName(base.versionName())
                    .sdk(base.sdk())
                    .debuggable(base.debuggable())
                    .label(base.label())
                    .labels(base.labels())
                    .icon(icon(base))
                    .google(base.google())
                    .signing(verifier.apply(base))
                    .filters(FilterReader.read(manifests))
                    .code(code.finish())
                    .extras(new ManifestExtras(
                            MetaData.texts(manifests), FilterReader.readOlder(manifests), buttonLabels()))
                    .build();
        }
    }

    /** Reports a bad signature first: tampering also breaks the resources. */
    static AndroidBuild orWithoutResources(
            List<Part> parts, Supplier<List<Resources>> tables, Function<AppParts, AndroidBuild> describe) {
        try {
            return describe.apply(new AppParts(parts, tables.get()));
        } catch (InputException e) {
            AndroidBuild build = describe.apply(new AppParts(parts, List.of()));
            if (build.signing().verified()) {
                throw e;
            }
            return build;
        }
    }

    /** Play services brings these into every app that uses it, unless shrinking took them out. */
    private Map<String, String> buttonLabels() {
        Resolver resolver = new Resolver(resources);
        return resources
                .find("string", "common_signin_button_text_long")
                .map(resolver::byLocale)
                .orElse(Map.of());
    }

    private @Nullable Bytes icon(AppManifest manifest) {
        for (String path : manifest.iconPaths()) {
            for (Part part : parts) {
                ArchiveEntry entry = part.zip().find(part.folder() + path).orElse(null);
                if (entry != null && entry.size() <= ICON_LIMIT) {
                    byte[] image = part.zip().read(entry, ICON_LIMIT);
                    if (isBitmap(image)) {
                        return new Bytes(image);
                    }
                }
            }
        }
        return null;
    }

    /** By content, since resource shrinkers drop the extensions. */
    private static boolean isBitmap(byte[] image) {
        String start = new String(image, 0, Math.min(image.length, 12), ISO_8859_1);
        return start.startsWith("PNG", 1) || start.startsWith("WEBP", 8) || start.startsWith("\377\330\377");
    }
}

package whorl.artifact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.artifact.android.AppManifest;
import whorl.artifact.android.BinaryXml;
import whorl.artifact.android.Element;
import whorl.artifact.android.ResourceTable;
import whorl.artifact.android.Resources;
import whorl.artifact.signing.ApkVerifier;
import whorl.artifact.signing.Platforms;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;
import whorl.model.AndroidBuild;
import whorl.model.Bytes;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Signing;

/** Puts an APK's manifest, resources and signatures together. */
final class ApkReader {
    private static final String MANIFEST = "AndroidManifest.xml";
    private static final String RESOURCES = "resources.arsc";
    private static final int MANIFEST_LIMIT = 8 << 20;
    private static final int RESOURCES_LIMIT = 512 << 20;
    private static final int ICON_LIMIT = 1 << 20;

    private final ZipArchive zip;

    ApkReader(ZipArchive zip) {
        this.zip = zip;
    }

    AndroidBuild read(String file, @Nullable Integer minSdkOverride, Progress progress) {
        Element root = manifest();
        Function<AppManifest, Signing> verifier = manifest -> ApkVerifier.verify(
                zip,
                new Platforms(
                        requireNonNullElse(minSdkOverride, manifest.sdk().min()),
                        manifest.sdk().target(),
                        manifest.sandboxVersion()),
                progress);
        AppManifest bare = new AppManifest(root, Resources.NONE);
        ArchiveEntry table = zip.find(RESOURCES).orElse(null);
        if (table == null || table.size() == 0) {
            return describe(file, bare, verifier);
        }
        try (Source source = zip.open(table, RESOURCES_LIMIT)) {
            return describe(file, new AppManifest(root, new ResourceTable(source)), verifier);
        } catch (InputException e) {
            // Where the build was altered, that is the news, and broken resources are only its symptom.
            AndroidBuild build = describe(file, bare, verifier);
            if (build.signing().verified()) {
                throw e;
            }
            return build;
        }
    }

    private Element manifest() {
        ArchiveEntry entry = zip.find(MANIFEST)
                .orElseThrow(() ->
                        new InputException("this ZIP archive is no APK: it has no " + MANIFEST + " at its top level"));
        return BinaryXml.parse(MANIFEST, zip.read(entry, MANIFEST_LIMIT));
    }

    private AndroidBuild describe(String file, AppManifest manifest, Function<AppManifest, Signing> verifier) {
        return new AndroidBuild(
                file,
                "apk",
                manifest.packageName(),
                manifest.versionCode(),
                manifest.versionName(),
                manifest.sdk(),
                manifest.debuggable(),
                manifest.label(),
                manifest.labels(),
                icon(manifest),
                manifest.google(),
                verifier.apply(manifest));
    }

    private @Nullable Bytes icon(AppManifest manifest) {
        for (String path : manifest.iconPaths()) {
            ArchiveEntry entry = zip.find(path).orElse(null);
            if (entry != null && entry.size() <= ICON_LIMIT) {
                byte[] image = zip.read(entry, ICON_LIMIT);
                if (isBitmap(image)) {
                    return new Bytes(image);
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

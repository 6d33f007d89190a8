package whorl.artifact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.artifact.ios.IpaReader;
import whorl.artifact.keys.CertificateZip;
import whorl.artifact.zip.ZipArchive;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;

/** Reads a build and verifies its signatures. The kind of file is told by content, never by name. */
public final class BuildReader {
    private final @Nullable Integer minSdkOverride;
    private final Progress progress;

    /** With an override, signatures are verified from that API level up instead of from the manifest's minimum. */
    public BuildReader(@Nullable Integer minSdkOverride, Progress progress) {
        this.minSdkOverride = minSdkOverride;
        this.progress = progress;
    }

    /** The build, even if badly signed. Nothing for a file that is no ZIP archive, a ZIP of certificates or a folder without APKs. */
    public Optional<Build> read(Path file) {
        Progress.stopIfCancelled();
        try (OpenSources sources = new OpenSources()) {
            if (Files.isDirectory(file)) {
                SplitSetReader set = new SplitSetReader(sources);
                set.addFrom(file);
                return set.read(file.toString(), minSdkOverride, progress);
            }
            return ZipArchive.open(sources.open(file)).flatMap(zip -> read(file.toString(), zip, sources));
        } catch (UncheckedIOException e) {
            throw FileAccess.failure(file, requireNonNull(e.getCause()));
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    private Optional<Build> read(String file, ZipArchive zip, OpenSources sources) {
        if (zip.find(AppParts.MANIFEST).isPresent()) {
            return Optional.of(readApk(Apk.of(file, zip), sources));
        }
        if (BundleReader.matches(zip)) {
            return Optional.of(new BundleReader(zip).read(file, progress));
        }
        Optional<Build> build = IpaReader.read(file, zip).<Build>map(ipa -> ipa).or(() -> {
            SplitSetReader set = new SplitSetReader(sources);
            set.addFrom(zip);
            return set.read(file, minSdkOverride, progress);
        });
        if (build.isEmpty() && CertificateZip.read(zip).isEmpty()) {
            throw new InputException(
                    "this ZIP archive is no build: it has no AndroidManifest.xml at its top level."
                            + " Whorl reads an APK, an app bundle (.aab), a split set (.apks, .xapk), an IPA and a ZIP of certificates");
        }
        return build;
    }

    private AndroidBuild readApk(Apk apk, OpenSources sources) {
        if (!apk.isBase()) {
            throw new InputException(
                    "this is only the split " + Texts.quote(apk.bare().split())
                            + " of an app. Give the folder, .apks or .xapk file that holds it with the base APK");
        }
        return Apk.describe(
                apk.name(),
                "apk",
                List.of(apk),
                sources,
                manifest -> apk.verify(
                        manifest,
                        requireNonNullElse(minSdkOverride, manifest.sdk().min()),
                        progress));
    }
}

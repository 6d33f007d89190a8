package whorl.artifact;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.artifact.zip.FileSource;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;
import whorl.io.FileAccess;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Progress;

/** Reads a build and verifies its signatures. The kind of file is told by content, never by name. */
public final class BuildReader {
    private final @Nullable Integer minSdkOverride;
    private final Progress progress;

    /** With an override, signatures are verified from that API level up instead of from the manifest's minimum. */
    public BuildReader(@Nullable Integer minSdkOverride, Progress progress) {
        this.minSdkOverride = minSdkOverride;
        this.progress = progress;
    }

    /** The build, even if badly signed, or nothing if the file is no ZIP archive. */
    public Optional<Build> read(Path file) {
        Progress.stopIfCancelled();
        try (Source source = FileSource.open(file)) {
            return ZipArchive.open(source)
                    .map(zip -> new ApkReader(zip).read(file.toString(), minSdkOverride, progress));
        } catch (UncheckedIOException e) {
            throw FileAccess.failure(file, requireNonNull(e.getCause()));
        } catch (InputException e) {
            throw e.at(file);
        }
    }
}

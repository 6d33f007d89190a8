package whorl.importer;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Texts;

/** Recognises a file by its content, never by its name, and reads it. */
public final class DocumentReader {
    private static final String PASTED = "pasted text";

    private final BuildReader builds;
    private final Passwords passwords;
    private final Clock clock;

    public DocumentReader(BuildReader builds, Passwords passwords, Clock clock) {
        this.builds = builds;
        this.passwords = passwords;
        this.clock = clock;
    }

    /** One file, or a folder that holds the split APKs of one build. */
    public Document read(Path file) {
        if (Files.isDirectory(file)) {
            return splitSet(file)
                    .orElseThrow(
                            () -> new InputException(file + ": is a folder with no build in it; name the files in it"));
        }
        Instant saved = saved(file);
        Origin origin = new Origin(file.toString(), baseName(file.toString()), saved);
        Optional<Document> archive =
                Files.isRegularFile(file) ? builds.read(file).map(build -> ofBuild(build, saved)) : Optional.empty();
        return archive.orElseGet(() -> Contents.read(origin, FileAccess.read(file, Contents.LARGEST), passwords));
    }

    /** What a file holds, or what the files in a folder do. */
    public List<Document> readAll(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return List.of(read(fileOrFolder));
        }
        return splitSet(fileOrFolder).map(List::of).orElseGet(() -> SourceTree.read(fileOrFolder, this::saved));
    }

    /** Text from the clipboard, in any of the text formats. */
    public Document readPasted(String text) {
        if (Texts.trim(text).isEmpty()) {
            throw new InputException("there is no text to read; copy some first");
        }
        if (text.length() > Contents.LARGEST) {
            throw new InputException(PASTED + ": larger than the limit of " + FileAccess.size(Contents.LARGEST));
        }
        return Contents.read(
                new Origin(PASTED, PASTED, clock.instant()), text.getBytes(StandardCharsets.UTF_8), passwords);
    }

    /** Reads a file that has to be a build, and says what it is if it is not. */
    public Build readBuild(Path file) {
        Document document = read(file);
        if (document.build() == null) {
            throw new InputException(file + ": this is a " + document.kind() + " file, not a build");
        }
        return document.build();
    }

    /** A build as a source of keys. */
    public static Document ofBuild(Build build, Instant saved) {
        Collected found = new Origin(build.file(), baseName(build.file()), saved).as(build.kind());
        if (build instanceof AndroidBuild android) {
            android.signing()
                    .signers()
                    .forEach(signer -> found.key(FoundKey.of(signer.certificate(), null, build.packageName())));
        }
        return found.document(build);
    }

    private Optional<Document> splitSet(Path folder) {
        try (DirectoryStream<Path> apks = Files.newDirectoryStream(folder, "*.[aA][pP][kK]")) {
            return apks.iterator().hasNext()
                    ? builds.read(folder).map(build -> ofBuild(build, saved(folder)))
                    : Optional.empty();
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }

    private static String baseName(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
    }

    private Instant saved(Path file) {
        try {
            Instant modified = Files.getLastModifiedTime(file).toInstant();
            return modified.isAfter(clock.instant()) ? clock.instant() : modified;
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }
}

package whorl.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Supplier;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.ExportFormat;
import whorl.io.FileAccess;
import whorl.model.Draft;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Registry;

/** An export that several registries read and replace. */
final class SharedFile {
    /** The facts at one moment, and a hash of the bytes; that is empty for a missing or empty file. */
    record Content(Registry facts, ExportFormat format, String hash) {}

    private static final int LARGEST = 48 << 20;

    private final Path path;
    private final Clock clock;

    SharedFile(Path file, Clock clock) {
        this.path = real(file.toAbsolutePath());
        this.clock = clock;
    }

    /** The same however the file is named, and whether or not it exists yet. */
    private static Path real(Path file) {
        Path parent = file.getParent();
        try {
            return Files.exists(file) || parent == null
                    ? file.toRealPath()
                    : real(parent).resolve(file.getFileName()).normalize();
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }

    Path path() {
        return path;
    }

    Content read() {
        byte[] bytes = bytes();
        if (bytes.length == 0) {
            return new Content(Registry.EMPTY, ExportFormat.forName(path.toString()), "");
        }
        Document document = new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, clock).read(path);
        if (!document.source().kind().equals("export")) {
            throw new InputException(
                    path + ": this is a " + document.kind() + " file, not an export; 'whorl import' reads it");
        }
        Draft draft = Registry.EMPTY.draft();
        try {
            document.entries().stream()
                    .sorted(Comparator.comparing(entry -> entry.fact().kind()))
                    .forEach(entry -> draft.merge(entry.fact(), entry.source()));
        } catch (InputException e) {
            throw e.at(path.toString());
        }
        boolean json = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.UTF_8).contains("{");
        return new Content(
                draft.registry(), json ? ExportFormat.JSON : ExportFormat.forName(path.toString()), hash(bytes));
    }

    private byte[] bytes() {
        if (!Files.exists(path)) {
            return new byte[0];
        }
        if (!Files.isRegularFile(path)) {
            throw new InputException(path + ": is not a plain file; name an export");
        }
        return FileAccess.read(path, LARGEST);
    }

    private static String hash(byte[] bytes) {
        return bytes.length == 0 ? "" : UUID.nameUUIDFromBytes(bytes).toString();
    }

    /** Writes the new content beside the file. */
    Path stage(Registry facts, ExportFormat format) {
        byte[] bytes = format.write(facts, true).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > LARGEST) {
            throw new InputException(
                    path + ": would be larger than the limit of " + FileAccess.size(LARGEST) + "; nothing was changed");
        }
        Path staged = beside(UUID.randomUUID() + ".part");
        try {
            if (Files.exists(path)) {
                if (!Files.isWritable(path)) {
                    throw new InputException(path + ": permission denied");
                }
                Files.copy(path, staged, StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException e) {
            throw FileAccess.failure(path, e);
        }
        FileAccess.write(staged, bytes);
        return staged;
    }

    /** Git, an editor or a sync client knows nothing of the lock, so the content is compared once more. */
    void replace(Path staged, Content former) {
        if (!holds(former)) {
            throw new InputException(path + ": another program changed it meanwhile; nothing was changed. Try again");
        }
        try {
            Files.move(staged, path, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw FileAccess.failure(path, e);
        }
    }

    /** The lock is on a file of its own, since the export is replaced. The system frees it if the process dies. */
    <T> T locked(Supplier<T> work) {
        return LockFile.holding(beside("lock"), work);
    }

    /** Whether the file is still as it was read. */
    boolean holds(Content content) {
        return hash(bytes()).equals(content.hash());
    }

    /** A checkout may put a link in the place of the file or a folder above it while the window is open. */
    void requireSamePlace() {
        if (!real(path).equals(path)) {
            throw new InputException(path + ": has become a link to another place; open the project again");
        }
    }

    static void discard(Path staged) {
        try {
            Files.deleteIfExists(staged);
        } catch (IOException e) {
            // a leftover does no harm
        }
    }

    private Path beside(String ending) {
        return path.resolveSibling("." + path.getFileName() + "." + ending);
    }
}

package whorl.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes files that only their owner may read. */
public final class PrivateFile {
    private PrivateFile() {}
    /** Replaces the file in one step. On Windows it takes its folder's permissions. */
    public static void write(Path file, byte[] content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = Files.createDirectories(requireNonNull(target.getParent()));
            // A temporary file is owner-only from its first moment.
            Path draft = Files.createTempFile(folder, ".", ".part");
            try {
                Files.write(draft, content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }
}

package whorl.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import whorl.io.internal.drafts.Drafts;
import whorl.model.InputException;

/** Whole-file reads with a limit, writes that never leave half a file, and plain words for what goes wrong. */
public final class FileAccess {
    private FileAccess() {}

    /** Reads a file, or refuses it if it holds more than {@code limit} bytes. */
    public static byte[] read(Path file, int limit) {
        Optional<byte[]> draft = Drafts.of(file);
        if (draft.isPresent()) {
            return draft.get();
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new InputException(file + ": larger than the limit of " + size(limit) + " for this kind of file");
            }
            return bytes;
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Replaces a file in one step, so that a fault leaves the old one whole. */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                Files.write(file, content); // a device or pipe, such as /dev/stdout, must not be replaced
                return;
            }
            replace(file, content, false);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** The same for a file that only its owner may read. On Windows it takes its folder's permissions. */
    public static void writePrivate(Path file, byte[] content) {
        try {
            replace(file, content, true);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void replace(Path file, byte[] content, boolean ownerOnly) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new InputException(file + ": is a folder; name a file");
        }
        Path folder = Files.createDirectories(requireNonNull(target.getParent()));
        // A temporary file is owner-only from its first moment.
        Path draft = ownerOnly
                ? Files.createTempFile(folder, ".", ".part")
                : folder.resolve("." + target.getFileName() + "."
                        + ProcessHandle.current().pid() + ".part");
        try {
            if (!ownerOnly
                    && Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // Before any content is in it, since the old file may be private.

                try (OutputStream out = Files.newOutputStream(draft)) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                    out.write(content);
                }
            } else {
                Files.write(draft, content);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Says what the system refused, without the name of a Java class. */
    public static InputException failure(Path file, IOException e) {
        String cause;
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = "a file stands where a folder is needed";
        } else if (e instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        } else {
            cause = requireNonNullElse(e.getMessage(), "cannot be read or written");
        }
        return new InputException(file + ": " + cause, e);
    }

    /** "16 MB" or "128 KB", counted in 1024s. */
    public static String size(long bytes) {
        if (bytes >= 1 << 20) {
            return (bytes >> 20) + " MB";
        }
        return bytes >= 1 << 10 ? (bytes >> 10) + " KB" : bytes + " bytes";
    }

    /** A file that ships inside the jar. */
    public static byte[] resource(String path) {
        try (InputStream in = FileAccess.class.getResourceAsStream("/whorl/" + path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A plain file's size and time of change; empty for anything else. */
    public static String stamp(String path) {
        File file = new File(path);
        return file.isFile() ? file.length() + "@" + file.lastModified() : "";
    }
}

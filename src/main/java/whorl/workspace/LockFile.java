package whorl.workspace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** Lets one process at a time work, through a file that is there only meanwhile. The system frees it if the process dies. */
final class LockFile {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration RETRY = Duration.ofMillis(25);

    /** A file lock belongs to the whole process, so its threads take turns here. */
    private static final Object THREADS = new Object();

    private LockFile() {}

    static <T> T holding(Path lock, Supplier<T> work) {
        synchronized (THREADS) {
            try {
                Files.createDirectories(Objects.requireNonNull(lock.getParent()));
                for (long attempt = 0; attempt < PATIENCE.dividedBy(RETRY); attempt++) {
                    try (FileChannel channel = open(lock)) {
                        if (channel != null && channel.tryLock() != null && channel.size() == 0) {
                            try {
                                return work.get();
                            } finally {
                                remove(lock, channel);
                            }
                        }
                    }
                    LockSupport.parkNanos(RETRY.toNanos());
                }
            } catch (IOException e) {
                throw FileAccess.failure(lock, e);
            }
            throw new InputException(
                    lock
                            + ": another Whorl is using the file beside it; nothing was changed. Try again, or delete this lock if none is running");
        }
    }

    private static @Nullable FileChannel open(Path lock) throws IOException {
        if (Files.isSymbolicLink(lock)) {
            throw new InputException(
                    lock + ": is a link, where Whorl needs a lock file; nothing was changed. Delete it");
        }
        try {
            return FileChannel.open(
                    lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        } catch (AccessDeniedException e) {
            if (Files.isWritable(Objects.requireNonNull(lock.getParent()))) {
                return null; // another user's lock, or on Windows one that is being deleted
            }
            throw e;
        }
    }

    /** Another process may have opened the file just before it went. The byte tells that one to open it anew. */
    private static void remove(Path lock, FileChannel channel) {
        try {
            Files.delete(lock);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            // The work is done, and a lock file that stays is used again.
        }
    }
}

package whorl.io.internal.drafts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Contents that stand in for files in one thread and those that it starts, so that an edit is checked before anything is written. */
public final class Drafts {
    private static final ThreadLocal<Map<Path, byte[]>> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected Map<Path, byte[]> initialValue() {
            return Map.of();
        }
    };

    private Drafts() {}
    /** The drafts are given by their files' real paths. */
    public static <T> T reading(Map<Path, byte[]> drafts, Supplier<T> work) {
        Map<Path, byte[]> outer = CURRENT.get();
        CURRENT.set(drafts);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static Optional<byte[]> of(Path file) {
        Map<Path, byte[]> drafts = CURRENT.get();
        try {
            return drafts.isEmpty() ? Optional.empty() : Optional.ofNullable(drafts.get(file.toRealPath()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}

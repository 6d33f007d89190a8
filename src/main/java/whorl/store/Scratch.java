package whorl.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hidden, empty file in which another is prepared. Making one clears away those that killed processes left. */
final class Scratch implements AutoCloseable {
    /** No copy takes this long, so an older file is not another process's work in hand. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    private static final Pattern NAME = Pattern.compile("\\..+\\.[0-9a-f-]{36}\\.part(-wal|-shm|-journal)?");
    private final Path file;

    Scratch(Path beside) throws IOException {
        Path folder = requireNonNullElse(beside.toAbsolutePath().getParent(), beside);
        Files.createDirectories(folder);
        long oldest = System.currentTimeMillis() - ABANDONED.toMillis();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(each -> NAME.matcher(each.getFileName().toString()).matches()
                            && each.toFile().lastModified() < oldest)
                    .forEach(Scratch::delete);
        }
        file = Files.createFile(folder.resolve("." + beside.getFileName() + "." + UUID.randomUUID() + ".part"));
    }

    Path file() {
        return file;
    }

    /** A file that will not go is no reason to fail. */
    static void delete(Path file) {
        if (file.toFile().exists() && !file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
    }

    @Override
    public void close() {
        Stream.of("", "-wal", "-shm", "-journal").forEach(suffix -> delete(Path.of(file + suffix)));
    }
}

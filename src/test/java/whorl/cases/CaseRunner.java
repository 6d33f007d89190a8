package whorl.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Runs one case after another, each in the same emptied folder. */
final class CaseRunner implements AutoCloseable {
    private static final Set<String> KEYS = Set.of("about", "steps", "days_old", "symlinks", "google");

    private final Path folder;
    private Worker worker;

    CaseRunner(Path scratch) throws IOException {
        folder = Files.createDirectory(scratch.toRealPath().resolve("case"));
        worker = start();
    }

    private Worker start() throws IOException {
        return new Worker(folder, folder.resolveSibling("worker.log"));
    }

    void run(Path source) throws IOException {
        Keys description = new Keys(JsonParser.parseString(Files.readString(source.resolve("case.json")))
                        .getAsJsonObject())
                .only(KEYS);
        assumeFalse(description.has("google"), "it needs a stand-in for Google");
        if (OS.WINDOWS.isCurrentOs()) {
            assumeFalse(Files.isDirectory(source.resolve("bin")), "Windows cannot run its POSIX scripts");
            assumeFalse(description.has("symlinks"), "Windows makes symbolic links only with special rights");
        }
        if (!worker.isAlive()) {
            worker = start();
        }
        MoreFiles.deleteDirectoryContents(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        copy(source);
        arrange(description);
        assertThat(description.objects("steps")).as("steps").isNotEmpty();
        for (Keys step : description.objects("steps")) {
            new Step(step, folder).run(worker);
        }
    }

    /** By content, so that the copy is new and writable whatever the source is. */
    private void copy(Path source) throws IOException {
        List<Path> paths;
        try (Stream<Path> all = Files.walk(source)) {
            paths = all.filter(path -> !path.equals(source.resolve("case.json")))
                    .toList();
        }
        for (Path path : paths) {
            Path copy = folder.resolve(source.relativize(path));
            if (Files.isDirectory(path)) {
                Files.createDirectories(copy);
                continue;
            }
            // Under its real name it would hide the case's own files from git.
            Files.write(
                    copy.endsWith("dot-gitignore") ? copy.resolveSibling(".gitignore") : copy,
                    Files.readAllBytes(path));
            if (copy.getParent().equals(folder.resolve("bin"))) {
                Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private void arrange(Keys description) throws IOException {
        for (Map.Entry<String, String> age : description.textsByName("days_old").entrySet()) {
            Duration ago = Duration.ofMinutes(Math.round(Double.parseDouble(age.getValue()) * 24 * 60));
            Files.setLastModifiedTime(
                    folder.resolve(age.getKey()), FileTime.from(Instant.now().minus(ago)));
        }
        for (Map.Entry<String, String> link :
                description.textsByName("symlinks").entrySet()) {
            Path path = folder.resolve(link.getKey());
            Files.createDirectories(path.getParent());
            Files.createSymbolicLink(path, Path.of(link.getValue()));
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}

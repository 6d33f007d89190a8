package whorl.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import whorl.artifact.BuildSet;
import whorl.io.FileAccess;

/** A build's SHA-256. For a folder, such as an .xcarchive, it covers the names and hashes of the files in it. */
final class BuildHash {
    private BuildHash() {}

    static String of(String file) {
        Path path = BuildSet.onDisk(file);
        try {
            return (Files.isDirectory(path) ? ofFolder(path.toRealPath()) : ofFile(path)).toString();
        } catch (IOException e) {
            throw FileAccess.failure(path, e);
        } catch (UncheckedIOException e) {
            throw FileAccess.failure(path, new IOException(e.getMessage(), e));
        }
    }

    private static HashCode ofFile(Path file) throws IOException {
        return MoreFiles.asByteSource(file).hash(Hashing.sha256());
    }

    private static HashCode ofFolder(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            all.filter(Files::isRegularFile)
                    .forEach(
                            file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
        }
        Hasher hasher = Hashing.sha256().newHasher();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            hasher.putString(file.getKey(), UTF_8)
                    .putBytes(ofFile(file.getValue()).asBytes());
        }
        return hasher.hash();
    }
}

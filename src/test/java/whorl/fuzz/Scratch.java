package whorl.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.testing.Facts;
import whorl.testing.TestZip;

/** A folder for the file that is being tried, and the ways in and out of archives. */
final class Scratch {
    private final Path file;

    Scratch(Path folder) {
        file = folder.resolve("input");
    }

    Path file() {
        return file;
    }

    /** Some file systems wait for the disk when a file is overwritten, but not when it is made anew. */
    private Path fresh() {
        try {
            Files.deleteIfExists(file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(byte[] content) {
        try {
            return Files.write(fresh(), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] bytes(UnaryOperator<Path> writer) {
        return FileAccess.read(writer.apply(file), 1 << 24);
    }

    Map<String, byte[]> entries(UnaryOperator<Path> writer) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(writer.apply(file).toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    /** The archive with one entry replaced or added, and every checksum of the archive itself right. */
    Path zip(Map<String, byte[]> entries, String name, byte[] content) {
        Map<String, byte[]> changed = new LinkedHashMap<>(entries);
        changed.put(name, content);
        TestZip zip = new TestZip();
        changed.forEach(zip::entry);
        return zip.writeTo(fresh());
    }

    static Document read(Path file) {
        return new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, Facts.CLOCK).read(file);
    }

    static boolean verifies(Path file) {
        try {
            return read(file).build() instanceof AndroidBuild build
                    && build.signing().verified();
        } catch (InputException e) {
            return false;
        }
    }
}

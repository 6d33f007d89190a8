import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Removes from a jar the native libraries of other systems and processors. */
public final class TrimJar {
    public static void main(String[] arguments) throws IOException {
        String name = System.getProperty("os.name");
        boolean mac = name.startsWith("Mac");
        boolean windows = name.startsWith("Windows");
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
            keepOnly(jar.getPath("org/sqlite/native"), (mac ? "Mac/" : windows ? "Windows/" : "Linux/") + processor);
            keepOnly(
                    jar.getPath("com/sun/jna"),
                    (mac ? "darwin-" : windows ? "win32-" : "linux-") + processor.replace('_', '-'));
            if (!mac) {
                Files.deleteIfExists(jar.getPath("osxkeychain.so"));
            }
        }
    }

    private static void keepOnly(Path folder, String own) throws IOException {
        List<Path> libraries;
        try (Stream<Path> files = Files.walk(folder)) {
            libraries = files.filter(file -> file.toString().matches(".*\\.(so|dll|dylib|jnilib|a)"))
                    .toList();
        }
        Path kept = folder.resolve(own);
        if (libraries.stream().noneMatch(library -> library.startsWith(kept))) {
            throw new IOException("the jar has no library for this system in " + kept);
        }
        for (Path library : libraries) {
            if (!library.startsWith(kept)) {
                Files.delete(library);
            }
        }
    }
}

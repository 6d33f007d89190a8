package whorl.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** The folder of Whorl's own jar, where libraries are unpacked once for all runs. */
public final class Installation {
    private Installation() {}

    private static Optional<File> jar() {
        return Optional.of(System.getProperty("java.class.path", ""))
                .filter(path -> path.endsWith("whorl.jar") && !path.contains(File.pathSeparator))
                .map(path -> new File(path).getAbsoluteFile());
    }

    /** Nothing when Whorl runs from loose classes, as in tests. */
    public static Optional<Path> folder() {
        return jar().map(jar -> jar.getParentFile().toPath());
    }

    /** A file beside the jar, unless it is left from an earlier jar. */
    public static Optional<Path> unpacked(String name) {
        return jar().flatMap(jar -> Optional.of(new File(jar.getParentFile(), name))
                        .filter(file -> file.isFile() && file.lastModified() >= jar.lastModified()))
                .map(File::toPath);
    }
}

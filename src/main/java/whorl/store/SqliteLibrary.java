package whorl.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import whorl.io.FileAccess;
import whorl.io.Installation;

/** SQLite's native library. Left to itself, the driver starts a process and copies the library to /tmp on every run. */
public final class SqliteLibrary {
    private static final String NAME = System.mapLibraryName("sqlitejdbc");

    private SqliteLibrary() {}

    /** Puts the library beside the jar. It is done again whenever the jar changes. */
    public static void unpack() {
        Installation.folder().ifPresent(folder -> {
            try (InputStream in = requireNonNull(SQLiteJDBCLoader.class.getResourceAsStream(
                    LibraryLoaderUtil.getNativeLibResourcePath() + "/" + NAME))) {
                FileAccess.write(folder.resolve(NAME), in.readAllBytes());
            } catch (IOException e) {
                throw FileAccess.failure(folder, e);
            }
        });
    }

    static void useUnpacked() {
        Installation.unpacked(NAME).ifPresent(library -> {
            System.setProperty("org.sqlite.lib.path", String.valueOf(library.getParent()));
            System.setProperty("org.sqlite.lib.name", NAME);
        });
    }
}

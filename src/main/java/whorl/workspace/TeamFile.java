package whorl.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The export that this computer's window merges with. */
public final class TeamFile {
    private static final String LINK = "team.file";

    private TeamFile() {}

    public static Optional<Path> linked(Workspace workspace) {
        return workspace.local().get(LINK).map(Path::of);
    }

    /** Null ends the link. A file that is no export is refused. */
    public static void link(Workspace workspace, @Nullable Path file) {
        if (file != null) {
            new SharedFile(file, workspace.clock()).read();
        }
        workspace.local().set(LINK, file == null ? null : file.toAbsolutePath().toString());
    }
}

package whorl.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the window asks of the system around it. */
public interface Desktop {
    List<Path> chooseFiles(String title);

    Optional<Path> chooseFolder(String title);

    Optional<Path> chooseTarget(String title, String name);

    /** Opens the system's browser. */
    void browse(String address);

    /** Whether the system is set to a dark look. It may take a moment. */
    boolean prefersDark();

    Map<String, String> environment();

    Path userHome();
}

package whorl.ui.state.internal;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import whorl.ui.kit.Tasks;
import whorl.workspace.RecentFolders;

/** The recent project folders, as a list that screens observe. */
public final class LiveFolders {
    private final RecentFolders stored;
    private final Tasks tasks;
    private final ReadOnlyObjectWrapper<List<Path>> recent = new ReadOnlyObjectWrapper<>(List.of());

    public LiveFolders(RecentFolders stored, Tasks tasks) {
        this.stored = stored;
        this.tasks = tasks;
        tasks.compute(stored::all, recent::set);
    }

    public ReadOnlyObjectProperty<List<Path>> recent() {
        return recent.getReadOnlyProperty();
    }

    public void remember(Path folder) {
        tasks.compute(() -> stored.add(folder), recent::set);
    }
}

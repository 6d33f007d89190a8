package whorl.workspace.internal.fix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import whorl.io.internal.ProjectSettings;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** The files of the projects being fixed, with the edits made so far. Nothing is written here. */
public final class ProjectFiles {
    private final List<ProjectTree> trees;
    private final Map<Path, FileChange> read = new HashMap<>();
    private final Map<Path, FileChange> changed = new LinkedHashMap<>();

    public ProjectFiles(List<Path> folders) {
        trees = folders.stream().map(ProjectTree::of).toList();
    }

    List<Path> named(String regex) {
        Predicate<String> fits = Pattern.compile(regex).asMatchPredicate();
        return trees.stream()
                .flatMap(tree -> tree.under(tree.root()).stream()
                        .filter(file -> fits.test(ProjectTree.name(file)))
                        .map(file -> Path.of(tree.shown(file))))
                .toList();
    }
    /** Empty for a file that cannot be read. */
    String text(Path file) {
        try {
            return current(file).text();
        } catch (InputException e) {
            return "";
        }
    }

    List<MatchResult> find(Path file, String regex) {
        return Pattern.compile(regex).matcher(text(file)).results().toList();
    }

    private FileChange current(Path file) {
        Path real = FileChange.realPath(file);
        return changed.containsKey(real) ? changed.get(real) : read.computeIfAbsent(real, key -> FileChange.read(file));
    }
    /** What the changed files would hold after one more edit, by their real paths. */
    public Map<Path, byte[]> draftsWith(Edit edit) {
        Path real = FileChange.realPath(edit.file());
        if (trees.stream().noneMatch(tree -> real.startsWith(repositoryOf(tree)))) {
            throw new InputException(edit.file() + ": lies outside the project's folder");
        }
        Map<Path, byte[]> drafts = new HashMap<>();
        changed.forEach((path, change) -> drafts.put(path, change.bytes()));
        drafts.put(real, current(edit.file()).with(edit).bytes());
        return drafts;
    }
    /** The settings may name a site or a file of variables beside the app. */
    private static Path repositoryOf(ProjectTree tree) {
        for (Path folder = tree.root(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return ProjectSettings.find(tree.root())
                .map(settings -> FileChange.realPath(settings.folder().toAbsolutePath()))
                .orElse(tree.root());
    }

    public void keep(Edit edit) {
        changed.put(FileChange.realPath(edit.file()), current(edit.file()).with(edit));
    }

    public List<FileChange> changes() {
        return List.copyOf(changed.values());
    }
}

package whorl.source.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** Finds the project around a module, a native folder or a workspace's app, no higher than the repository's root. */
final class EnclosingProject {
    private static final int MOST_LEVELS = 6;
    private static final String[] SETTINGS = {"settings.gradle", "settings.gradle.kts"};
    private static final String[] PACKAGE = {"pubspec.yaml", "package.json"};
    private static final Pattern WORKSPACE = Pattern.compile("(?m)\"workspaces\"\\s*+:|^workspace:");
    private static final Pattern PATH_PACKAGE =
            Pattern.compile("(?:path: *+[\"']?|\"(?:file|link):)((?:\\.\\./){1,6}+)");

    private EnclosingProject() {}

    /** The folder itself if nothing around it takes part in its build. */
    static Path of(Path named) {
        Path folder = ProjectTree.name(named).endsWith(".xcodeproj") ? ProjectTree.parent(named) : named;
        boolean xcode = holdsXcodeProject(folder);
        if (has(folder, "build.gradle", "build.gradle.kts") && !has(folder, SETTINGS)) {
            folder = above(folder, MOST_LEVELS, each -> has(each, SETTINGS));
        } else if (xcode && !has(folder, SETTINGS)) {
            folder = above(folder, 1, each -> has(each, SETTINGS));
        }
        // Capacitor keeps its Xcode project one folder further down.
        boolean nativeFolder = xcode || has(folder, SETTINGS) || holdsXcodeProject(folder.resolve("App"));
        if (nativeFolder && !has(folder, PACKAGE)) {
            Path inner = folder;
            folder = above(
                    folder,
                    2,
                    each -> has(each, PACKAGE)
                            && (inner.startsWith(each.resolve("android")) || inner.startsWith(each.resolve("ios"))));
        }
        if (!has(folder, PACKAGE)) {
            return folder;
        }
        Path workspace = above(folder, MOST_LEVELS, EnclosingProject::isWorkspace);
        return workspace.equals(folder) ? withPathPackages(folder) : workspace;
    }

    private static boolean isWorkspace(Path folder) {
        return has(folder, "pnpm-workspace.yaml", "melos.yaml", "nx.json", "lerna.json")
                || WORKSPACE.matcher(packageText(folder)).find();
    }

    private static Path withPathPackages(Path app) {
        int levels = PATH_PACKAGE
                .matcher(packageText(app))
                .results()
                .mapToInt(path -> path.group(1).length() / "../".length())
                .max()
                .orElse(0);
        Path top = above(app, levels, each -> each.getNameCount() == app.getNameCount() - levels);
        // Without a repository, the folder above may hold all of a person's projects.
        return has(above(app, MOST_LEVELS, each -> has(each, ".git")), ".git") ? top : app;
    }

    /** The nearest folder above that passes, or else the start. */
    private static Path above(Path start, int levels, Predicate<Path> test) {
        Path folder = start;
        for (int up = 0; up < levels && !has(folder, ".git"); up++) {
            folder = ProjectTree.parent(folder);
            if (test.test(folder)) {
                return folder;
            }
        }
        return start;
    }

    private static boolean has(Path folder, String... names) {
        return Stream.of(names).map(folder::resolve).anyMatch(Files::exists);
    }

    private static boolean holdsXcodeProject(Path folder) {
        String[] projects = folder.toFile().list((parent, name) -> name.endsWith(".xcodeproj"));
        return projects != null && projects.length > 0;
    }

    private static String packageText(Path folder) {
        try {
            return Stream.of(PACKAGE)
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .map(file -> new String(FileAccess.read(file, ProjectTree.LARGEST_FILE), UTF_8))
                    .collect(joining("\n"));
        } catch (InputException e) {
            return "";
        }
    }
}

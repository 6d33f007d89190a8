package whorl.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.source.files.ProjectTree;

/** Tells a library's example apps from the apps that a folder ships. */
final class Examples {
    private static final Pattern FOLDER = Pattern.compile("(?i)(example|sample)s?([-_]?apps?)?");
    private static final Pattern SHOWCASE =
            Pattern.compile("(?i)demo|gallery|playground|showcase|storybook|widgetbook");
    private static final Pattern LIBRARY =
            Pattern.compile("package\\.json|pubspec\\.yaml|Package\\.swift|.*\\.podspec|settings\\.gradle(\\.kts)?");

    private Examples() {}

    /** The folder of examples that holds this path. One that the person named is no example. */
    static Optional<Path> around(ProjectTree tree, Path path) {
        return Stream.iterate(
                        path,
                        each -> each.startsWith(tree.chosen()) && !each.equals(tree.chosen()),
                        ProjectTree::parent)
                .filter(folder -> isExample(tree, folder))
                .findFirst();
    }

    private static boolean isExample(ProjectTree tree, Path folder) {
        String name = ProjectTree.name(folder);
        Path parent = ProjectTree.parent(folder);
        // At the top of a project, a gallery or a demo may be the product.
        boolean showcase = SHOWCASE.matcher(name).matches()
                && !parent.equals(tree.chosen())
                && tree.first(parent, "pubspec.yaml", "package.json").isPresent();
        return name.equalsIgnoreCase("example")
                || showcase
                || (FOLDER.matcher(name).matches() && isLibrary(tree, parent));
    }

    private static boolean isLibrary(ProjectTree tree, Path folder) {
        return tree.under(folder).stream()
                .anyMatch(file -> folder.equals(file.getParent())
                        && LIBRARY.matcher(ProjectTree.name(file)).matches());
    }
}

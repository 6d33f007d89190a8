package whorl.source.internal.packages;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import whorl.io.Json;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** The folder of each npm or pub package in the repository, by its name. One whose file cannot be read is left out. */
record LocalPackages(Map<String, Path> folders) {
    static LocalPackages of(ProjectTree tree, boolean dart) {
        Map<String, Path> folders = new HashMap<>();
        for (Path file : tree.named(dart ? "pubspec.yaml" : "package.json")) {
            try {
                String text = tree.text(file);
                String name = dart
                        ? Yaml.parse(text).get("name").text()
                        : Json.parse(text).get("name").optionalText();
                if (name != null) {
                    folders.putIfAbsent(name, ProjectTree.parent(file));
                }
            } catch (InputException e) {
                // A template, as a rule. If the app needed it, its build would fail.
            }
        }
        return new LocalPackages(folders);
    }
}

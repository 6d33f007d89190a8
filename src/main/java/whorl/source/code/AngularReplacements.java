package whorl.source.code;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** The files that an app's angular.json swaps in for a production build, by those that they replace. */
record AngularReplacements(Map<Path, Path> files) {
    static AngularReplacements of(ProjectTree tree, Path app) {
        return tree.once(AngularReplacements.class, app, () -> {
            Map<Path, Path> files = new HashMap<>();
            try {
                Path file = app.resolve("angular.json");
                if (tree.has(file)) {
                    JsonNode projects = tree.parse(file, text -> Json.parse(JsonComments.blank(text)))
                            .get("projects");
                    projects.names().forEach(name -> read(projects.get(name), app, files));
                }
            } catch (InputException e) {
                files.clear(); // Angular cannot build with such a file either
            }
            return new AngularReplacements(files);
        });
    }

    private static void read(JsonNode project, Path app, Map<Path, Path> files) {
        JsonNode build =
                project.get(project.has("targets") ? "targets" : "architect").get("build");
        JsonNode configurations = build.get("configurations");
        String name = configurations.has("production")
                ? "production"
                : build.get("defaultConfiguration").optionalText();
        JsonNode options = name != null && configurations.get(name).has("fileReplacements")
                ? configurations.get(name)
                : build.get("options");
        for (JsonNode pair : options.get("fileReplacements").items()) {
            path(app, pair, "replace", "src")
                    .ifPresent(old ->
                            path(app, pair, "with", "replaceWith").ifPresent(other -> files.putIfAbsent(old, other)));
        }
    }

    private static Optional<Path> path(Path app, JsonNode pair, String key, String olderKey) {
        return Optional.ofNullable(pair.get(pair.has(key) ? key : olderKey).optionalText())
                .flatMap(path -> ProjectTree.resolve(app, path));
    }

    Path builtFor(Path file) {
        return files.getOrDefault(file, file);
    }
}

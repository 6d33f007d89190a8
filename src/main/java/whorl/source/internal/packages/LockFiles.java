package whorl.source.internal.packages;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** The lock files of pub, npm, pnpm and Yarn. In a workspace they lie above the app. */
record LockFiles(ProjectTree tree, Path app) {
    private static final String[] OF_NODE = {"package-lock.json", "pnpm-lock.yaml", "yarn.lock"};

    /** Nothing where no lock file that can be read has the package: the range then speaks for it. */
    Optional<Version> version(String name, boolean dart, String range) {
        String[] files = dart ? new String[] {"pubspec.lock"} : OF_NODE;
        Path file = tree.above(app, files)
                .flatMap(folder -> tree.first(folder, files))
                .orElse(null);
        if (file == null || !tree.textOrEmpty(file).contains(name)) {
            return Optional.empty();
        }
        String place = ProjectTree.parent(file).relativize(app).toString().replace(File.separatorChar, '/');
        try {
            return Version.lowestOf(
                    switch (ProjectTree.name(file)) {
                        case "pubspec.lock" ->
                            yaml(file).get("packages").get(name).get("version").text();
                        case "package-lock.json" -> ofNpm(Json.parse(tree.text(file)), place, name);
                        case "pnpm-lock.yaml" -> ofPnpm(yaml(file), place, name);
                        default -> ofYarn(tree.text(file), name, range);
                    });
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Whether a readable pubspec.lock says that the app itself asked for the package. */
    boolean isDirect(String name) {
        return tree.above(app, "pubspec.lock")
                .map(folder ->
                        yaml(folder.resolve("pubspec.lock")).get("packages").get(name))
                .filter(entry -> entry.get("dependency").text().startsWith("direct"))
                .isPresent();
    }

    private Yaml yaml(Path file) {
        return tree.once(Yaml.class, file, () -> Yaml.parse(tree.text(file)));
    }

    private static String ofNpm(JsonNode lock, String place, String name) {
        JsonNode packages = lock.get("packages");
        return Stream.of(
                        packages.get(place + "/node_modules/" + name),
                        packages.get("node_modules/" + name),
                        lock.get("dependencies").get(name))
                .flatMap(entry -> Stream.ofNullable(entry.get("version").optionalText()))
                .findFirst()
                .orElse("");
    }

    private static String ofPnpm(Yaml lock, String place, String name) {
        Yaml importer = lock.get("importers").names().isEmpty()
                ? lock
                : lock.get("importers").get(place.isEmpty() ? "." : place);
        Yaml entry = importer.get("dependencies").get(name);
        return entry.text() + entry.get("version").text();
    }

    /** Yarn 1 writes a form of its own, for which there is no library. Later versions keep its first two lines. */
    private static String ofYarn(String lock, String name, String range) {
        Set<String> keys = Set.of(name + "@" + range, name + "@npm:" + range);
        return lock.lines()
                .dropWhile(line ->
                        Stream.of(line.replaceAll("\"|:$", "").split(", ")).noneMatch(keys::contains))
                .skip(1)
                .limit(1)
                .map(line -> line.replaceAll("version|[\":]", ""))
                .findFirst()
                .orElse("");
    }
}

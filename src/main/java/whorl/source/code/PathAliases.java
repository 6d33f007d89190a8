package whorl.source.code;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;
import whorl.source.script.Interpreter;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.ScriptScope;
import whorl.source.script.Table;
import whorl.source.script.Value;

/** The {@code paths} and {@code baseUrl} of an app's tsconfig.json or jsconfig.json, and of the files that it extends. */
record PathAliases(Map<String, List<Path>> paths) {
    private static final int MOST_FILES = 5;

    static PathAliases of(ProjectTree tree, Path app) {
        return tree.once(PathAliases.class, app, () -> {
            Map<String, List<Path>> paths = new LinkedHashMap<>();
            Path file = tree.first(app, "tsconfig.json", "jsconfig.json").orElse(null);
            for (int read = 0; file != null && read < MOST_FILES; read++) {
                file = read(tree, file, paths);
            }
            return new PathAliases(paths);
        });
    }

    /** Returns the file that it extends. */
    private static @Nullable Path read(ProjectTree tree, Path file, Map<String, List<Path>> paths) {
        Value config;
        try {
            config = new Interpreter(new JavaScriptConfig(tree, file, Value.Unknown::new))
                    .expressionAt(
                            Lexer.lenient(tree.text(file), Language.JAVASCRIPT),
                            0,
                            new ScriptScope(tree.shown(file), Language.JAVASCRIPT, null));
        } catch (InputException e) {
            return null; // its aliases are then only guessed
        }
        Path folder = ProjectTree.parent(file);
        Value options = config.member("compilerOptions");
        Optional<Path> base = options.member("baseUrl").asText().flatMap(url -> ProjectTree.resolve(folder, url));
        if (options.member("paths") instanceof Table table) {
            table.members()
                    .forEach((alias, places) -> paths.putIfAbsent(
                            alias,
                            places.asList().stream()
                                    .flatMap(place -> place.asText().stream())
                                    .flatMap(place ->
                                            ProjectTree.resolve(base.orElse(folder), place.replace("*", "")).stream())
                                    .toList()));
        }
        base.ifPresent(root -> paths.putIfAbsent("*", List.of(root)));
        return config.member("extends")
                .asText()
                .flatMap(path -> ProjectTree.resolve(folder, path.endsWith(".json") ? path : path + ".json"))
                .filter(tree::has)
                .orElse(null);
    }

    /** The longest alias first. */
    Stream<Path> resolve(String module) {
        return paths.entrySet().stream()
                .filter(alias -> alias.getKey().endsWith("*")
                        ? module.startsWith(prefix(alias.getKey()))
                        : module.equals(alias.getKey()))
                .sorted(Comparator.comparing(alias -> -alias.getKey().length()))
                .flatMap(alias -> alias.getValue().stream()
                        .flatMap(place ->
                                ProjectTree.resolve(
                                        place,
                                        "./"
                                                + module.substring(
                                                        prefix(alias.getKey()).length()))
                                        .stream()));
    }

    private static String prefix(String alias) {
        return alias.replace("*", "");
    }

    /** The folders outside the app that its aliases lead to. */
    List<Path> foldersBeside(Path app) {
        return paths.values().stream()
                .flatMap(List::stream)
                .map(place -> Language.of(ProjectTree.name(place)).isPresent() ? ProjectTree.parent(place) : place)
                .filter(folder -> !app.startsWith(folder) && !folder.startsWith(app))
                .toList();
    }
}

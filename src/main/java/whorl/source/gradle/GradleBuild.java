package whorl.source.gradle;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.source.code.AppRoot;
import whorl.source.code.CodeIndex;
import whorl.source.code.Constants;
import whorl.source.code.Target;
import whorl.source.files.Computer;
import whorl.source.files.EnvFiles;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.script.Lexer;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** One Gradle build: the folder with the settings script, and what all its modules share. */
final class GradleBuild {
    private static final Pattern BUILD_LOGIC = Pattern.compile(
            "(?i)(buildSrc|build[-_]?(logic|plugins?|conventions?)|(gradle[-_/]?|convention[-_]?)?plugins)/.*src/main/.*\\.(kt|kts|groovy|gradle|java)");
    private static final Pattern CONDITION = Pattern.compile("\\b(if|when)\\s*+[({]|issingGoogleServicesStrategy");
    private static final Pattern DEPENDENCY = Pattern.compile(
            "(?m)^[ \\t]*+(?:\\w*?(?:mplementation|api|Api))[ (]++(?:project\\s*+\\((?:path\\s*+[:=]\\s*+)?[\"']([\\w:.-]++)|projects\\.([\\w.]++))");

    private static final Pattern DECLARED =
            Pattern.compile("(?m)^[ \\t]*+(?:implementation|api)\\b[ (]*+(?:libs\\.([\\w.]++))?.*");

    private final CodeIndex index;
    private final Path folder;
    private final Table properties = new Table();
    private final VersionCatalog catalog;
    private final List<Path> logic;
    private final SkippedWrites logicWrites = new SkippedWrites();
    private final Map<String, Path> modules = new HashMap<>();
    private final Map<Path, List<Token>> scripts = new HashMap<>();
    private final Constants constants;

    GradleBuild(CodeIndex index, Path folder, Computer computer) {
        this.index = index;
        this.folder = folder;
        ProjectTree tree = index.tree();
        tree.first(folder, "gradle.properties")
                .ifPresent(
                        file -> properties.putAll(KeyValueFile.properties(tree.textOrEmpty(file), tree.shown(file))));
        properties.putAll(computer.gradleProperties());
        Path toml = folder.resolve("gradle/libs.versions.toml");
        catalog = new VersionCatalog(tree.textOrEmpty(toml), tree.shown(toml));
        logic = tree.under(folder).stream()
                .filter(file -> BUILD_LOGIC.matcher(pathOf(file)).matches())
                .toList();
        logic.stream()
                .filter(file -> !ProjectTree.name(file).contains(".gradle"))
                .forEach(file -> logicWrites.scan(index.tokens(file), tree.at(file, 0)));
        tree.under(folder).stream()
                .filter(GradleBuild::isBuildScript)
                .forEach(script ->
                        modules.put(moduleKey(pathOf(ProjectTree.parent(script))), ProjectTree.parent(script)));
        constants = new Constants(
                index,
                new Target(
                        new AppRoot(folder, Framework.NATIVE, "", Set.of(), new EnvFiles(tree, folder)),
                        Platform.ANDROID,
                        "",
                        false,
                        List.of(),
                        Set.copyOf(logic)::contains,
                        new Target.Settings() {}));
    }

    static boolean isBuildScript(Path file) {
        return ProjectTree.name(file).equals("build.gradle")
                || ProjectTree.name(file).equals("build.gradle.kts");
    }

    private String pathOf(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** The same for a folder, its Gradle path and its type-safe accessor. */
    private static String moduleKey(String name) {
        return Texts.lower(name).replaceAll("[^a-z0-9]", "");
    }

    ProjectTree tree() {
        return index.tree();
    }

    Path folder() {
        return folder;
    }

    Table properties() {
        return properties;
    }

    VersionCatalog catalog() {
        return catalog;
    }

    /** What the build's own plugins may set. */
    SkippedWrites logicWrites() {
        return logicWrites;
    }

    boolean logicMentions(String text) {
        return logic.stream().anyMatch(file -> tree().textOrEmpty(file).contains(text));
    }

    Optional<Path> scriptOf(Path module) {
        return tree().first(module, "build.gradle", "build.gradle.kts");
    }

    /** A plugin that the build defines as a script of that name. */
    Optional<Path> pluginScript(String id) {
        return logic.stream()
                .filter(file -> ProjectTree.name(file).equals(id + ".gradle")
                        || ProjectTree.name(file).equals(id + ".gradle.kts"))
                .findFirst();
    }

    /** Whether a plugin that the build defines as a class applies another, under no condition. */
    boolean pluginApplies(String id, String other) {
        Pattern declared = Pattern.compile("\\bid\\s*+=\\s*+[\"']" + Pattern.quote(id)
                + "[\"']\\s*+implementationClass\\s*+=\\s*+[\"'](?:\\w++\\.)*+(\\w++)");
        Pattern applied = Pattern.compile("(?m)^[ \\t]*+(?:\\w++\\.)*+apply[ (]++(?:plugin\\s*+[=:]\\s*+)?[\"']"
                + Pattern.quote(other) + "[\"']");
        return modules.values().stream()
                .flatMap(module -> scriptOf(module).stream())
                .flatMap(script -> declared.matcher(tree().textOrEmpty(script)).results())
                .flatMap(found ->
                        logic.stream().filter(file -> ProjectTree.name(file).startsWith(found.group(1) + ".")))
                .map(tree()::textOrEmpty)
                .anyMatch(text ->
                        applied.matcher(text).find() && !CONDITION.matcher(text).find());
    }

    List<Token> tokens(Path script) {
        return scripts.computeIfAbsent(
                script, file -> tree().parse(file, text -> Lexer.strict(text, CodeIndex.language(file))));
    }

    /** A constant of buildSrc. */
    Optional<Value> constant(List<String> names, Location at) {
        return logic.isEmpty()
                ? Optional.empty()
                : Optional.of(constants.resolve(names, logic.get(0), at))
                        .filter(value -> value.doubt().isEmpty());
    }

    /** Whether one of the modules declares a Maven artifact, by its coordinates or through the version catalog. */
    boolean dependsOn(List<Path> some, String artifact) {
        String name = artifact.substring(artifact.indexOf(':') + 1);
        return artifact.contains(":")
                && some.stream()
                        .flatMap(module -> scriptOf(module).stream())
                        .flatMap(script ->
                                DECLARED.matcher(tree().textOrEmpty(script)).results())
                        .anyMatch(line -> line.group().matches("(?i).*\\b" + Pattern.quote(name) + "\\b(?!-).*")
                                || (line.group(1) != null && catalog.names(line.group(1), artifact)));
    }

    /** The module first, then those of the build that it depends on. */
    List<Path> withDependencies(Path module) {
        List<Path> found = new ArrayList<>(List.of(module));
        for (int i = 0; i < found.size(); i++) {
            Matcher named = DEPENDENCY.matcher(
                    scriptOf(found.get(i)).map(tree()::textOrEmpty).orElse(""));
            while (named.find()) {
                Path other = modules.get(moduleKey(requireNonNullElse(named.group(1), named.group(2))));
                if (other != null && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }
}

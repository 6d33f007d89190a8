package whorl.source.gradle;

import static java.util.Objects.requireNonNullElse;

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
    private static final Pattern DEPENDENCY = Pattern.compile(
            "\\b(\\w*?)(?:[iI]mplementation|[aA]pi|[rR]untimeOnly)\"?[ (]\\s?(?:project\\((?:path[:=])?\"([\\w:.-]++)|projects\\.([\\w.]++))");

    private static final Pattern DECLARED =
            Pattern.compile("(?m)^[ \\t]*+(?:implementation|api)\\b[ (]*+(?:libs\\.([\\w.]++))?.*");

    private final CodeIndex index;
    private final Path folder;
    private final Table properties = new Table();
    private final VersionCatalog catalog;
    private final BuildLogic logic;
    private final SettingsScript settings;
    private final Map<String, Path> modules = new HashMap<>();
    private final Map<Path, List<Token>> scripts = new HashMap<>();
    private final Map<Path, String> code = new HashMap<>();
    private final Map<Path, String> scriptTexts = new HashMap<>();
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
        settings = SettingsScript.of(index, folder);
        logic = new BuildLogic(index, folder, settings.pluginBuilds(), catalog);
        tree.under(folder).stream()
                .filter(GradleBuild::isBuildScript)
                .forEach(script ->
                        modules.put(moduleKey(pathOf(ProjectTree.parent(script))), ProjectTree.parent(script)));
        settings.moved().forEach((name, path) -> modules.put(moduleKey(name), path));
        constants = new Constants(
                index,
                new Target(
                        new AppRoot(folder, Framework.NATIVE, "", Set.of(), new EnvFiles(tree, folder)),
                        Platform.ANDROID,
                        "",
                        false,
                        List.of(),
                        Set.copyOf(logic.files())::contains,
                        new Target.Settings() {}));
    }

    static boolean isBuildScript(Path file) {
        return ProjectTree.name(file).equals("build.gradle")
                || ProjectTree.name(file).equals("build.gradle.kts");
    }

    private String pathOf(Path file) {
        return BuildLogic.slashed(folder, file);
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

    /** The build's own plugins. */
    BuildLogic logic() {
        return logic;
    }

    /** A module's name in the build, such as :apps:phone. */
    String gradlePath(Path module) {
        return settings.moved().entrySet().stream()
                .filter(entry -> entry.getValue().equals(module))
                .map(entry -> ":" + entry.getKey().replaceFirst("^:", ""))
                .findFirst()
                .orElse(":" + pathOf(module).replace('/', ':'));
    }

    private String code(Path module) {
        return code.computeIfAbsent(
                module,
                key -> scriptOf(module).map(index::tokens).map(ScriptText::of).orElse(""));
    }

    /** The code of every script in the build's folder. */
    Map<Path, String> scriptTexts() {
        if (scriptTexts.isEmpty()) {
            tree().under(folder).stream()
                    .filter(file -> ProjectTree.name(file).endsWith(".gradle")
                            || ProjectTree.name(file).endsWith(".gradle.kts"))
                    .forEach(file -> scriptTexts.put(file, ScriptText.of(index.tokens(file))));
        }
        return scriptTexts;
    }

    Optional<Path> scriptOf(Path module) {
        return tree().first(module, "build.gradle", "build.gradle.kts");
    }

    List<Token> tokens(Path script) {
        return scripts.computeIfAbsent(
                script, file -> tree().parse(file, text -> Lexer.strict(text, CodeIndex.language(file))));
    }

    /** A constant of buildSrc. */
    Optional<Value> constant(List<String> names, Location at) {
        return logic.files().isEmpty()
                ? Optional.empty()
                : Optional.of(constants.resolve(names, logic.files().get(0), at))
                        .filter(value -> value.doubt().isEmpty());
    }

    /** Whether one of the modules declares a Maven artifact, by its coordinates or through the version catalog. */
    boolean dependsOn(List<Path> some, String artifact) {
        String name = artifact.substring(artifact.indexOf(':') + 1);
        return artifact.contains(":")
                && some.stream()
                        .flatMap(module -> DECLARED.matcher(code(module)).results())
                        .anyMatch(line -> line.group().matches("(?i).*\\b" + Pattern.quote(name) + "\\b(?!-).*")
                                || (line.group(1) != null && catalog.names(line.group(1), artifact)));
    }

    /** The module first, then those of the build that it depends on in a variant with these source sets. */
    List<Path> withDependencies(Path module, List<String> sourceSets) {
        List<Path> found = new ArrayList<>(List.of(module));
        for (int i = 0; i < found.size(); i++) {
            Matcher named = DEPENDENCY.matcher(code(found.get(i)));
            while (named.find()) {
                Path other = modules.get(moduleKey(requireNonNullElse(named.group(2), named.group(3))));
                String set = named.group(1);
                boolean built = set.isEmpty() || set.endsWith("Main") || sourceSets.contains(set);
                if (built && other != null && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }
}

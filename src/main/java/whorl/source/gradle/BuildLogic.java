package whorl.source.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.source.code.CodeIndex;
import whorl.source.files.ProjectTree;
import whorl.source.script.Token;

/** The plugins that a build defines for itself, in buildSrc or an included build. */
final class BuildLogic {
    private static final Pattern SOURCE = Pattern.compile(
            "(?i)(buildSrc|build[-_]?(logic|plugins?|conventions?)|(gradle[-_/]?|convention[-_]?)?plugins)/.*src/main/.*\\.(kt|kts|groovy|gradle|java)");
    private static final Pattern REGISTERED = Pattern.compile(
            "\\bid=\\s?(?:\"([^\"]++)\"|libs\\.([\\w.]+?)(?:\\.asProvider\\(\\))?\\.get\\(\\)\\.pluginId)[\\s;]*+implementationClass=\\s?\"([\\w.]++)");

    /** The apply function of a plugin that is written as a class. */
    record PluginClass(Path file, String parameter, Token body) {}

    private final CodeIndex index;
    private final List<Path> files;
    private final Map<String, Boolean> mentioned = new HashMap<>();
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, Optional<PluginClass>> found = new HashMap<>();

    /** {@code included} are the folders of the builds that the settings script includes for their plugins. */
    BuildLogic(CodeIndex index, Path folder, List<Path> included, VersionCatalog catalog) {
        this.index = index;
        ProjectTree tree = index.tree();
        files = Stream.concat(
                        tree.under(folder).stream()
                                .filter(file ->
                                        SOURCE.matcher(slashed(folder, file)).matches()),
                        included.stream()
                                .flatMap(build -> tree.under(build).stream()
                                        .filter(file -> SOURCE.matcher("buildSrc/" + slashed(build, file))
                                                .matches())))
                .distinct()
                .toList();
        files.stream()
                .flatMap(file -> tree.above(ProjectTree.parent(file), "build.gradle", "build.gradle.kts").stream())
                .distinct()
                .flatMap(module -> tree.first(module, "build.gradle", "build.gradle.kts").stream())
                .forEach(script -> REGISTERED
                        .matcher(ScriptText.of(index.tokens(script)))
                        .results()
                        .forEach(plugin -> {
                            String id = plugin.group(1) != null
                                    ? plugin.group(1)
                                    : catalog.value(List.of(plugin.group(2)), tree.at(script, 1))
                                            .asText()
                                            .orElse("");
                            classes.put(id, plugin.group(3).replaceFirst(".*\\.", ""));
                        }));
    }

    static String slashed(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    List<Path> files() {
        return files;
    }

    boolean mentions(String text) {
        return mentioned.computeIfAbsent(
                text,
                key -> files.stream()
                        .anyMatch(file -> ScriptText.of(index.tokens(file)).contains(text)));
    }

    /** What the code may set, apart from some blocks that were followed. */
    SkippedWrites writesOutside(Set<Token> followed) {
        SkippedWrites writes = new SkippedWrites();
        files.stream()
                .filter(file -> !ProjectTree.name(file).contains(".gradle"))
                .forEach(file -> writes.scan(
                        index.tokens(file), index.tree().at(file, 0), followed, SkippedWrites.Phase.SCRIPT));
        return writes;
    }

    /** A plugin that the build defines as a script of that name, after its package if it has one. */
    Optional<Path> pluginScript(String id) {
        return files.stream()
                .filter(file -> ProjectTree.name(file).matches(".*\\.gradle(\\.kts)?"))
                .filter(file -> {
                    String name = ProjectTree.name(file).replaceFirst("\\.gradle(\\.kts)?$", "");
                    String inPackage =
                            index.tree().relative(file.resolveSibling(name)).replaceFirst(".*src/main/\\w+/", "");
                    return name.equals(id) || inPackage.replace('/', '.').equals(id);
                })
                .findFirst();
    }

    Optional<PluginClass> pluginClass(String id) {
        return Optional.ofNullable(classes.get(id))
                .flatMap(name -> found.computeIfAbsent(
                        name,
                        key -> files.stream()
                                .flatMap(file -> applyFunction(file, name).stream())
                                .findFirst()));
    }

    private Optional<PluginClass> applyFunction(Path file, String name) {
        List<Token> tokens = index.tokens(file);
        List<Token> members = IntStream.range(0, tokens.size())
                .dropWhile(i ->
                        !(tokens.get(i).is("class") && Token.at(tokens, i + 1).is(name)))
                .mapToObj(tokens::get)
                .filter(token -> token.is("{"))
                .findFirst()
                .map(Token::inner)
                .orElse(List.of());
        for (int i = 0; i < members.size(); i++) {
            List<Token> parameter = Token.at(members, i + 1).inner();
            if (members.get(i).is("apply")
                    && !parameter.isEmpty()
                    && Token.at(members, i + 2).is("{")) {
                // Kotlin names the parameter before its type, Java and Groovy after it.
                Token word = parameter.get(Token.at(parameter, 1).is(":") ? 0 : parameter.size() - 1);
                return Optional.of(new PluginClass(file, word.text(), members.get(i + 2)));
            }
        }
        return Optional.empty();
    }
}

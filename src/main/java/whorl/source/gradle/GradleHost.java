package whorl.source.gradle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.script.Host;
import whorl.source.script.Invocation;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** What a Gradle script can reach apart from its project: files, the environment, the version catalog and buildSrc. */
final class GradleHost implements Host {
    private static final Set<String> FILE_WRAPPERS =
            Set.of("FileInputStream", "FileReader", "InputStreamReader", "BufferedReader", "newInputStream");
    private static final Set<String> SAME_FILE = Set.of(
            "inputStream",
            "reader",
            "bufferedReader",
            "newDataInputStream",
            "newInputStream",
            "newReader",
            "asFile",
            "absoluteFile",
            "getAbsoluteFile",
            "canonicalFile",
            "toPath");

    private final GradleBuild build;
    private final ProjectTree tree;
    private final Path module;
    private final Function<Location, Value> env;
    private SkippedWrites skipped = new SkippedWrites();

    /** {@code env} gives react-native-config's variables. */
    GradleHost(GradleBuild build, Path module, Function<Location, Value> env) {
        this.build = build;
        this.tree = build.tree();
        this.module = module;
        this.env = env;
    }

    /** From now on, unfollowed code counts among these writes. */
    void reportTo(SkippedWrites writes) {
        skipped = writes;
    }

    SkippedWrites skippedWrites() {
        return skipped;
    }

    @Override
    public void skipped(List<Token> tokens, Location at) {
        skipped.scan(tokens, at);
    }

    @Override
    public @Nullable Value path(List<String> names, Location at) {
        String first = names.get(0);
        Optional<String> plugin = AppliedPlugins.idOf(names.get(names.size() - 1));
        if (plugin.isPresent()) {
            return new Value.Text(plugin.get(), at);
        }
        if (first.equals("libs")) {
            return build.catalog().value(names.subList(1, names.size()), at);
        }
        if (first.equals("System") && names.size() == 3 && names.get(1).equals("env")) {
            return variable(names.get(2), at);
        }
        if (names.size() == 1) {
            if (first.equals("env")) {
                return env.apply(at);
            }
            boolean mayBeProperty = first.matches("[A-Z0-9_]+")
                    || (first.matches("[a-z]\\w*") && !tree.has(build.folder().resolve("gradle.properties")));
            return mayBeProperty ? build.constant(names, at).orElse(GradleProject.unset(first, at)) : null;
        }
        return Character.isUpperCase(first.charAt(0))
                ? build.constant(names, at).orElse(null)
                : null;
    }

    private Value variable(String name, Location at) {
        Table given = tree.inputs().given();
        return given.has(name) ? given.value(name) : new Value.Unknown("the environment variable " + name, at);
    }

    @Override
    public @Nullable Value call(List<String> path, Supplier<Value> on, Invocation call) {
        Location at = call.location();
        Value first = call.argument(0);
        if (call.name().equals("getenv") || call.name().equals("environmentVariable")) {
            return variable(first.asText().orElse("that it names"), at);
        }
        if (FILE_WRAPPERS.contains(call.name()) && !call.arguments().isEmpty()) {
            return file(module, first, at);
        }
        if (call.name().equals("File")) {
            return call.arguments().size() == 1
                    ? file(module, first, at)
                    : Values.map(
                            file(module, first, at),
                            parent -> parent instanceof Value.FilePath folder
                                    ? file(folder.path(), call.argument(1), at)
                                    : parent);
        }
        if (call.name().equals("gradleLocalProperties")) {
            return properties(new Value.FilePath(build.folder().resolve("local.properties"), at), at);
        }
        Value target = on.get();
        if (target instanceof Table table && call.name().equals("load")) {
            Value loaded = properties(first, at);
            table.putAll(
                    loaded instanceof Table && call.interpreter().condition() != null
                            ? Values.either(List.of(loaded, Value.NULL), call.unknown())
                            : loaded);
            return Value.NULL;
        }
        if (target instanceof Value.Text && call.name().equals("pluginId")) {
            return target;
        }
        return target instanceof Value.FilePath file ? ofFile(file, call) : null;
    }

    private @Nullable Value ofFile(Value.FilePath file, Invocation call) {
        return switch (call.name()) {
            // A file that the checkout lacks may be there when the app is built.
            case "exists", "isFile", "canRead" ->
                tree.isInside(file.path()) ? new Value.Flag(true) : absent(file, call.location());
            case "withInputStream", "withReader" -> call.configure(file);
            case "absolutePath", "getAbsolutePath", "path", "getPath", "canonicalPath" ->
                new Value.Text(file.path().toString(), file.location());
            case "parentFile", "getParentFile", "parent" ->
                new Value.FilePath(ProjectTree.parent(file.path()), file.location());
            case "resolve", "file", "dir" -> file(file.path(), call.argument(0), call.location());
            case "text" -> tree.has(file.path()) ? new Value.Flag(true) : absent(file, call.location());
            default -> SAME_FILE.contains(call.name()) ? file : null;
        };
    }

    private Value absent(Value.FilePath file, Location at) {
        return new Value.Unknown(tree.shown(file.path()) + ", which is not in the folder", at);
    }

    private Value properties(Value source, Location at) {
        if (!(source instanceof Value.FilePath file)) {
            return source.doubt().orElse(Value.Unknown.code(at));
        }
        return tree.has(file.path())
                ? KeyValueFile.properties(tree.text(file.path()), tree.shown(file.path()))
                : absent(file, at);
    }

    static Value file(Path folder, Value name, Location at) {
        return Values.map(
                name,
                option -> option instanceof Value.Text text
                        ? ProjectTree.resolve(folder, text.text())
                                .<Value>map(path -> new Value.FilePath(path, text.location()))
                                .orElse(Value.Unknown.code(at))
                        : option);
    }
}

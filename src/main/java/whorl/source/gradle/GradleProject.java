package whorl.source.gradle;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Trait.Flag;
import whorl.model.Location;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Write;

/** Gradle's {@code project} object, as far as it holds properties, files and plugins. */
final class GradleProject implements Value, Receiver {
    /** A plugin that is applied, unless there is a condition. */
    record Plugin(Location location, Value.@Nullable Unknown condition) {}

    private static final Pattern BY_TYPE = Pattern.compile(
            "(configure|getByType|findByType|the)<(Application|App|BaseAppModule|Base|Common|ApplicationAndroidComponents)Extension(<.*>)?>");

    private final Path folder;
    private final @Nullable GradleProject root;
    private final Table properties;
    private final Table extra = new Table();
    private final AndroidExtension android;
    private final AppliedPlugins plugins = new AppliedPlugins(this);
    private final BiConsumer<GradleProject, Write> scripts;
    private final Table secrets = new Table();

    private final List<Runnable> afterScript = new ArrayList<>();
    private @Nullable GradleProject child;
    private String path = ":";

    /** {@code scripts} follows a script that is applied by its path or its plugin ID. */
    GradleProject(
            Path folder,
            Location script,
            @Nullable GradleProject root,
            Table properties,
            BiConsumer<GradleProject, Write> scripts) {
        this.folder = folder;
        this.root = root;
        this.properties = properties;
        this.scripts = scripts;
        android = new AndroidExtension(script);
        extra.open(Unknown.code(script));
        secrets.put("ignoreList", new Items(new ArrayList<>()));
    }

    /** Makes a module the one that this root's subprojects and allprojects blocks configure. */
    void adopt(GradleProject module, String gradlePath) {
        child = module;
        module.path = gradlePath;
    }

    /** Follows what was put off until the module's script has run. */
    void finish() {
        List.copyOf(afterScript).forEach(Runnable::run);
        android.finish();
        plugins.finish();
    }

    /** A block to follow later, under the condition that it was given under. */
    static Runnable later(Invocation call, Value target, Value.@Nullable Unknown condition) {
        return () -> call.interpreter().maybe(condition, () -> call.configure(target));
    }

    Table secretsOptions() {
        return secrets;
    }

    Path folder() {
        return folder;
    }

    AndroidExtension android() {
        return android;
    }

    Map<String, Plugin> plugins() {
        return plugins.applied();
    }

    Table extra() {
        return extra;
    }

    GradleProject root() {
        return requireNonNullElse(root, this);
    }

    @Nullable
    Value property(String name) {
        if (extra.has(name)) {
            return extra.value(name);
        }
        if (properties.has(name)) {
            return properties.value(name);
        }
        return root == null ? null : root.property(name);
    }

    static Unknown unset(String property, Location at) {
        return new Unknown("the Gradle property " + property + ", which no gradle.properties sets", at);
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        return switch (name) {
            case "project", "providers", "layout", "extensions" -> this;
            case "plugins", "pluginManager" -> plugins;
            case "path" -> new Text(path, at);
            case "name" -> root == null ? null : new Text(path.substring(path.lastIndexOf(':') + 1), at);
            case "secrets" -> secrets;
            case "rootProject" -> root();
            case "projectDir", "projectDirectory" -> new FilePath(folder, at);
            case "rootDir" -> new FilePath(root().folder, at);
            case "ext", "extra" -> extra;
            case "properties" -> allProperties(at);
            case "android", "androidComponents" -> android;
            default -> property(name);
        };
    }

    private Table allProperties(Location at) {
        Table all = new Table();
        Stream.of(properties, root().extra, extra)
                .forEach(table -> table.members().forEach(all::put));
        all.open(new Unknown("a Gradle property that no gradle.properties sets", at));
        return all;
    }

    @Override
    public boolean set(String name, Write write) {
        return extra.has(name) && extra.set(name, write);
    }

    @Override
    public @Nullable Value call(Invocation call) {
        Value first = call.argument(0);
        return switch (call.name()) {
            case "android", "androidComponents" -> {
                plugins.androidIsUsed();
                yield call.configure(android);
            }
            case "ext" -> call.configure(extra);
            case "plugins", "buildscript" -> call.configure(this);
            case "secrets" -> call.configure(secrets);
            case "afterEvaluate" -> afterEvaluate(call);
            case "allprojects" -> {
                call.configure(this);
                yield child == null ? NULL : call.configure(child);
            }
            case "subprojects" -> child == null ? null : call.configure(child);
            case "project" -> child != null && first.asText().isPresent() ? named(child, call) : null;

            case "id", "alias" -> apply(first, call);
            case "apply" -> {
                if (call.closure().isPresent()) {
                    yield call.configure(this);
                }
                yield call.named().has("from") ? applyScript(call) : apply(call.argument(0, "plugin"), call);
            }
            case "file" -> GradleHost.file(folder, first, call.location());
            case "getProperties" -> allProperties(call.location());
            case "getRootDir", "getProjectDir", "getRootProject" ->
                get(Section.key(call.name().replaceFirst("get", "")), call.location());
            case "property", "findProperty", "getProperty", "gradleProperty", "hasProperty" ->
                first.asText()
                        .map(name -> {
                            Value found = name.equals("android") && isAndroid() ? android : property(name);
                            if (found == null) {
                                return unset(name, call.location());
                            }
                            return call.name().equals("hasProperty") ? new Flag(true) : found;
                        })
                        .orElse(null);
            default -> BY_TYPE.matcher(call.name()).matches() ? call.configure(android) : null;
        };
    }

    private boolean isAndroid() {
        return plugins().containsKey(AppliedPlugins.APPLICATION);
    }

    /** A block for another module is none of this one's business. */
    private static Value named(GradleProject module, Invocation call) {
        return module.path.equals(":" + call.argument(0).asText().orElse("").replaceFirst("^:", ""))
                ? call.configure(module)
                : call.unknown();
    }

    /** Android's plugin reads its settings in a block of this kind, so one that is added after it may come too late. */
    private Value afterEvaluate(Invocation call) {
        afterScript.add(later(
                call, this, isAndroid() ? call.unknown() : call.interpreter().condition()));
        return NULL;
    }

    private Value apply(Value id, Invocation call) {
        String name = id.asText().orElse("");
        Plugin before = plugins().get(name);
        if (before != null && before.condition() == null) {
            return NULL;
        }
        plugins().put(name, new Plugin(call.location(), call.interpreter().condition()));
        scripts.accept(this, call.write(id));
        plugins.release(name);
        return NULL;
    }

    private Value applyScript(Invocation call) {
        scripts.accept(this, call.write(GradleHost.file(folder, call.named().value("from"), call.location())));
        return NULL;
    }
}

package whorl.source.gradle;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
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
            "(configure|getByType|findByType|the)<(Application|App|BaseAppModule|Base|ApplicationAndroidComponents)Extension>");

    private final Path folder;
    private final @Nullable GradleProject root;
    private final Table properties;
    private final Table extra = new Table();
    private final AndroidExtension android;
    private final Map<String, Plugin> plugins = new LinkedHashMap<>();
    private final BiConsumer<GradleProject, Value> scripts;

    /** {@code scripts} follows a script that is applied by its path or its plugin ID. */
    GradleProject(
            Path folder,
            Location script,
            @Nullable GradleProject root,
            Table properties,
            BiConsumer<GradleProject, Value> scripts) {
        this.folder = folder;
        this.root = root;
        this.properties = properties;
        this.scripts = scripts;
        android = new AndroidExtension(script);
        extra.open(Unknown.code(script));
    }

    Path folder() {
        return folder;
    }

    AndroidExtension android() {
        return android;
    }

    Map<String, Plugin> plugins() {
        return plugins;
    }

    Table extra() {
        return extra;
    }

    GradleProject root() {
        return requireNonNullElse(root, this);
    }

    @Nullable
    Value property(String name) {
        return extra.has(name)
                ? extra.value(name)
                : properties.has(name) ? properties.value(name) : root == null ? null : root.property(name);
    }

    static Unknown unset(String property, Location at) {
        return new Unknown("the Gradle property " + property + ", which no gradle.properties sets", at);
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        return switch (name) {
            case "project", "providers", "layout", "extensions" -> this;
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
            case "android", "androidComponents" -> call.configure(android);
            case "ext" -> call.configure(extra);
            case "plugins", "buildscript", "afterEvaluate" -> call.configure(this);
            case "id", "alias" -> apply(first, call);
            case "apply" ->
                call.closure().isPresent()
                        ? call.configure(this)
                        : call.named().has("from") ? applyScript(call) : apply(call.argument(0, "plugin"), call);
            case "file" -> GradleHost.file(folder, first, call.location());
            case "getProperties" -> allProperties(call.location());
            case "getRootDir", "getProjectDir", "getRootProject" ->
                get(Section.key(call.name().replaceFirst("get", "")), call.location());
            case "property", "findProperty", "getProperty", "gradleProperty", "hasProperty" ->
                first.asText()
                        .map(name -> {
                            Value found = property(name);
                            return found == null
                                    ? unset(name, call.location())
                                    : call.name().equals("hasProperty") ? new Flag(true) : found;
                        })
                        .orElse(null);
            default -> BY_TYPE.matcher(call.name()).matches() ? call.configure(android) : null;
        };
    }

    private Value apply(Value id, Invocation call) {
        plugins.put(
                id.asText().orElse(""),
                new Plugin(call.location(), call.interpreter().condition()));
        scripts.accept(this, id);
        return NULL;
    }

    private Value applyScript(Invocation call) {
        scripts.accept(this, GradleHost.file(folder, call.named().value("from"), call.location()));
        return NULL;
    }
}

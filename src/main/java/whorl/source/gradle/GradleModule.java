package whorl.source.gradle;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.source.code.AppRoot;
import whorl.source.code.CodeIndex;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.internal.env.ReactNativeConfig;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.ScriptScope;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.script.Write;

/** A module's script, followed after the root's and with the scripts that either applies. */
final class GradleModule {
    private static final int MOST_SCRIPTS = 200;

    /** The scripts that frameworks install or generate, which set nothing that Whorl reads. */
    private static final Pattern OF_FRAMEWORK = Pattern.compile(
            "(.*/)?(node_modules/.*|flutter\\.gradle|capacitor\\.build\\.gradle|cordova\\.variables\\.gradle)");

    private final GradleBuild build;
    private final GradleHost host;
    private final Interpreter interpreter;
    private final GradleProject project;
    private final Path script;
    private final AppRoot app;
    private final String variant;
    private final SkippedWrites rootWrites;
    private final SkippedWrites logicWrites;
    private final Set<Token> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    private Value.@Nullable Unknown unreadScript;
    private int scripts;
    private final Set<Location> dotenvMentions = new HashSet<>();
    private @Nullable Value loadedEnvFile;

    /** The variant's name picks the .env file of react-native-config, which the script may read. */
    GradleModule(GradleBuild build, Path script, AppRoot app, String variant) {
        this.build = build;
        this.script = script;
        this.app = app;
        this.variant = variant;
        ProjectTree tree = build.tree();
        Path folder = ProjectTree.parent(script);
        GradleHost rootHost = new GradleHost(build, build.folder(), Value.Unknown::code);
        Interpreter rootInterpreter = new Interpreter(rootHost);
        Path rootScript = build.scriptOf(build.folder())
                .filter(found -> !found.equals(script))
                .orElse(null);
        GradleProject root = rootScript == null && folder.equals(build.folder())
                ? null
                : new GradleProject(
                        build.folder(),
                        tree.at(script, 1),
                        null,
                        build.properties(),
                        (owner, source) -> apply(rootInterpreter, owner, source));
        rootWrites = rootHost.skippedWrites();
        Table properties = new Table();
        properties.putAll(build.properties());
        tree.first(folder, "gradle.properties")
                .ifPresent(
                        file -> properties.putAll(KeyValueFile.properties(tree.textOrEmpty(file), tree.shown(file))));
        host = new GradleHost(build, folder, this::env);
        interpreter = new Interpreter(host);
        project = new GradleProject(folder, tree.at(script, 1), root, properties, this::applyToModule);
        if (root != null && rootScript != null) {
            root.adopt(project, build.gradlePath(folder));
            follow(rootInterpreter, root, rootScript);
        }
        follow(interpreter, project, script);
        rootHost.reportTo(host.skippedWrites());
        project.finish();
        logicWrites = build.logic().writesOutside(followed);
    }

    private void applyToModule(GradleProject owner, Write source) {
        if (loadedEnvFile == null && dotenvMentions.contains(source.location())) {
            loadedEnvFile = namedEnvFile();
        }
        boolean flutter = source.value()
                .asText()
                .map("dev.flutter.flutter-gradle-plugin"::equals)
                .orElseGet(() -> build.tree().textOrEmpty(script).contains("/flutter.gradle"));
        if (flutter && android().buildTypes().find("profile").isEmpty()) {
            android().addProfile(source.location());
        }
        if (source.value() instanceof Value.FilePath file
                && !build.tree().has(file.path())
                && !isOfFramework(file.path())) {
            unreadScript = new Value.Unknown(
                    "the script " + build.tree().shown(file.path()) + ", which is not in the folder",
                    source.location());
        }
        apply(interpreter, owner, source);
    }

    private static boolean isOfFramework(Path file) {
        return OF_FRAMEWORK
                .matcher(file.toString().replace(File.separatorChar, '/'))
                .matches();
    }

    private void apply(Interpreter using, GradleProject owner, Write source) {
        Optional<String> id = source.value().asText();
        Optional<Path> file = source.value() instanceof Value.FilePath path
                ? Optional.of(path.path())
                : id.flatMap(build.logic()::pluginScript);
        using.maybe(source.condition(), () -> {
            file.filter(found -> build.tree().has(found) && !found.toString().contains("node_modules"))
                    .ifPresent(found -> follow(using, owner, found));
            id.flatMap(build.logic()::pluginClass).ifPresent(plugin -> follow(using, owner, plugin));
            return Value.NULL;
        });
    }

    private void follow(Interpreter using, GradleProject owner, BuildLogic.PluginClass plugin) {
        if (followed.add(plugin.body())) {
            ScriptScope scope =
                    new ScriptScope(build.tree().shown(plugin.file()), CodeIndex.language(plugin.file()), null);
            scope.declare(plugin.parameter(), owner);
            using.run(plugin.body().inner(), scope);
        }
    }

    private void follow(Interpreter using, GradleProject owner, Path file) {
        if (++scripts > MOST_SCRIPTS) {
            throw new InputException(build.tree().shown(file) + ": scripts apply each other more than the limit of "
                    + MOST_SCRIPTS + " times");
        }
        ScriptScope scope = new ScriptScope(build.tree().shown(file), CodeIndex.language(file), owner);
        if (app.dependsOn("react-native-config")) {
            owner.extra().put("env", new Variables());
        }
        noteDotenv(file, build.tokens(file));
        using.run(build.tokens(file), scope);
    }

    private void noteDotenv(Path file, List<Token> tokens) {
        for (Token token : tokens) {
            if (token.text().endsWith("dotenv.gradle")) {
                dotenvMentions.add(build.tree().at(file, token.line()));
            }
            noteDotenv(file, token.inner());
        }
    }

    /** {@code project.env}, which is looked up when it is used, since the script names the files first. */
    private final class Variables implements Value, Receiver {
        @Override
        public Value get(String name, Location at) {
            return env(at).member(name);
        }

        @Override
        public boolean set(String name, Write write) {
            return false;
        }

        @Override
        public @Nullable Value call(Invocation call) {
            return env(call.location()) instanceof Table table ? table.call(call) : null;
        }
    }

    /** The variables of react-native-config. */
    Value env(Location at) {
        return new ReactNativeConfig(
                        app.env(),
                        Platform.ANDROID,
                        variant,
                        Texts.lower(variant).endsWith("debug"))
                .variables(requireNonNullElseGet(loadedEnvFile, this::namedEnvFile), at);
    }

    boolean appliesDotenv() {
        return !dotenvMentions.isEmpty();
    }

    /** Present where the script names another file after dotenv.gradle, which reads its file as it is applied. */
    Optional<Value.Unknown> lateEnvFile() {
        return loadedEnvFile != null
                        && namedEnvFile() instanceof Value.Text named
                        && !named.asText().equals(loadedEnvFile.asText())
                ? Optional.of(new Value.Unknown(
                        named.text() + ", which the build script names only after dotenv.gradle has read its file",
                        named.location()))
                : Optional.empty();
    }

    /** The file that envConfigFiles names for the variant, else defaultEnvFile. */
    private Value namedEnvFile() {
        return Values.orElse(
                Values.map(declared("envConfigFiles"), this::envFileIn), false, () -> declared("defaultEnvFile"));
    }

    private Value declared(String name) {
        if (project.extra().has(name)) {
            return project.extra().value(name);
        }
        return build.properties().has(name) ? build.properties().value(name) : Value.NULL;
    }

    private Value envFileIn(Value files) {
        if (!(files instanceof Table table)) {
            return files;
        }
        return table.members().entrySet().stream()
                .filter(file -> Texts.lower(variant).startsWith(Texts.lower(file.getKey())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> table.value(variant));
    }

    boolean dependsOnVariant() {
        return appliesDotenv() || project.extra().has("envConfigFiles");
    }

    boolean isApp() {
        return project.plugins().containsKey("com.android.application")
                || (android().defaults().setting("applicationId").isPresent()
                        && !project.plugins().containsKey("com.android.library"))
                || project.plugins().keySet().stream().anyMatch(id -> id.matches(".*android[.-]app(lication)?"));
    }

    Value rootProperty(String name) {
        return requireNonNullElse(project.root().property(name), Value.NULL);
    }

    GradleBuild build() {
        return build;
    }

    Path folder() {
        return project.folder();
    }

    Path script() {
        return script;
    }

    AppRoot app() {
        return app;
    }

    AndroidExtension android() {
        return project.android();
    }

    Map<String, GradleProject.Plugin> plugins() {
        return project.plugins();
    }

    /** What the module's own script may set in code that was not followed. That can override anything. */
    SkippedWrites lateWrites() {
        return host.skippedWrites();
    }

    /** Whether a plugin of the build or the root script may set this, before the module's script has its say. */
    Optional<Value.Unknown> earlyWrite(String setting) {
        return logicWrites.of(setting).or(() -> rootWrites.of(setting));
    }

    /** What the code of the build's own plugins may set, as far as it was not followed. */
    SkippedWrites logicWrites() {
        return logicWrites;
    }

    Optional<Value.Unknown> unreadScript() {
        return Optional.ofNullable(unreadScript);
    }

    Table secretsOptions() {
        return project.secretsOptions();
    }
}

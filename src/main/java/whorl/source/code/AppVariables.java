package whorl.source.code;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.EnvSyntax;
import whorl.source.internal.env.BuildProcess;
import whorl.source.internal.env.ReactNativeConfig;
import whorl.source.internal.env.SoughtValue;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** The variables of an app's code. The way in which the code asks shows the loader, and each has its own rules. */
final class AppVariables {
    private static final Pattern BABEL_PATH = Pattern.compile("\\bpath['\"]?\\s*+:\\s*+['\"]([^'\"]++)['\"]");
    private static final Pattern BABEL_OPTIONS = Pattern.compile(
            "\\b(envName|(allow|block|white|black)list)['\"]?\\s*+:\\s*+(?!null|['\"]APP_ENV)|\\bpath['\"]?\\s*+:\\s*+[^'\"]");
    private static final Pattern VITE_OPTIONS = Pattern.compile(
            "\\b(envDir|envPrefix|root|mode)\\s*+:|import\\.meta\\.env|vite build[^\"]{0,80}\\s(--mode|-m)[ =](?!production\\b)");

    private final Target target;
    private final AppRoot app;
    private final ProjectTree tree;
    private final BuildProcess build;

    AppVariables(Target target) {
        this.target = target;
        app = target.app();
        tree = app.env().tree();
        build = new BuildProcess(app.env(), target.platform(), target.development());
    }

    /** Null if the path names no variable. {@code module} is what its first name is imported from. */
    static @Nullable Value at(List<String> names, String module, Target target, Location at) {
        String key = names.get(names.size() - 1);
        String owner = String.join(".", names.subList(0, names.size() - 1));
        Value value;
        if (owner.equals("process.env")) {
            value = new AppVariables(target).process(key, at);
        } else if (owner.equals("import.meta.env")) {
            value = new AppVariables(target).vite(key, at);
        } else if (module.equals("react-native-config") && names.size() == 2) {
            value = new AppVariables(target).reactNativeConfig(key, at);
        } else if (module.equals("@env") || module.equals("react-native-dotenv")) {
            value = new AppVariables(target).reactNativeDotenv(key, at);
        } else {
            return null;
        }
        return SoughtValue.of(value);
    }

    private Value process(String key, Location at) {
        boolean expo = app.dependsOn("expo");
        if (expo && key.startsWith("EXPO_PUBLIC_")) {
            return build.orUnset(build.expo(key, at), key, at);
        }
        if (key.equals("NODE_ENV") && app.dependsOn("react-native")) {
            return new Value.Text(build.mode(), at);
        }
        if (app.dependsOn("react-native-dotenv")) {
            return reactNativeDotenv(key, at);
        }
        return expo
                ? new Value.Unknown(
                        "the variable " + key
                                + ", which Expo keeps from the app's code, since its name does not start with EXPO_PUBLIC_",
                        at)
                : guess(key, at);
    }

    private Value guess(String key, Location at) {
        return target.guess(key, at);
    }

    private Value reactNativeDotenv(String key, Location at) {
        if (!app.dependsOn("react-native-dotenv")) {
            return guess(key, at);
        }
        String babel = textOf("babel.config.js", "babel.config.cjs", "babel.config.json", ".babelrc", ".babelrc.js");
        List<String> paths =
                BABEL_PATH.matcher(babel).results().map(path -> path.group(1)).toList();
        String mode = build.own("APP_ENV").asText().orElse(build.mode());
        List<String> files = BuildProcess.expoFiles(paths.isEmpty() ? ".env" : paths.get(0), mode);
        Value value = build.orUnset(build.layered(files, EnvSyntax.DOTENV, false, key, at), key, at);
        boolean plain = babel.contains("react-native-dotenv")
                && paths.size() < 2
                && !BABEL_OPTIONS.matcher(babel).find();
        return plain
                ? value
                : Values.likely(value, new Value.Unknown("how Babel's config sets up react-native-dotenv", at));
    }

    private Value reactNativeConfig(String key, Location at) {
        Value value = requireNonNullElseGet(
                target.settings().variable(key),
                () -> new ReactNativeConfig(app.env(), target.platform(), target.name(), target.development())
                        .variables(Value.NULL, at)
                        .member(key));
        Value set = build.orUnset(value, key, at);
        Optional<Value.Unknown> lost = target.isAndroid() && target.settings().variable(key) == null
                ? Optional.of(new Value.Unknown(
                        "react-native-config's dotenv.gradle, which the app's build script does not apply", at))
                : target.settings().variablesMayBeLost();
        // A value that has run into its neighbour is wrong whether or not it arrives.
        return lost.isPresent() && SoughtValue.of(set).equals(set) ? Values.likely(set, lost.get()) : set;
    }

    /** The site is built once, so a debug app has the production values too. */
    private Value vite(String key, Location at) {
        String config = textOf("vite.config.ts", "vite.config.js", "vite.config.mts", "vite.config.mjs");
        if (!app.dependsOn("vite")) {
            return guess(key, at);
        }
        boolean plain = !VITE_OPTIONS.matcher(config + app.packageFile()).find();
        List<String> files = List.of(".env.production.local", ".env.production", ".env.local", ".env");
        Value value =
                switch (key) {
                    case "DEV", "PROD" -> new Value.Flag(key.equals("PROD"));
                    case "MODE" -> new Value.Text("production", at);
                    default ->
                        plain && !key.startsWith("VITE_")
                                ? new Value.Unknown(
                                        "the variable " + key
                                                + ", which Vite keeps from the app's code, since its name does"
                                                + " not start with VITE_",
                                        at)
                                : build.orUnset(build.layered(files, EnvSyntax.DOTENV, true, key, at), key, at);
                };
        return plain
                ? value
                : Values.likely(value, new Value.Unknown("the mode and options that Vite is run with", at));
    }

    /** flutter_dotenv reads the file that {@code dotenv.load} names, which has to be among the app's assets. */
    Value flutterDotenv(String key, Value file, Location at) {
        if (file instanceof Value.Null) {
            return SoughtValue.of(guess(key, at));
        }

        return SoughtValue.of(Values.map(file, option -> {
            if (!(option instanceof Value.Text name)) {
                return Values.likely(guess(key, at), option.doubt().orElse(Value.Unknown.code(at)));
            }
            Value value = build.orUnset(
                    build.file(name.text(), EnvSyntax.FLUTTER, name.location()).value(key), key, at);
            return isAsset(name.text())
                    ? value
                    : Values.likely(
                            value,
                            new Value.Unknown(name.text() + ", which pubspec.yaml does not list as an asset", at));
        }));
    }

    private boolean isAsset(String name) {
        Set<String> entries = Set.of(name, name.substring(0, name.lastIndexOf('/') + 1));
        return app.packageFile()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("-"))
                .map(line -> line.replaceAll("^-\\s*+(path:)?|#.*|['\"]", "").strip())
                .anyMatch(entries::contains);
    }

    /** Only the build's command shows whether the default holds. */
    Value dartDefine(String key, Value fallback, Location at) {
        Value.Unknown command = new Value.Unknown("--dart-define " + key, at);
        return Values.orElse(
                SoughtValue.of(build.own(key)),
                false,
                () -> Values.truth(fallback).orElse(true) ? Values.likely(fallback, command) : command);
    }

    private String textOf(String... names) {
        return tree.first(app.folder(), names).map(tree::textOrEmpty).orElse("");
    }
}

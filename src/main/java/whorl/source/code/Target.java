package whorl.source.code;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Words;
import whorl.source.files.ProjectTree;
import whorl.source.internal.env.SoughtValue;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Language;
import whorl.source.script.Value;

/**
 * One variant, as its code sees it.
 *
 * @param flavours its Gradle flavours, or the words of its Xcode configuration
 * @param nativeFiles which Kotlin, Java, Swift and Objective-C files are built into it
 */
public record Target(
        AppRoot app,
        Platform platform,
        String name,
        boolean development,
        List<String> flavours,
        Predicate<Path> nativeFiles,
        Settings settings) {
    /** Stands for an ID that the code takes from where Google's libraries would look by themselves. */
    public static final Value DEFAULT_SETTING = new Value() {};

    /** From a package's folder on. Deeper down, a folder with such a name is the app's own. */
    private static final Pattern NOT_SHIPPED = Pattern.compile(
            "(?i)^/(tests?|e2e|integration_test|test_driver|examples?|mocks?|public|coverage|scripts|tool|bin|cypress)/|/__\\w+__/|[._](test|spec|stories|mock)\\.\\w+$");

    private static final Pattern NATIVE_TESTS = Pattern.compile("(^|/)src/\\w*[tT]est\\w*/|Tests/");
    private static final Pattern OTHER_PLATFORM =
            Pattern.compile("[._](web|windows|macos|linux)\\.\\w+$|/src/(js|wasm|jvm|desktop|web|macos)\\w*Main/");

    /** The values that the project's build hands to the code. Null where it sets none of that name. */
    public interface Settings {
        default @Nullable Value buildConfig(String name) {
            return null;
        }

        /** A string resource, or an entry of Info.plist. */
        default @Nullable Value resource(String name) {
            return null;
        }

        /** Expo's {@code extra}. */
        default @Nullable Value extra() {
            return null;
        }

        /** The client of the bundled GoogleService-Info.plist. */
        default Value firebaseClient() {
            return Value.NULL;
        }

        /** A variable of react-native-config, where the build script applies its dotenv.gradle. */
        default @Nullable Value variable(String name) {
            return null;
        }

        /** Why those variables may not reach JavaScript. */
        default Optional<Value.Unknown> variablesMayBeLost() {
            return Optional.empty();
        }

        /** A property of the root Gradle project. */
        default Value gradleProperty(String name) {
            return Value.NULL;
        }

        /** Whether the app's modules declare a Maven artifact, given as GROUP:NAME. */
        default boolean hasArtifact(String artifact) {
            return false;
        }

        /** The names of all string resources and BuildConfig fields. */
        default Set<String> names() {
            return Set.of();
        }
    }

    boolean isAndroid() {
        return platform == Platform.ANDROID;
    }

    /** Whether a file's code is the app's own. */
    boolean owns(Path file, ProjectTree tree) {
        return mayUse(file, tree) && (isNative(file) || (isInOwnPackage(file, tree) && !isReplaced(file, tree)));
    }

    /** Metro takes name.android.js before name.native.js, and that before name.js, unless an import has the whole name. */
    private boolean isReplaced(Path file, ProjectTree tree) {
        String whole = ProjectTree.name(file);
        int dot = whole.lastIndexOf('.');
        if (app.framework().base() != Framework.REACT_NATIVE || dot < 0) {
            return false;
        }
        String stem = whole.substring(0, dot).replaceFirst("\\.native$", "");
        return Stream.of(Words.of(platform), "native")
                .map(suffix -> file.resolveSibling(stem + "." + suffix + whole.substring(dot)))
                .anyMatch(other -> !other.equals(file)
                        && tree.has(other)
                        && !tree.textOrEmpty(other).contains("/" + whole));
    }

    /** The app's own package, one of the repository that it depends on, or a folder that an alias leads to. */
    private boolean isInOwnPackage(Path file, ProjectTree tree) {
        Path own = packageOf(file, tree);
        if (own.equals(app.folder()) || Packages.in(tree, app.folder()).local().containsValue(own)) {
            return true;
        }
        // Quasar keeps the native wrapper, with its own package file, beside the site's code.
        if (Set.of("src-capacitor", "src-cordova").contains(ProjectTree.name(app.folder()))
                && own.equals(ProjectTree.parent(app.folder()))) {
            return file.startsWith(own.resolve("src"));
        }
        // React Native apps put a package.json with only a name into a folder, to import from it by that name.
        return file.startsWith(app.folder())
                ? tree.textOrEmpty(own.resolve("package.json")).matches("\\s*\\{\\s*\"name\"[^,]*")
                : PathAliases.of(tree, app.folder()).foldersBeside(app.folder()).stream()
                        .anyMatch(file::startsWith);
    }

    private Path packageOf(Path file, ProjectTree tree) {
        return tree.above(ProjectTree.parent(file), "package.json", "pubspec.yaml")
                .orElse(tree.root());
    }

    /** Whether the app's code can refer to a file, which may lie in a package beside it. */
    boolean mayUse(Path file, ProjectTree tree) {
        String path = "/"
                + (file.startsWith(app.folder()) ? app.folder() : tree.root())
                        .relativize(file)
                        .toString()
                        .replace(File.separatorChar, '/');
        boolean otherPlatform = OTHER_PLATFORM.matcher(path).find()
                || (isAndroid()
                        ? path.contains(".ios.") || path.contains("/iosMain/")
                        : path.contains(".android.") || path.contains("/androidMain/"));
        if (otherPlatform || path.endsWith(".kts") || path.endsWith(".gradle")) {
            return false;
        }
        if (isNative(file)) {
            return nativeFiles.test(file) && !NATIVE_TESTS.matcher(path).find();
        }
        if (CodeIndex.language(file) == Language.DART
                && !file.startsWith(packageOf(file, tree).resolve("lib"))) {
            return false; // the app's Dart code can import nothing else
        }
        return app.framework() != Framework.NATIVE
                && !NOT_SHIPPED
                        .matcher("/"
                                + packageOf(file, tree)
                                        .relativize(file)
                                        .toString()
                                        .replace(File.separatorChar, '/'))
                        .find()
                && (CodeIndex.language(file) == Language.DART) == (app.framework() == Framework.FLUTTER);
    }

    static boolean isNative(Path file) {
        return CodeIndex.language(file) != Language.DART && CodeIndex.language(file) != Language.JAVASCRIPT;
    }

    /** A variable, for code that does not show its loader. */
    public Value variable(String key, Location usedAt) {
        Value named = settings.variable(key);
        return named != null ? SoughtValue.of(named) : guess(key, usedAt);
    }

    /** Sites and servers have no package file here. Their reader grades a value by the kind of file that it is in. */
    Value guess(String key, Location usedAt) {
        Value value = SoughtValue.of(app.env().value(key, name, development, usedAt));
        return app.packageFile().isEmpty() && app.framework() != Framework.NATIVE ? value.likeliest() : value;
    }
}

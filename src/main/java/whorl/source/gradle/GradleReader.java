package whorl.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import whorl.model.Build;
import whorl.model.Framework;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.source.code.AppRoot;
import whorl.source.code.CodeIndex;
import whorl.source.files.Computer;
import whorl.source.files.ProjectTree;
import whorl.source.script.Table;
import whorl.source.script.Values;
import whorl.source.variant.Outputs;

/** Finds the Android apps of a project and reads their variants. */
public final class GradleReader {
    private static final Pattern MAY_BE_APP = Pattern.compile("applicationId|(?i:android[._-]?app)");

    private final CodeIndex index;
    private final ProjectTree tree;
    private final Computer computer;
    private final Map<Path, GradleBuild> builds = new HashMap<>();
    private final Map<Path, Table> strings = new HashMap<>();
    private final SigningKeys keys;

    public GradleReader(CodeIndex index, Computer computer) {
        this.index = index;
        this.computer = computer;
        tree = index.tree();
        keys = new SigningKeys(tree, computer);
    }

    /** The scripts that may be an app's. */
    public static List<Path> scripts(ProjectTree tree) {
        return tree.named("build.gradle", "build.gradle.kts").stream()
                .filter(script -> MAY_BE_APP.matcher(tree.textOrEmpty(script)).find()
                        || (ProjectTree.name(ProjectTree.parent(script)).equals("app")
                                && tree.has(script.resolveSibling("src/main/AndroidManifest.xml"))))
                .toList();
    }

    /** None if the script is not an app's. A fault in one variant's files costs only that variant. */
    public List<Build> read(Path script, Consumer<InputException> faults) {
        Path folder = ProjectTree.parent(script);
        GradleBuild build = builds.computeIfAbsent(
                tree.above(folder, "settings.gradle", "settings.gradle.kts").orElse(folder),
                root -> new GradleBuild(index, root, computer));
        AppRoot app = AppRoot.of(tree, build.folder());
        GradleModule module = new GradleModule(build, script, app, "");
        if (!module.isApp()) {
            return List.of();
        }

        // With one app in the build, all its code is that app's, however the modules are tied together.
        boolean alone = scripts(tree).stream()
                        .filter(other -> other.startsWith(build.folder())
                                && tree.textOrEmpty(other).contains("applicationId"))
                        .count()
                < 2;

        List<String> outputs = app.framework() == Framework.NATIVE
                ? Outputs.of(tree, Platform.ANDROID, folder)
                : Outputs.of(tree, Platform.ANDROID, folder, app.folder());
        List<Build> found = new ArrayList<>();
        for (GradleVariant declared : GradleVariant.all(module)) {
            try {
                GradleVariant variant = !module.dependsOnVariant()
                        ? declared
                        : GradleVariant.all(new GradleModule(build, script, app, declared.name())).stream()
                                .filter(other -> other.name().equals(declared.name()))
                                .findFirst()
                                .orElse(declared);
                List<Path> modules = build.withDependencies(folder, variant.sourceSets());
                Predicate<Path> code = file -> (alone && file.startsWith(build.folder()))
                        || modules.stream().anyMatch(file::startsWith);
                if (Values.truth(variant.isEnabled()).orElse(true)) {
                    found.add(new AndroidVariantReader(
                                    variant,
                                    modules,
                                    res -> strings.computeIfAbsent(res, key -> ResourceFiles.strings(tree, res)))
                            .read(index, keys, code, outputs));
                }
            } catch (InputException e) {
                faults.accept(e);
            }
        }
        return found;
    }
}

package whorl.source.code;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;
import whorl.model.SignInLibrary;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.internal.packages.Packages;

/**
 * The folder that holds an app's code, with the framework and sign-in plugins that its package file names.
 *
 * @param packageFile the text of pubspec.yaml or package.json; empty for a native app
 */
public record AppRoot(
        Path folder, Framework framework, String packageFile, Set<SignInLibrary> libraries, EnvFiles env) {
    /** For a native project, which in a Flutter, React Native or Capacitor app lies one or two folders down. */
    public static AppRoot of(ProjectTree tree, Path nativeFolder) {
        Path folder = nativeFolder;
        for (int up = 0; up < 3 && folder.startsWith(tree.root()); up++, folder = ProjectTree.parent(folder)) {
            Packages packages = Packages.in(tree, folder);
            if (packages.framework() != Framework.NATIVE) {
                Set<Library> declared = Libraries.ALL.stream()
                        .filter(library -> library.all(Trait.Dependency.class).stream()
                                .anyMatch(wanted -> packages.has(wanted)
                                        || packages.local().values().stream()
                                                .anyMatch(other ->
                                                        Packages.in(tree, other).has(wanted.name())
                                                                && Packages.in(tree, other)
                                                                        .has(wanted))))
                        .collect(toSet());
                return new AppRoot(
                        folder,
                        packages.framework(),
                        packages.text(),
                        new AppLibraries(declared, Map.of()),
                        new EnvFiles(tree, folder));
            }
        }
        return new AppRoot(nativeFolder, Framework.NATIVE, "", Set.of(), new EnvFiles(tree, nativeFolder));
    }

    /** The locked version of a plugin that does not protect default_web_client_id from shrinking, if the app has one. */
    public Optional<String> flutterPluginWithoutKeepRule(ProjectTree tree) {
        return AppLibraries.of(libraries).all(Trait.LosesResource.class).stream()
                .map(Trait.LosesResource::versions)
                .flatMap(range ->
                        Packages.in(tree, folder).locked(range.name()).filter(version -> version.isIn(range)).stream())
                .map(version -> version.text())
                .findFirst();
    }

    public boolean dependsOn(String dependency) {
        return packageFile.contains(dependency) && Packages.ranges(packageFile).containsKey(dependency);
    }

    /** Whether expo-router loads the file by its place. */
    boolean isRoute(Path file) {
        return dependsOn("expo-router")
                && Stream.of("app", "src/app").map(folder::resolve).anyMatch(file::startsWith);
    }
}

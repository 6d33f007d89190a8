package whorl.source.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells dependencies and build output from source by where they lie: a package may well be named vendor or build. */
final class SkippedFolders {
    private static final Set<String> ANYWHERE =
            Set.of("node_modules", "bower_components", "Pods", "DerivedData", "SourcePackages", "Carthage");
    private static final Pattern MODULE = Pattern.compile(
            "(build|settings)\\.gradle(\\.kts)?|package\\.json|pubspec\\.yaml|Podfile|CMakeLists\\.txt|.*\\.xcodeproj");
    private static final Pattern DOTNET = Pattern.compile(".*\\.csproj");
    private static final Pattern UNITY = Pattern.compile("ProjectSettings");
    /** Each name with the files that stand beside it where a tool made it. */
    private static final Map<String, Pattern> BESIDE = Map.of(
            "build", MODULE,
            "dist", MODULE,
            "www", Pattern.compile("package\\.json|config\\.xml|.*\\.xcodeproj"),
            "vendor", Pattern.compile("Gemfile|composer\\.json|go\\.mod"),
            "target", Pattern.compile("pom\\.xml|Cargo\\.toml|build\\.sbt"),
            "obj", DOTNET,
            "bin", DOTNET,
            "Library", UNITY,
            "Temp", UNITY);

    private SkippedFolders() {}

    static boolean skips(Path folder, List<String> siblings, boolean atTop) {
        String name = ProjectTree.name(folder);
        if (name.startsWith(".")) {
            return !name.equals(".github");
        }
        Pattern maker = BESIDE.get(name);
        return ANYWHERE.contains(name)
                || (atTop && (name.equals("build") || name.equals("dist")))
                || Stream.of("flutter/ephemeral", "Flutter/ephemeral", "assets/www", "vendor/bundle")
                        .anyMatch(folder::endsWith)
                || (name.equals("bin") && isCopyOfModule(folder, siblings))
                || (maker != null && siblings.stream().anyMatch(maker.asMatchPredicate()));
    }

    /** The Java support of Eclipse and VS Code copies a Gradle module into its bin folder, script and all. */
    private static boolean isCopyOfModule(Path bin, List<String> siblings) {
        return siblings.stream().noneMatch(name -> name.startsWith("settings.gradle"))
                && Stream.of("build.gradle", "build.gradle.kts")
                        .anyMatch(script -> siblings.contains(script)
                                && Files.exists(bin.resolve(script), LinkOption.NOFOLLOW_LINKS));
    }
}

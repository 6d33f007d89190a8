package whorl.source;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.InputException;
import whorl.model.internal.UnreadApp;
import whorl.source.files.ProjectTree;
import whorl.source.files.XmlElement;

/** Finds the apps that Whorl cannot read, or not until their native projects are generated. */
final class UnreadApps {
    private static final String BUILD = "Build it, and check the APK, AAB or IPA.";
    private static final Pattern XCODEGEN_APP =
            Pattern.compile("(?m)^[^#\\n]*\\btype: *+[\"']?application[\"']?\\s*?([,}#]|$)");
    private static final Pattern TUIST_APP = Pattern.compile("product:\\s*+\\.app\\b|\\.app\\(");
    private static final Pattern FLUTTER = Pattern.compile("sdk: *+[\"']?flutter\\b");

    private final ProjectTree tree;
    private final List<Path> scripts;
    private final List<Path> projects;

    UnreadApps(ProjectTree tree, List<Path> scripts, List<Path> projects) {
        this.tree = tree;
        this.scripts = scripts;
        this.projects = projects;
    }

    /** The app that this file declares, if it is such a one. */
    Optional<UnreadApp> of(Path file) {
        Path folder = ProjectTree.parent(file);
        String name = ProjectTree.name(file);
        return switch (name) {
            case "ProjectVersion.txt" ->
                named(
                        folder.endsWith("ProjectSettings"),
                        ProjectTree.parent(folder),
                        "a Unity project, whose source Whorl does not read",
                        BUILD);
            case "project.yml", "project.yaml" ->
                named(
                        lacks(projects, folder)
                                && holds(file, XCODEGEN_APP)
                                && tree.textOrEmpty(file).contains("iOS"),
                        file,
                        "an XcodeGen app with no Xcode project yet",
                        after("xcodegen generate"));
            case "Project.swift" ->
                named(
                        lacks(projects, folder)
                                && holds(file, TUIST_APP)
                                && tree.textOrEmpty(file).contains("ProjectDescription"),
                        file,
                        "a Tuist app with no Xcode project yet",
                        after("tuist generate"));
            case "capacitor.config.ts", "capacitor.config.js", "capacitor.config.json" ->
                named(
                        lacksBoth(folder) && tree.has(folder.resolve("package.json")),
                        file,
                        "a Capacitor app with no android or ios folder",
                        after("npx cap add android' or 'npx cap add ios"));
            case "config.xml" ->
                named(
                        lacksBoth(folder)
                                && tree.has(folder.resolve("package.json"))
                                && tree.textOrEmpty(file).contains("cordova.apache.org"),
                        file,
                        "a Cordova app with no platforms yet",
                        after("cordova prepare"));
            case "pubspec.yaml" ->
                named(
                        lacksBoth(folder)
                                && holds(file, FLUTTER)
                                && tree.has(folder.resolve("lib/main.dart"))
                                && Stream.of("android", "ios", "web", "macos", "windows", "linux")
                                        .allMatch(platform -> tree.under(folder.resolve(platform))
                                                .isEmpty()),
                        file,
                        "a Flutter app with no android or ios folder",
                        after("flutter create ."));
            default ->
                named(
                        name.endsWith(".csproj") && isMauiApp(file),
                        file,
                        "a .NET MAUI app, whose source Whorl does not read",
                        BUILD);
        };
    }

    private boolean isMauiApp(Path file) {
        try {
            XmlElement project = XmlElement.parse(tree.text(file), tree.shown(file));
            Set<String> properties = project.children("PropertyGroup").stream()
                    .flatMap(group -> group.children().stream())
                    .map(XmlElement::name)
                    .collect(toSet());
            return properties.contains("UseMaui") && properties.contains("ApplicationId");
        } catch (InputException e) {
            return false;
        }
    }

    private Optional<UnreadApp> named(boolean found, Path place, String kind, String next) {
        return found ? Optional.of(new UnreadApp(tree.shown(place) + " is " + kind + ".", next)) : Optional.empty();
    }

    private static String after(String command) {
        return "Run '" + command + "' and check again, or check its build.";
    }

    private boolean holds(Path file, Pattern pattern) {
        return pattern.matcher(tree.textOrEmpty(file)).find();
    }

    private boolean lacksBoth(Path folder) {
        return lacks(scripts, folder) && lacks(projects, folder);
    }

    private static boolean lacks(List<Path> files, Path folder) {
        return files.stream().noneMatch(file -> file.startsWith(folder));
    }
}

package whorl.source.variant;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.Platform;
import whorl.model.SourceVariant.Setting;
import whorl.model.Texts;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;

/** Lowers the grade of what a link that was not followed, or a folder that was not read, may hold for a variant. */
final class UnseenFiles {
    private static final Pattern NOT_BUILT = Pattern.compile(
            "(?i)(^|/)(docs?|tests?|androidTest|__tests__|e2e|examples?|fastlane|macos|windows|linux|images|fonts|bazel-[^/]*)(/|$)");
    private static final Pattern SETTINGS = Pattern.compile("\\.env(?!.*(example|sample)).*|.*\\.(xml|gradle)");

    private UnseenFiles() {}

    static void lower(ProjectTree tree, Target target, String variant, VariantBuilder out) {
        Path app = target.app().folder();
        boolean android = target.platform() == Platform.ANDROID;
        tree.unseen().forEach((path, reason) -> {
            // What a link within the app leads to is read where it lies.
            if (!path.startsWith(app)
                    || path.startsWith(app.resolve(android ? "ios" : "android"))
                    || leadsInto(path, app)) {
                return;
            }
            String relative = app.relativize(path).toString().replace(File.separatorChar, '/');
            if (NOT_BUILT.matcher(relative).find() || (android && isOfOtherVariant(tree, path, variant))) {
                return;
            }
            String name = ProjectTree.name(path);
            String start = tree.shown(path) + " " + reason + ". Whorl assumed that it does not change ";
            boolean folder =
                    Files.isDirectory(path) || (!Files.exists(path) && !name.contains(".") && relative.contains("/"));
            boolean sourceSet = folder && (isSourceSets(tree, path) || isSourceSets(tree, ProjectTree.parent(path)));
            if (android && (sourceSet || name.equals("google-services.json"))) {
                out.assume(Setting.CONFIG_FILE, start + "the config file.", tree.at(path, 1));
            }
            if (folder
                    || Language.of(name).isPresent()
                    || SETTINGS.matcher(name).matches()) {
                out.assume(
                        android ? Setting.WEB_CLIENT : Setting.IOS_CLIENT, start + "the client IDs.", tree.at(path, 1));
            }
        });
    }

    private static boolean leadsInto(Path link, Path folder) {
        try {
            return Files.isSymbolicLink(link) && link.toRealPath().startsWith(folder);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isSourceSets(ProjectTree tree, Path folder) {
        return folder.endsWith("src")
                && tree.first(ProjectTree.parent(folder), "build.gradle", "build.gradle.kts")
                        .isPresent();
    }

    private static boolean isOfOtherVariant(ProjectTree tree, Path path, String variant) {
        return Stream.iterate(path, each -> each.getNameCount() > tree.root().getNameCount(), ProjectTree::parent)
                .filter(each -> isSourceSets(tree, ProjectTree.parent(each)))
                .map(ProjectTree::name)
                .anyMatch(set ->
                        !set.matches("main|\\w+Main") && !Texts.lower(variant).contains(Texts.lower(set)));
    }
}

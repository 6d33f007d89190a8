package whorl.source.xcode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.CodeIndex;
import whorl.source.files.ProjectTree;
import whorl.source.variant.VariantBuilder;

/** Finds a native app that imports Google's library, and lists its dependencies without it. */
record MissingLibrary(CodeIndex index, XcodeProject project) {
    /** The library, those that wrap it, and local pods, which may depend on it. */
    private static final Pattern MAY_BRING_IT =
            Pattern.compile("Google/?SignIn|FirebaseUI|FirebaseGoogle|:path\\b|\\bpath:|\\bpodspec\\b");

    private static final Pattern POD = Pattern.compile("(?m)^[ \\t]*+pod[ (][^#\\r\\n]*+");
    private static final Pattern IMPORT = Pattern.compile("(?m)^[@#]?import <?GoogleSignIn");
    /** Not the mere name, which many sample apps have for their own. */
    private static final Pattern LINKED = Pattern.compile(
            "(?i)GoogleSignIn(?:-iOS|\\w*+\\.(?:xc)?framework)|productName = GoogleSignIn(?:Swift)?;|FirebaseUI");

    void report(Predicate<Path> code, VariantBuilder out) {
        ProjectTree tree = index.tree();
        Optional<Path> podfile = tree.above(project.folder(), "Podfile").map(folder -> folder.resolve("Podfile"));
        List<String> pods = POD.matcher(podfile.map(tree::textOrEmpty).orElse(""))
                .results()
                .map(MatchResult::group)
                .toList();
        String settings = tree.textOrEmpty(project.file());
        boolean listsOthers = !pods.isEmpty() || settings.contains("XCRemoteSwiftPackageReference");
        if (!listsOthers
                || pods.stream().anyMatch(MAY_BRING_IT.asPredicate())
                || LINKED.matcher(settings).find()
                || tree.named("Package.swift", "Cartfile").stream()
                        .map(tree::textOrEmpty)
                        .anyMatch(MAY_BRING_IT.asPredicate())) {
            return;
        }
        Path list = podfile.orElse(project.file());
        index.filesWith("GoogleSignIn").stream()
                .filter(file -> code.test(file)
                        && IMPORT.matcher(tree.textOrEmpty(file)).find())
                .findFirst()
                .ifPresent(file -> out.unknown(
                        Setting.SIGN_IN,
                        tree.shown(file) + " imports GoogleSignIn, but " + tree.shown(list)
                                + " does not list it, so the build may lack it.",
                        tree.at(list, 1)));
    }
}

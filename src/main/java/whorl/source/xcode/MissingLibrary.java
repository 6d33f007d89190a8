package whorl.source.xcode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.JsonNode;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.CodeIndex;
import whorl.source.files.ProjectTree;
import whorl.source.variant.VariantBuilder;

/** Finds a native app that imports Google's library, and lists its dependencies without it. */
record MissingLibrary(CodeIndex index, XcodeProject project, JsonNode target) {
    /** The library, those that wrap it, and local pods, which may depend on it. */
    private static final Pattern MAY_BRING_IT =
            Pattern.compile("Google/?SignIn|FirebaseUI|FirebaseGoogle|:path\\b|\\bpath:|\\bpodspec\\b");

    private static final Pattern POD = Pattern.compile("(?m)^[ \\t]*+pod[ (][^#\\r\\n]*+");
    private static final Pattern IMPORT = Pattern.compile("(?m)^[@#]?import <?GoogleSignIn");
    /** Not the mere name, which many sample apps have for their own. */
    private static final Pattern LINKED = Pattern.compile(
            "(?i)GoogleSignIn(?:-iOS|\\w*+\\.(?:xc)?framework)|productName = GoogleSignIn(?:Swift)?;|FirebaseUI");

    private static final Pattern FRAMEWORK = Pattern.compile("(?i)GoogleSignIn\\w*+\\.(?:xc)?framework|FirebaseUI");

    void report(Predicate<Path> code, VariantBuilder out) {
        ProjectTree tree = index.tree();
        Optional<Path> podfile = tree.above(project.folder(), "Podfile").map(folder -> folder.resolve("Podfile"));
        List<String> pods = POD.matcher(podfile.map(tree::textOrEmpty).orElse(""))
                .results()
                .map(MatchResult::group)
                .toList();
        String settings = tree.textOrEmpty(project.file());
        boolean listsOthers = !pods.isEmpty() || settings.contains("XCRemoteSwiftPackageReference");
        if (!listsOthers || pods.stream().anyMatch(MAY_BRING_IT.asPredicate()) || mayBeLinked(settings)) {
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
                                + " does not list it for the target, so the build may lack it.",
                        tree.at(list, 1)));
    }

    private boolean mayBeLinked(String settings) {
        ProjectTree tree = index.tree();
        boolean listedElsewhere = tree.named("Package.swift", "Cartfile").stream()
                .map(tree::textOrEmpty)
                .anyMatch(MAY_BRING_IT.asPredicate());
        if (!LINKED.matcher(settings).find()) {
            return listedElsewhere;
        }
        // A Swift package does nothing until the app, or a framework of its own, takes one of its products.
        return !settings.contains("XCRemoteSwiftPackageReference")
                || FRAMEWORK.matcher(settings).find()
                || project.objects(project.root().get("targets")).stream()
                        .filter(each -> each.path().equals(target.path()) || isLibrary(each))
                        .flatMap(this::products)
                        .anyMatch(product -> mayBringIt(product, listedElsewhere));
    }

    private boolean mayBringIt(JsonNode product, boolean listedElsewhere) {
        String name = product.get("productName").optionalText();
        boolean local =
                !project.object(product.get("package")).get("repositoryURL").isPresent();
        return name != null && (MAY_BRING_IT.matcher(name).find() || (local && listedElsewhere));
    }

    private static boolean isLibrary(JsonNode target) {
        String type = target.get("productType").optionalText();
        return type != null && (type.contains("framework") || type.contains("library"));
    }

    private Stream<JsonNode> products(JsonNode owner) {
        return Stream.concat(
                project.objects(owner.get("packageProductDependencies")).stream(),
                project.phases(owner, "PBXFrameworksBuildPhase")
                        .flatMap(phase -> project.objects(phase.get("files")).stream())
                        .map(entry -> project.object(entry.get("productRef"))));
    }
}

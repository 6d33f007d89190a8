package whorl.source.code;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.ProjectTree;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Token;

/** Finds the Flutter and npm sign-in libraries that a variant's code uses, though the app does not depend on them. */
record MissingPackages(CodeIndex index, Target target) {
    private static final String FIREBASE_AUTH = "@react-native-firebase/auth";
    private static final String FIREBASE_APP = "@react-native-firebase/app";

    List<SourceVariant.Unknown> find(List<SignInCalls.Found> calls) {
        if (target.app().packageFile().isEmpty()) {
            return List.of();
        }
        Map<String, Site> missing = new LinkedHashMap<>();
        Libraries.ALL.stream()
                .flatMap(library -> packagesOf(library).stream())
                .distinct()
                .forEach(name ->
                        importOf(name).filter(site -> !isInstalled(name)).ifPresent(site -> missing.put(name, site)));
        for (SignInCalls.Found call : calls) {
            List<String> names = packagesOf(call.library());
            if (!names.isEmpty() && names.stream().noneMatch(name -> missing.containsKey(name) || isInstalled(name))) {
                missing.put(names.get(0), call.site());
            }
        }
        // Its other packages only ask for this one as a peer, and a peer is not linked.
        if (isInstalled(FIREBASE_AUTH) && !isInstalled(FIREBASE_APP)) {
            importOf(FIREBASE_AUTH).ifPresent(site -> missing.put(FIREBASE_APP, site));
        }
        return missing.entrySet().stream()
                .map(use -> gap(use.getKey(), use.getValue()))
                .toList();
    }

    /** The names under which a library is published. */
    private static List<String> packagesOf(Library library) {
        return library.framework() == Framework.NATIVE
                ? List.of()
                : Stream.concat(
                                library.all(Trait.Dependency.class).stream().map(Trait.Dependency::name),
                                library.all(Trait.PartOf.class).stream().map(Trait.PartOf::name))
                        .toList();
    }

    Optional<Site> importOf(String name) {
        String path = isFlutter() ? "package:" + name : name;
        String lastWord = name.replaceAll(".*\\W", "");
        return index.filesWith(lastWord, target)
                .filter(file -> index.tree().textOrEmpty(file).contains(path))
                .flatMap(file -> Site.all(
                        file,
                        index.tokens(file),
                        token -> token.kind() == Token.Kind.STRING && (Site.text(token) + "/").startsWith(path + "/"))
                        .stream())
                .filter(site -> site.at(-1).is("from") || site.at(-1).is("import"))
                .findFirst();
    }

    private boolean isInstalled(String name) {
        Packages app = Packages.in(index.tree(), target.app().folder());
        return app.has(name)
                || app.getsThroughAnother(name)
                || app.local().values().stream()
                        .anyMatch(folder -> Packages.in(index.tree(), folder).has(name));
    }

    private SourceVariant.Unknown gap(String name, Site use) {
        ProjectTree tree = index.tree();
        Path file = target.app().folder().resolve(isFlutter() ? "pubspec.yaml" : "package.json");
        return new SourceVariant.Unknown(
                Setting.SIGN_IN,
                "The code at " + tree.at(use.file(), use.at(0).line()) + " needs " + name + ", but " + tree.shown(file)
                        + " does not list it, so the build may lack it.",
                tree.at(file, 1));
    }

    private boolean isFlutter() {
        return target.app().framework() == Framework.FLUTTER;
    }
}

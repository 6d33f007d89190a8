package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.model.Framework;
import whorl.model.Words;
import whorl.source.files.ProjectTree;
import whorl.source.internal.packages.Packages;

/** Finds the files of a JavaScript module that the app imports, as its bundler would. */
record Modules(ProjectTree tree, Target target) {
    private static final List<String> EXTENSIONS = List.of("", ".ts", ".tsx", ".js", ".jsx", ".mjs", ".json");

    /** By its path, an alias of tsconfig.json, or the name of a package in the repository. */
    Optional<Path> find(String module, Path from) {
        Stream<Path> bases = module.startsWith(".")
                ? ProjectTree.resolve(ProjectTree.parent(from), module).stream()
                : Stream.concat(
                        PathAliases.of(tree, target.app().folder()).resolve(module),
                        Packages.in(tree, target.app().folder()).local().entrySet().stream()
                                .flatMap(each -> inPackage(module, each.getKey(), each.getValue())));
        return bases.flatMap(base -> fileOf(base).stream()).findFirst();
    }

    /** Where an alias is set in a file that Whorl does not read, the app's file whose path ends like it. */
    Optional<Path> guess(String module) {
        String tail = module.replaceFirst("^[@~#$]\\w*/", "");
        Path app = target.app().folder();
        return Stream.of(tail, module.replaceFirst("^[@~#$]", ""))
                .flatMap(path -> Stream.of(app, app.resolve("src"), app.resolve("app"))
                        .flatMap(folder -> ProjectTree.resolve(folder, path).stream()))
                .flatMap(base -> fileOf(base).stream())
                .findFirst();
    }

    private static Stream<Path> inPackage(String module, String name, Path folder) {
        if (!(module + "/").startsWith(name + "/")) {
            return Stream.empty();
        }
        return Stream.of(folder, folder.resolve("src"))
                .flatMap(root -> ProjectTree.resolve(root, "." + module.substring(name.length())).stream());
    }

    /** Metro prefers name.android.js, and Angular swaps in the file that angular.json names. */
    private Optional<Path> fileOf(Path base) {
        String path = base.toString().replaceFirst("\\.[jt]sx?$", "");
        List<String> suffixes = new ArrayList<>(List.of("", "/index"));
        String platform = "." + Words.of(target.platform());
        if (target.app().framework().base() == Framework.REACT_NATIVE) {
            suffixes = List.of(platform, ".native", "", "/index" + platform, "/index.native", "/index");
        }
        return suffixes.stream()
                .flatMap(suffix -> EXTENSIONS.stream()
                        .flatMap(extension -> ProjectTree.resolve(tree.root(), path + suffix + extension).stream()))
                .map(AngularReplacements.of(tree, target.app().folder())::builtFor)
                .filter(tree::has)
                .findFirst();
    }
}

package whorl.source.code;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;
import whorl.source.script.Token;

/** Which JavaScript and Dart files the app imports, and what it does with a file's default export. */
record ImportedFiles(CodeIndex index, Target target) {
    private static final List<String> JAVASCRIPT_ENTRIES = List.of(
            "registerComponent", "registerRootComponent", "createRoot", "bootstrapModule", "bootstrapApplication");

    /** Only where the app's entry is known, since a router may load files by their place. */
    private boolean needsAnImport(Path file) {
        List<String> entries =
                switch (CodeIndex.language(file)) {
                    case JAVASCRIPT -> JAVASCRIPT_ENTRIES;
                    case DART -> List.of("runApp");
                    default -> List.of();
                };
        if (entries.stream().anyMatch(entry -> !index.sites(file, entry).isEmpty())) {
            return false;
        }
        AppRoot app = target.app();
        if (app.dependsOn("expo") && CodeIndex.language(file) == Language.JAVASCRIPT) {
            // Expo starts from App or index beside its config, and its router loads all that is under app.
            return !app.isRoute(file)
                    && !(ProjectTree.parent(file).equals(app.folder())
                            && ProjectTree.name(file).matches("(App|index)\\..*"));
        }
        return entries.stream().anyMatch(entry -> index.mentions(target, entry));
    }

    boolean isNeverImported(Path file) {
        return needsAnImport(file) && !isImported(file);
    }

    boolean isImported(Path file) {
        return pathsLike(file).findAny().isPresent();
    }

    /**
     * The names under which other files import its default export. Empty if none does, or one takes the file in
     * another way.
     */
    List<Site> defaultImports(Path file) {
        Modules modules = new Modules(index.tree(), target);
        List<Site> paths = pathsLike(file)
                .filter(path -> modules.find(Site.text(path.at(0)), path.file())
                        .map(file::equals)
                        .orElse(true))
                .toList();
        return paths.stream()
                        .allMatch(path -> path.at(-1).is("from")
                                && path.at(-3).is("import")
                                && path.at(-2).isName())
                ? paths.stream().map(path -> path.moved(-2)).toList()
                : List.of();
    }

    /** The texts in other files that may be its path. */
    private Stream<Site> pathsLike(Path file) {
        String name = ProjectTree.name(file).replaceFirst("\\..*", "");
        String module = name.equals("index") ? ProjectTree.name(ProjectTree.parent(file)) : name;
        return index.filesWith(module.replaceAll(".*\\W", ""), target)
                .filter(other -> !other.equals(file))
                .flatMap(other -> Site.all(
                        other,
                        index.tokens(other),
                        token -> token.kind() == Token.Kind.STRING
                                && Site.text(token).contains(module))
                        .stream());
    }
}

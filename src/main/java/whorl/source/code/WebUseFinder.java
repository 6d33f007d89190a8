package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.libraries.internal.SitesAndServers;
import whorl.libraries.internal.WebLibraries;
import whorl.libraries.internal.WebLibrary;
import whorl.libraries.internal.WebLibrary.Side;
import whorl.libraries.internal.WebUse;
import whorl.model.Progress;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;

/** Finds the sites and servers of a project folder, once for all its variants. */
final class WebUseFinder {
    private static final int MOST_USES = 200;
    private static final Pattern NOT_SHIPPED = Pattern.compile(
            "(?i)/(__\\w+__|tests?|testdata|e2e|cypress|examples?|samples?|demos?|docs?|mocks?|fixtures|coverage|scripts|vendor|venv|site-packages)/"
                    + "|[._](test|spec|stories|mock)\\.\\w+$|/(test_\\w+|tests|conftest)\\.py$|/src/\\w+test/");

    private record Found(List<WebUse> uses) {}

    private final CodeIndex index;
    private final ProjectTree tree;

    private WebUseFinder(CodeIndex index) {
        this.index = index;
        tree = index.tree();
    }

    /** The folder's sites and servers, as this variant uses them. */
    static SitesAndServers beside(CodeIndex index, Target target) {
        List<WebUse> uses = index.tree()
                .once(Found.class, index.tree().root(), () -> new WebUseFinder(index).find())
                .uses();
        Predicate<List<String>> appHas = words -> words.stream()
                .anyMatch(word -> index.sites(target, word).findAny().isPresent());
        boolean toFirebase = appHas.test(WebLibraries.TO_FIREBASE);
        if (uses.isEmpty()) {
            return new SitesAndServers(List.of(), List.of(), toFirebase, toFirebase);
        }
        Function<Side, List<WebUse>> on = side ->
                uses.stream().filter(use -> use.library().side() == side).toList();
        List<WebUse> hosted = on.apply(Side.HOSTED_SERVER);
        boolean toHosted = appHas.test(WebLibraries.TO_HOSTED_SERVER);
        return toHosted && !hosted.isEmpty()
                ? new SitesAndServers(on.apply(Side.SITE), hosted, false, false)
                : new SitesAndServers(
                        on.apply(Side.SITE),
                        Stream.concat(on.apply(Side.SERVER).stream(), hosted.stream())
                                .toList(),
                        toHosted || toFirebase,
                        toFirebase);
    }

    private Found find() {
        Map<String, List<Path>> byExtension =
                tree.under(tree.root()).stream().collect(Collectors.groupingBy(WebUseFinder::extension));
        List<WebUse> uses = new ArrayList<>();
        for (WebLibrary library : WebLibraries.ALL) {
            for (String extension : new TreeSet<>(library.extensions())) {
                for (Path file : candidates(library, byExtension.getOrDefault(extension, List.of()))) {
                    Progress.stopIfCancelled();
                    if (uses.size() >= MOST_USES) {
                        // Those that are left may accept any token.
                        uses.add(new WebUse(library, tree.at(file, 1), List.of(), false, false));
                        break;
                    }
                    uses.addAll(new WebUseReader(index, library, file).read());
                }
            }
        }
        return new Found(List.copyOf(uses));
    }

    /** Of some files of one kind. The index answers for the languages of apps, so those files are not read again. */
    private List<Path> candidates(WebLibrary library, List<Path> files) {
        if (files.isEmpty()) {
            return files;
        }
        Path first = files.get(0);
        Stream<Path> some = Language.of(ProjectTree.name(first)).isPresent()
                ? index.filesWith(library.name()).stream()
                        .filter(file -> extension(file).equals(extension(first)))
                : files.parallelStream();
        return some.filter(file -> isShipped(file) && mayUse(library, file)).toList();
    }

    /** The folders of a Java package say nothing, as in com/example/demo. */
    private boolean isShipped(Path file) {
        String path = "/" + tree.relative(file);
        int sources = path.indexOf("/src/main/");
        return !NOT_SHIPPED
                .matcher(sources < 0 ? path : path.substring(0, sources + 1))
                .find();
    }

    private boolean mayUse(WebLibrary library, Path file) {
        if (library.form() == WebLibrary.Form.TOML) {
            return file.endsWith(library.name());
        }
        String text = tree.textOrEmpty(file);
        return text.contains(library.name()) && library.fileTexts().stream().anyMatch(text::contains);
    }

    static String extension(Path file) {
        String name = ProjectTree.name(file);
        return name.substring(name.lastIndexOf('.') + 1);
    }
}

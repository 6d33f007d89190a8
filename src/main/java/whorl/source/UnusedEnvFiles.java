package whorl.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.Build;
import whorl.model.Texts;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;

/** Which .env file a build reads may be chosen by its command, so a verdict must not seem to cover the others. */
final class UnusedEnvFiles {
    private UnusedEnvFiles() {}

    /** Names the files with client IDs that lie beside one that a variant takes an ID from. */
    static Optional<String> note(ProjectTree tree, List<Build> variants) {
        Set<Path> used = variants.stream()
                .flatMap(build -> build.code().clientIds().stream())
                .flatMap(found -> Stream.ofNullable(found.location()))
                .map(place -> absolute(place.file()))
                .filter(EnvFiles::isOne)
                .collect(Collectors.toSet());
        Set<Path> folders = used.stream().map(ProjectTree::parent).collect(Collectors.toSet());
        List<String> unused = tree.under(tree.root()).stream()
                .filter(file -> EnvFiles.isOne(file) && tree.textOrEmpty(file).contains(".apps.googleusercontent.com"))
                .map(tree::shown)
                .filter(name -> !used.contains(absolute(name)) && folders.contains(ProjectTree.parent(absolute(name))))
                .sorted()
                .toList();
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("No variant takes a client ID from " + Texts.list(unused)
                        + ". To check or fix a build that reads such a file, add --env FILE.");
    }

    private static Path absolute(String file) {
        return Path.of(file).toAbsolutePath().normalize();
    }
}

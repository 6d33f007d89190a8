package whorl.source.internal.env;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nl.basjes.gitignore.GitIgnore;
import whorl.source.files.ProjectTree;

/** Which files EAS Build is sent: those that .easignore, or else the .gitignore files, do not leave out. */
public final class EasUpload {
    /** A rule becomes a regular expression, whose time grows with each wildcard. Rules past these limits are skipped. */
    private static final int MOST_WILDCARDS = 6;

    private static final int LONGEST_RULE = 200;
    private static final int MOST_RULES = 5000;

    private record Rules(List<GitIgnore> list) {}

    private EasUpload() {}

    /** The ignore file that keeps a file from the app's EAS builds. Nothing if the app has no eas.json. */
    public static Optional<Path> ignoredBy(ProjectTree tree, Path app, Path file) {
        if (!tree.has(app.resolve("eas.json")) || !file.startsWith(tree.root())) {
            return Optional.empty();
        }
        String name = tree.above(app, ".easignore").isPresent() ? ".easignore" : ".gitignore";
        List<Path> lists = new ArrayList<>();
        Path path = tree.root();
        // From the top down, since nothing below an ignored folder can be taken back in.
        for (Path part : tree.root().relativize(file)) {
            tree.first(path, name).ifPresent(lists::add);
            path = path.resolve(part);
            Path ignoring = null;
            for (Path list : lists) {
                String relative =
                        ProjectTree.parent(list).relativize(path).toString().replace(File.separatorChar, '/');
                for (GitIgnore rule : tree.once(Rules.class, list, () -> rules(tree.textOrEmpty(list)))
                        .list()) {
                    Boolean ignored = rule.isIgnoredFile("/" + relative + (path.equals(file) ? "" : "/"));
                    if (ignored != null) {
                        ignoring = ignored ? list : null;
                    }
                }
            }
            if (ignoring != null) {
                return Optional.of(ignoring);
            }
        }
        return Optional.empty();
    }

    /** Whether a file is of an android or ios folder that EAS makes anew from Expo's config. */
    public static boolean isRegenerated(ProjectTree tree, List<Path> apps, Path file) {
        return apps.stream()
                .anyMatch(app -> (file.startsWith(app.resolve("android")) || file.startsWith(app.resolve("ios")))
                        && ignoredBy(tree, app, file).isPresent());
    }

    private static Rules rules(String text) {
        return new Rules(text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && line.length() <= LONGEST_RULE)
                .filter(line -> line.chars().filter(c -> c == '*').count() <= MOST_WILDCARDS)
                .limit(MOST_RULES)
                .flatMap(line -> rule(line).stream())
                .toList());
    }

    private static Optional<GitIgnore> rule(String line) {
        try {
            return Optional.of(new GitIgnore(line));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // Git, too, lets a malformed rule match nothing.
            return Optional.empty();
        }
    }
}

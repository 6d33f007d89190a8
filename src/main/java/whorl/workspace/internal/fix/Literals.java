package whorl.workspace.internal.fix;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.files.ProjectTree;

/** Finds where a value is written out. */
record Literals(ProjectFiles files) {
    private static final String SOURCES =
            "\\.env.*|.*\\.(env|[cm]?[jt]sx?|vue|svelte|html|dart|kts?|java|swift|mm?|h|gradle|xml|json|plist|xcconfig|pbxproj|properties|toml|ya?ml)";
    /** Google's own files and the registry are evidence, and are never edited. */
    private static final Pattern EVIDENCE =
            Pattern.compile("(?i).*google-?services?.*\\.(json|plist)|client_.*\\.(json|plist)|whorl\\.json");
    /** One edit for each place, the nearest to the finding first. */
    List<Edit> replace(String wrong, String right, @Nullable Location near) {
        if (wrong.isBlank()) {
            return List.of();
        }
        String regex = "(?m)(?:(?<=[\"'`>])|(?<=[=:])[ \\t]*+)(" + Pattern.quote(wrong)
                + ")(?=[\"'`<;\\\\]|[ \\t]*+(?:$|#|//))";
        Path own = near == null ? null : Path.of(near.file());
        int line = near == null ? 1 : near.line();
        return Stream.concat(Stream.ofNullable(own), files.named(SOURCES).stream())
                .distinct()
                .filter(file -> !EVIDENCE.matcher(ProjectTree.name(file)).matches()
                        && files.text(file).contains(wrong))
                .flatMap(file -> files.find(file, regex).stream()
                        .sorted(Comparator.comparingInt(
                                found -> Math.abs(ProjectTree.lineOf(files.text(file), found.start()) - line)))
                        .map(found -> new Edit(file, found.start(1), found.end(1), right)))
                .toList();
    }
}

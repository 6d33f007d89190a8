package whorl.workspace.internal.fix;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.source.files.ProjectTree;

/** Unified diffs that give no secret away. */
final class Diffs {
    private static final int CONTEXT = 2;
    private static final Pattern SECRET_FILE = Pattern.compile(
            "(?i).*env.*|.*secret.*|.*\\.(properties|xcconfig)|(?!app\\.|assetlinks\\.|capacitor\\.).*\\.json");
    private static final Pattern SECRET_WORD = Pattern.compile("(?i)secret|passw|token|api_?key|private|credential");
    private static final Pattern VALUE =
            Pattern.compile("([:=][ \\t]*+)(\"[^\"]*+\"|'[^']*+'|[^\\s\"'{\\[,]++)|(<string>|\\s#)([^<]++)");

    private Diffs() {}

    static String of(Path file, String before, String after) {
        List<String> old = before.lines().toList();
        Patch<String> patch = DiffUtils.diff(old, after.lines().toList());
        String name = file.toString().replace(File.separatorChar, '/');
        List<String> lines = UnifiedDiffUtils.generateUnifiedDiff(name, name, old, patch, CONTEXT);
        if (!SECRET_FILE.matcher(ProjectTree.name(file)).matches()
                && lines.stream().skip(2).noneMatch(SECRET_WORD.asPredicate())) {
            return String.join("\n", lines);
        }
        List<String> bare = UnifiedDiffUtils.generateUnifiedDiff(name, name, old, patch, 0);
        return Stream.concat(bare.stream().limit(2), bare.stream().skip(2).map(line -> masked(line, bare)))
                .collect(Collectors.joining("\n"));
    }
    /** A changed line may hold other values too. Those that stand on both sides are hidden. */
    private static String masked(String line, List<String> diff) {
        String otherSide = line.startsWith("+") ? "-" : "+";
        return VALUE.matcher(line).replaceAll(found -> {
            boolean unchanged = diff.stream()
                    .skip(2)
                    .anyMatch(other -> other.startsWith(otherSide) && other.contains(found.group()));
            String lead = found.group(found.group(1) == null ? 3 : 1);
            return Matcher.quoteReplacement(
                    unchanged && !found.group().contains("googleusercontent") ? lead + "…" : found.group());
        });
    }

    /** For showing a whole file. In a file of secrets only the wanted line shows, and only if it is about a client. */
    static String shown(Path file, String line, boolean wanted) {
        boolean safe = !SECRET_FILE.matcher(ProjectTree.name(file)).matches()
                || (wanted && line.contains("googleusercontent"));
        return line.isBlank() || (safe && !SECRET_WORD.matcher(line).find()) ? line : "…";
    }
}

package whorl.source.internal.packages;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.io.JsonNode;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;
import whorl.source.files.ProjectTree;

/** The dependencies that a folder's pubspec.yaml or package.json declares. A lock file's version counts before a range. */
public final class Packages {
    private final ProjectTree tree;
    private final Path folder;
    private final boolean dart;
    private final String text;
    private final Map<String, String> ranges;
    private @Nullable Map<String, Path> local;
    private final Map<String, Optional<Version>> locked = new HashMap<>();

    private Packages(ProjectTree tree, Path folder) {
        this.tree = tree;
        this.folder = folder;
        dart = tree.has(folder.resolve("pubspec.yaml"));
        Path file = folder.resolve(dart ? "pubspec.yaml" : "package.json");
        text = tree.textOrEmpty(file);
        ranges = text.isBlank() ? Map.of() : tree.parse(file, Packages::ranges);
    }

    public static Packages in(ProjectTree tree, Path folder) {
        return tree.once(Packages.class, folder, () -> new Packages(tree, folder));
    }

    /** Each name with its range, from the text of either file. */
    public static Map<String, String> ranges(String text) {
        Map<String, String> found = new LinkedHashMap<>();
        if (text.stripLeading().startsWith("{")) {
            JsonNode root = Json.parse(JsonComments.blank(text));
            for (String group :
                    List.of("peerDependencies", "optionalDependencies", "devDependencies", "dependencies")) {
                JsonNode listed = root.get(group);
                listed.names()
                        .forEach(name -> found.put(
                                name,
                                listed.get(name).isString() ? listed.get(name).text() : ""));
            }
        } else {
            Yaml root = Yaml.parse(text);
            for (String group : List.of("dev_dependencies", "dependencies", "dependency_overrides")) {
                Yaml listed = root.get(group);
                listed.names()
                        .forEach(name -> found.put(
                                name,
                                listed.get(name).text()
                                        + listed.get(name).get("version").text()));
            }
        }
        return found;
    }

    public String text() {
        return text;
    }

    public Framework framework() {
        if (dart) {
            return text.contains("flutter") ? Framework.FLUTTER : Framework.NATIVE;
        }
        if (has("@capacitor/core") || has("@capacitor/android") || has("@capacitor/ios")) {
            return Framework.CAPACITOR;
        }
        if (has("expo")) {
            return Framework.EXPO;
        }
        return has("react-native") ? Framework.REACT_NATIVE : Framework.NATIVE;
    }

    /** The packages of the same repository that it depends on, directly or not, by name. */
    public Map<String, Path> local() {
        if (local == null) {
            Map<String, Path> all = tree.once(
                            LocalPackages.class,
                            tree.root().resolve(dart ? "pubspec.yaml" : "package.json"),
                            () -> LocalPackages.of(tree, dart))
                    .folders();
            local = new LinkedHashMap<>();
            Deque<String> wanted = new ArrayDeque<>(ranges.keySet());
            while (!wanted.isEmpty()) {
                String name = wanted.pop();
                Path other = all.get(name);
                if (other != null && !other.equals(folder) && local.put(name, other) == null) {
                    wanted.addAll(in(tree, other).ranges.keySet());
                }
            }
        }
        return local;
    }

    public boolean has(String name) {
        return ranges.containsKey(name);
    }

    /** Whether the app has the package in these versions. One whose version is not shown is taken for the newest. */
    public boolean has(Trait.Dependency wanted) {
        // Flutter builds a plugin in also where only another package asks for it.
        if (!has(wanted.name()) && !(dart && locked(wanted.name()).isPresent())) {
            return false;
        }
        return (wanted.from().isEmpty() && wanted.below().isEmpty())
                || version(wanted.name())
                        .map(version -> version.isIn(wanted))
                        .orElse(wanted.below().isEmpty());
    }

    /**
     * Whether pub's lock file has it for another package's sake. The next install drops any other entry that the
     * package file lacks, and npm apps link only the native libraries that they list.
     */
    public boolean getsThroughAnother(String name) {
        return dart && locked(name).isPresent() && !new LockFiles(tree, folder).isDirect(name);
    }

    public Optional<Version> version(String name) {
        return locked(name).or(() -> Version.lowestOf(ranges.getOrDefault(name, "")));
    }

    /** Whether an install surely gives an older version. Without a lock file it takes the newest that the range allows. */
    public boolean isKeptBelow(String name, String limit) {
        return locked(name)
                .map(version -> version.isBelow(limit))
                .orElseGet(() -> Version.keepsBelow(ranges.getOrDefault(name, ""), limit));
    }

    public Optional<Version> locked(String name) {
        String range = ranges.getOrDefault(name, "");
        // The next install replaces an entry that the range rules out.
        return locked.computeIfAbsent(
                name,
                key -> new LockFiles(tree, folder)
                        .version(name, dart, range)
                        .filter(version -> !version.isOutside(range)));
    }
}

package whorl.source.xcode;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;
import whorl.source.script.Values;

/**
 * The build settings of one configuration of a target, from the project's and the target's levels and their xcconfig
 * files.
 */
final class BuildSettings {
    private static final Pattern INCLUDE = Pattern.compile("\\s*+#include(\\?)?\\s*+\"([^\"]++)\".*");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+(\\w++(?:\\[[^]]*+])*+)\\s*+=\\s*+(.*)");
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\(([^$()]*+)\\)|\\{([^${}]*+)}|([A-Za-z_]\\w*+))");
    private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7})");
    /** What Xcode gives a project and no xcconfig file changes. */
    private static final Pattern FIXED =
            Pattern.compile("TARGET_NAME|SRCROOT|PROJECT_(NAME|DIR)|CONFIGURATION|PLATFORM_NAME|AppIdentifierPrefix");
    /** What Xcode or the shell sets, so that it is not empty where the project is silent. */
    private static final Pattern BUILT_IN = Pattern.compile(
            "USER|HOME|PRODUCT_NAME|PRODUCT_MODULE_NAME|EXECUTABLE_NAME|TARGETNAME|PROJECT|SDK_NAME|EFFECTIVE_PLATFORM_NAME|(App|Team)IdentifierPrefix|CI_\\w+");

    private static final int MOST_FILES = 64;
    private static final int MOST_EXPANSIONS = 2000;
    private static final int DEEPEST = 32;
    private static final int LONGEST = 8192;

    /**
     * An assignment, or with no key a file that is missing and may set those that start with the value.
     *
     * @param doubt why the assignment may not count, or the missing file's name
     */
    private record Entry(
            @Nullable String key,
            String value,
            Supplier<Location> location,
            @Nullable String doubt) {}

    private final ProjectTree tree;
    private final Path projectFolder;
    private final String configuration;
    private final Function<String, @Nullable Value> fallback;
    /** The weakest first. */
    private final List<Entry> entries = new ArrayList<>();

    private final Set<String> undefined = new LinkedHashSet<>();
    private int files;
    private int expansions;

    /** {@code fallback} gives variables that a tool adds when the app is built. */
    BuildSettings(
            ProjectTree tree, Path projectFolder, String configuration, Function<String, @Nullable Value> fallback) {
        this.tree = tree;
        this.projectFolder = projectFolder;
        this.configuration = configuration;
        this.fallback = fallback;
    }

    void set(String conditionalKey, String value, Supplier<Location> at) {
        set(conditionalKey, value, at, null);
    }

    private void set(String conditionalKey, String value, Supplier<Location> at, @Nullable String fileDoubt) {
        List<String> parts = List.of(conditionalKey.split("[\\[\\],]+", -1));
        String doubt = fileDoubt;
        for (String condition : parts.subList(1, parts.size())) {
            Optional<Boolean> holds = holds(condition.strip());
            if (holds.isEmpty()) {
                doubt = "the condition [" + condition + "]";
            } else if (!holds.orElseThrow()) {
                return;
            }
        }
        entries.add(new Entry(parts.get(0), value, at, doubt));
    }

    /** For a build for a phone. Nothing if that depends on the SDK's version, or on what Whorl does not know. */
    private Optional<Boolean> holds(String condition) {
        String pattern = condition.substring(condition.indexOf('=') + 1);
        return switch (condition.split("=", 2)[0]) {
            case "" -> Optional.of(true);
            case "sdk" ->
                pattern.matches("iphoneos(\\d.*)?") ? Optional.empty() : Optional.of(matches(pattern, "iphoneos"));
            case "arch" -> Optional.of(matches(pattern, "arm64"));
            case "config" -> Optional.of(matches(pattern, configuration));
            case "variant" -> Optional.of(matches(pattern, "normal"));
            default -> Optional.empty();
        };
    }

    /** A star stands for any text. */
    private static boolean matches(String pattern, String text) {
        List<String> pieces = List.of(pattern.split("\\*", -1));
        if (pieces.size() == 1) {
            return pattern.equals(text);
        }
        int end = 0;
        for (String piece : pieces) {
            int start = text.indexOf(piece, end);
            if (start < 0) {
                return false;
            }
            end = start + piece.length();
        }
        return text.startsWith(pieces.get(0)) && text.endsWith(pieces.get(pieces.size() - 1));
    }

    /** Adds a level: its xcconfig file, then its own settings. */
    void add(XcodeProject project, JsonNode id) {
        JsonNode level = project.object(id);
        project.path(level.get("baseConfigurationReference"))
                .or(() -> project.path(level.get("baseConfigurationReferenceAnchor"))
                        .flatMap(folder -> ProjectTree.resolve(
                                folder,
                                level.get("baseConfigurationReferenceRelativePath")
                                        .text())))
                .ifPresent(file -> include(file, () -> project.find(id.text(), "baseConfigurationReference"), false));
        JsonNode own = level.get("buildSettings");
        own.names().stream()
                .sorted()
                .filter(key -> own.get(key).isString())
                .forEach(key -> set(key, own.get(key).text(), () -> project.find(id.text(), key)));
    }

    private void include(Path file, Supplier<Location> from, boolean optional) {
        if (++files > MOST_FILES) {
            throw new InputException(
                    from.get() + ": xcconfig files include each other more than the limit of " + MOST_FILES + " times");
        }
        if (!tree.has(file)) {
            if (!optional || tree.unseen().keySet().stream().anyMatch(file::startsWith)) {
                entries.add(new Entry(null, prefixOfSettings(ProjectTree.name(file)), from, tree.shown(file)));
            }
            return;
        }
        String text = tree.text(file);
        String conflict = CONFLICT.matcher(text).find() ? "a merge conflict in " + tree.shown(file) : null;
        int number = 0;
        for (String line : text.lines().toList()) {
            Location at = tree.at(file, ++number);
            Matcher included = INCLUDE.matcher(line);
            Matcher assignment = ASSIGNMENT.matcher(line.split("//", 2)[0]);
            if (included.matches()) {
                locate(file, included.group(2)).ifPresent(other -> include(other, () -> at, included.group(1) != null));
            } else if (assignment.matches()) {
                set(assignment.group(1), assignment.group(2).strip().replaceFirst(";$", ""), () -> at, conflict);
            }
        }
    }

    /** The files that CocoaPods and Flutter generate set only their own variables. */
    private static String prefixOfSettings(String file) {
        if (file.matches("Pods[-.].*")) {
            return "PODS_";
        }
        return file.equals("Generated.xcconfig") ? "FLUTTER_" : "";
    }

    /** Beside the file that includes it, or else in the project's folder. */
    private Optional<Path> locate(Path from, String name) {
        Optional<Path> beside = ProjectTree.resolve(ProjectTree.parent(from), name);
        return beside.filter(tree::has)
                .or(() -> ProjectTree.resolve(projectFolder, name).filter(tree::has))
                .or(() -> beside);
    }

    /** Null if nothing sets it. */
    Value get(String key) {
        expansions = 0;
        return lookUp(key, entries.size(), 0);
    }

    /** Where the setting is known to be made, whatever a missing file may add. */
    Optional<String> written(String key) {
        return entries.stream().anyMatch(entry -> key.equals(entry.key()))
                ? get(key).likeliest()
                        .asText()
                        .or(() -> entries.stream()
                                .filter(entry -> key.equals(entry.key()))
                                .map(Entry::value)
                                .reduce((weaker, stronger) -> stronger))
                : Optional.empty();
    }

    /** The variables that were used and are set nowhere, since the last call. */
    Set<String> takeUndefined() {
        Set<String> names = new LinkedHashSet<>(undefined);
        undefined.clear();
        return names;
    }

    private Value lookUp(String key, int below, int depth) {
        Value.Unknown missing = null;
        for (int i = below - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (key.equals(entry.key())) {
                Location at = entry.location().get();
                Value value = expand(entry.value(), at, key, i, depth + 1);
                return lowered(
                        lowered(value, entry.doubt() == null ? null : new Value.Unknown(entry.doubt(), at)), missing);
            }
            if (missing == null
                    && entry.key() == null
                    && key.startsWith(entry.value())
                    && !FIXED.matcher(key).matches()) {
                Value generated = fallback.apply(key);
                if (generated != null) {
                    return generated;
                }
                missing = new Value.Unknown(
                        key + " from " + entry.doubt() + ", which is not in the folder",
                        entry.location().get());
            }
        }
        return missing != null ? missing : requireNonNullElse(fallback.apply(key), Value.NULL);
    }

    static Value lowered(Value value, Value.@Nullable Unknown doubt) {
        if (doubt == null) {
            return value;
        }
        return value instanceof Value.Null ? doubt : Values.likely(value, doubt);
    }

    /** As Xcode does it: a variable that is not set becomes empty. */
    Value expand(String text, Location at) {
        expansions = 0;
        return expand(text, at, "", 0, 0);
    }

    private Value expand(String text, Location at, String ownKey, int ownIndex, int depth) {
        String result = text;
        Location place = at;
        Value.Unknown doubt = null;
        for (Matcher variable = VARIABLE.matcher(result); variable.find(); variable = VARIABLE.matcher(result)) {
            if (++expansions > MOST_EXPANSIONS || depth > DEEPEST || result.length() > LONGEST) {
                return new Value.Unknown("variables that refer to each other without end", at);
            }
            String bare = variable.group(3);
            List<String> parts = List.of(
                    (bare != null ? bare : requireNonNullElse(variable.group(1), variable.group(2))).split(":", -1));
            String name = parts.get(0);
            boolean inherited = name.equals("inherited") || name.equals(ownKey);
            Value value = Value.NULL;
            if (!name.isEmpty()) {
                value = inherited ? lookUp(ownKey, ownIndex, depth) : lookUp(name, entries.size(), depth);
            }
            if (value instanceof Value.Null && BUILT_IN.matcher(name).matches()) {
                return new Value.Unknown(name + ", which is set when the app is built", at);
            }
            Value likeliest = value.likeliest();
            if (value.doubt().isPresent()) {
                doubt = new Value.Unknown(value.doubt().orElseThrow().cause(), at);
                likeliest = likeliest instanceof Value.Text
                        ? likeliest
                        : value.options().get(0);
                if (!(likeliest instanceof Value.Text)) {
                    return doubt;
                }
            }
            if (value instanceof Value.Null && !inherited && parts.size() == 1 && !name.isEmpty()) {
                undefined.add(name);
            }
            String piece = likeliest.asText().orElse("");
            for (String modifier : parts.subList(1, parts.size())) {
                Optional<String> changed = modified(piece, modifier);
                if (changed.isEmpty()) {
                    doubt = new Value.Unknown("the modifier :" + modifier, at);
                }
                piece = changed.orElse(piece);
            }
            place = likeliest instanceof Value.Text known && variable.group().equals(result) ? known.location() : place;
            result = result.substring(0, variable.start()) + piece + result.substring(variable.end());
        }
        return lowered(new Value.Text(result, place), doubt);
    }

    /** Nothing for a modifier that Whorl does not know. */
    private static Optional<String> modified(String value, String modifier) {
        if (modifier.startsWith("default=")) {
            return Optional.of(value.isEmpty() ? modifier.substring("default=".length()) : value);
        }
        return switch (modifier) {
            case "lower" -> Optional.of(Texts.lower(value));
            case "upper" -> Optional.of(value.toUpperCase(Locale.ROOT));
            case "rfc1034identifier" -> Optional.of(value.replaceAll("^\\d|[^A-Za-z0-9-]", "-"));
            case "identifier", "c99extidentifier" -> Optional.of(value.replaceAll("^\\d|\\W", "_"));
            default -> Optional.empty();
        };
    }
}

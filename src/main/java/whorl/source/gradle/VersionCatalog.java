package whorl.source.gradle;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import whorl.io.internal.TomlFile;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.source.script.Value;

/** The versions, libraries and plugin IDs of gradle/libs.versions.toml. */
final class VersionCatalog {
    private final Map<String, Value> entries = new HashMap<>();
    private final Map<String, List<String>> bundles = new HashMap<>();

    /** Gradle refuses a catalog with a fault, so its entries are then unknown. */
    VersionCatalog(String text, String file) {
        TomlTable catalog = text.isBlank() ? null : parse(text);
        for (String section : List.of("versions", "libraries", "plugins")) {
            if (catalog != null && catalog.get(section) instanceof TomlTable table) {
                for (String key : table.keySet()) {
                    Location at = new Location(
                            file,
                            requireNonNull(table.inputPositionOf(List.of(key))).line());
                    add(section + "." + key, table.get(List.of(key)), at);
                }
            }
        }
        if (catalog != null && catalog.get("bundles") instanceof TomlTable table) {
            table.dottedEntrySet().forEach(bundle -> {
                if (bundle.getValue() instanceof TomlArray aliases) {
                    bundles.put(
                            accessor("bundles." + bundle.getKey()),
                            aliases.toList().stream()
                                    .map(alias -> accessor(alias.toString()))
                                    .toList());
                }
            });
        }
    }

    private static String accessor(String alias) {
        return alias.replaceAll("[-_]", ".");
    }

    private static @Nullable TomlTable parse(String text) {
        try {
            return TomlFile.parse(text);
        } catch (InputException e) {
            return null;
        }
    }

    private void add(String name, @Nullable Object entry, Location at) {
        Object value = entry;
        if (entry instanceof TomlTable table) {
            value = table.contains("group")
                    ? table.get("group") + ":" + table.get("name")
                    : Stream.of("id", "module", "strictly", "require")
                            .map(table::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
            if (value == null) {
                table.keySet().forEach(key -> add(name + "." + key, table.get(List.of(key)), at));
            }
        }
        if (value instanceof String text) {
            entries.put(
                    accessor(name).replaceFirst("^libraries\\.", ""),
                    new Value.Text(name.startsWith("plugins.") ? text.split(":", -1)[0] : text, at));
        }
    }

    /** Whether an accessor after {@code libs} stands for a Maven artifact, or for a bundle with it. */
    boolean names(String accessor, String artifact) {
        return bundles.getOrDefault(accessor, List.of(accessor)).stream()
                .anyMatch(each -> entries.get(each) instanceof Value.Text entry
                        && (entry.text() + ":").startsWith(artifact + ":"));
    }

    /** For the names after {@code libs}. */
    Value value(List<String> names, Location at) {
        return entries.getOrDefault(String.join(".", names), Value.Unknown.code(at));
    }
}

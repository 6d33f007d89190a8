package whorl.io.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.model.Words;

/** Reads whorl.toml, and refuses with its line whatever it does not know. The file may be a stranger's. */
record SettingsReader(Path file) {
    static final int LARGEST = 1 << 20;
    private static final int MOST_TABLES = 1000;
    private static final int MOST_STARS = 4;
    private static final List<String> TOP =
            List.of("registry", "require-proof", "strict", "online", "variants", "sites");
    private static final List<String> OF_VARIANT = List.of("skip", "channel", "key", "env", "package");

    ProjectSettings read() {
        return read(TextDecoder.decode(FileAccess.read(file, LARGEST))
                .orElseThrow(() -> new InputException(file + ": not a text file"))
                .text());
    }

    ProjectSettings read(String text) {
        TomlTable root;
        try {
            root = TomlFile.parse(text);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
        requireKnown(root, TOP);
        ProjectSettings.Written registry = text(root, "registry");
        Map<String, Path> sites = new LinkedHashMap<>();
        TomlTable hosts = table(root, "sites");
        for (String host : inOrder(hosts)) {
            if (value(hosts, host) instanceof TomlTable) {
                throw fault(hosts, host, "a host needs quotes, as in \"www.example.com\" = \"web/public\"");
            }
            ProjectSettings.Written folder = requireNonNull(text(hosts, host));
            sites.put(Texts.lower(host), inside(folder));
        }
        TomlTable variants = table(root, "variants");
        if (variants.size() > MOST_TABLES) {
            throw fault(root, "variants", "more tables than the limit of " + MOST_TABLES);
        }
        return new ProjectSettings(
                file,
                registry == null ? null : inside(registry),
                isOn(root, "require-proof"),
                isOn(root, "strict"),
                isOn(root, "online"),
                inOrder(variants).stream().map(name -> variant(variants, name)).toList(),
                sites);
    }

    private ProjectSettings.Variant variant(TomlTable variants, String name) {
        TomlTable table = table(variants, name);
        requireKnown(table, OF_VARIANT);
        if (name.chars().filter(c -> c == '*').count() > MOST_STARS) {
            throw fault(variants, name, "the pattern has more stars than the limit of " + MOST_STARS);
        }
        ProjectSettings.Written channel = text(table, "channel");
        return new ProjectSettings.Variant(
                name,
                placeOf(variants, name),
                value(table, "skip") == null ? null : isOn(table, "skip"),
                channel == null
                        ? null
                        : Words.find(Channel.class, channel.text())
                                .orElseThrow(() -> fault(
                                        table,
                                        "channel",
                                        "the channel is not one of " + String.join(", ", Words.all(Channel.class)))),
                text(table, "key"),
                env(table),
                text(table, "package"));
    }

    private List<Path> env(TomlTable table) {
        Object value = value(table, "env");
        List<Object> names = value instanceof TomlArray list
                ? list.toList()
                : Stream.ofNullable(value).toList();
        return names.stream()
                .map(name -> {
                    if (!(name instanceof String path)) {
                        throw fault(table, "env", "env takes the names of files, in quotes");
                    }
                    return inside(new ProjectSettings.Written(path, placeOf(table, "env")));
                })
                .toList();
    }

    /** A path that, also once links are followed, stays in the repository and out of git's own folder. */
    private Path inside(ProjectSettings.Written path) {
        try {
            Path shown = file.resolveSibling(path.text().replace('\\', '/')).normalize();
            Path absolute = shown.toAbsolutePath().normalize();
            Path existing = absolute;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            Path real = existing.toRealPath().resolve(existing.relativize(absolute));
            Path root = repository();
            if (real.startsWith(root)
                    && Stream.of(root.relativize(real).toString().split("[/\\\\]"))
                            .noneMatch(".git"::equalsIgnoreCase)) {
                return shown;
            }
        } catch (IOException | InvalidPathException e) {
            // A broken link or an impossible name is refused like one that leads out.
        }
        throw new InputException(path.at() + ": " + Texts.quote(path.text()) + " is not a path inside the repository");
    }

    private Path repository() throws IOException {
        Path own = requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
        for (Path folder = own; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return own;
    }

    private void requireKnown(TomlTable table, List<String> known) {
        for (String key : inOrder(table)) {
            if (!known.contains(key)) {
                String hint = known.stream()
                        .filter(name -> Texts.distance(name, Texts.lower(key)) <= 2)
                        .findFirst()
                        .map(name -> "did you mean " + name + "?")
                        .orElse("the settings here are " + Texts.list(known));
                throw fault(table, key, "there is no setting " + Texts.quote(key) + "; " + hint);
            }
        }
    }

    private List<String> inOrder(TomlTable table) {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(key -> placeOf(table, key).line()))
                .toList();
    }

    private static @Nullable Object value(TomlTable table, String key) {
        return table.get(List.of(key));
    }

    private TomlTable table(TomlTable parent, String key) {
        Object value = requireNonNullElseGet(value(parent, key), () -> TomlFile.parse(""));
        if (value instanceof TomlTable table) {
            return table;
        }
        throw fault(parent, key, Texts.quote(key) + " must be a table, with its name in brackets");
    }

    private boolean isOn(TomlTable table, String key) {
        if (requireNonNullElse(value(table, key), false) instanceof Boolean on) {
            return on;
        }
        throw fault(table, key, key + " takes true or false, with no quotes");
    }

    private ProjectSettings.@Nullable Written text(TomlTable table, String key) {
        Object value = value(table, key);
        if (value != null && !(value instanceof String text && !text.isBlank())) {
            throw fault(table, key, key + " takes a text in quotes");
        }
        return value == null
                ? null
                : new ProjectSettings.Written(value.toString().strip(), placeOf(table, key));
    }

    private Location placeOf(TomlTable table, String key) {
        return new Location(
                file.toString(),
                requireNonNull(table.inputPositionOf(List.of(key))).line());
    }

    private InputException fault(TomlTable table, String key, String problem) {
        return new InputException(placeOf(table, key) + ": " + problem);
    }
}

package whorl.source.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.source.files.internal.BuildInputs;
import whorl.source.files.internal.EnvSyntax;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** The .env files of an app. Which of them a build reads depends on the loader. */
public final class EnvFiles {
    private static final Pattern NAME = Pattern.compile("\\.env([._-].+)?|.+\\.env|dotenv");
    private static final Pattern SAMPLE =
            Pattern.compile("(?i).*(example|sample|template|dist|\\.test$|\\.(js|ts|enc|gpg)$).*");

    private static final Map<String, String> SHORT_WORDS =
            Map.of("production", "prod", "development", "dev", "staging", "stage");
    private static final int OTHER_MODE = 8;

    private final ProjectTree tree;
    private final Path folder;
    private final BuildInputs inputs;
    private final Map<String, Table> files = new LinkedHashMap<>();
    private final Map<List<Object>, Table> parsed = new HashMap<>();

    public EnvFiles(ProjectTree tree, Path folder) {
        this(tree, folder, tree.inputs());
    }

    public EnvFiles(ProjectTree tree, Path folder, BuildInputs inputs) {
        this.tree = tree;
        this.folder = folder;
        this.inputs = inputs;
        for (Path file : tree.under(folder)) {
            if (isOne(file)) {
                String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (path.matches("((assets|lib|config|envs?)/(\\w+/)?)?[^/]+")) {
                    files.put(path, KeyValueFile.env(tree.textOrEmpty(file), tree.shown(file)));
                }
            }
        }
    }

    /** Whether its name is that of a .env file, and not of a sample of one. */
    public static boolean isOne(Path file) {
        String name = ProjectTree.name(file);
        return name.contains("env")
                && NAME.matcher(name).matches()
                && !SAMPLE.matcher(name).matches();
    }

    public ProjectTree tree() {
        return tree;
    }

    public Path folder() {
        return folder;
    }

    public BuildInputs inputs() {
        return inputs;
    }

    /** The variables of one file, which a build script names. */
    public Table file(String name, Location namedAt) {
        return file(name, EnvSyntax.DOTENV, namedAt);
    }

    /** A file that is absent or cannot be read leaves every name unknown. */
    public Table file(String name, EnvSyntax syntax, Location namedAt) {
        Path file = ProjectTree.resolve(folder, name).orElse(folder);
        Table table = new Table();
        if (!tree.has(file)) {
            table.open(new Value.Unknown(tree.shown(file) + ", which is not in the folder", namedAt));
            return table;
        }
        try {
            table.putAll(parsed.computeIfAbsent(
                    List.of(file, syntax), key -> syntax.read(tree.text(file), tree.shown(file))));
        } catch (InputException e) {
            table.open(new Value.Unknown(tree.shown(file) + ", which cannot be read", namedAt));
        }
        return table;
    }

    /** For code whose loader is not known, so at best likely: from the file that is named after the variant or mode, else the plain one. */
    public Value value(String key, String variant, boolean development, Location usedAt) {
        return setting(key).stream()
                .filter(name -> rank(name, variant, development) < OTHER_MODE)
                .min(Comparator.comparingInt(name -> rank(name, variant, development)))
                .map(name -> Values.likely(
                        requireNonNull(files.get(name)).value(key),
                        new Value.Unknown("whether the build loads the variable " + key + " from " + name, usedAt)))
                .orElseGet(() -> new Value.Unknown(
                        "the variable " + key + ", which no .env file for this variant sets", usedAt));
    }

    /** The names of the files that set a variable. */
    public List<String> setting(String key) {
        return files.keySet().stream()
                .filter(name -> requireNonNull(files.get(name)).has(key))
                .toList();
    }

    /** How well a file's name suits a variant. The lowest is the best. */
    public static int rank(String path, String variant, boolean development) {
        Set<String> stage = words(path.substring(path.lastIndexOf('/') + 1));
        stage.removeAll(Set.of("", "env", "dotenv"));
        int local = stage.remove("local") ? 0 : 1;
        if (!Collections.disjoint(stage, words(variant))) {
            return local;
        }
        if (stage.contains(development ? "dev" : "prod")) {
            return 2 + local;
        }
        if (stage.isEmpty()) {
            return 4 + local;
        }
        return stage.contains(development ? "prod" : "dev") ? OTHER_MODE : 6 + local;
    }

    private static Set<String> words(String name) {
        return Stream.of(
                        Texts.lower(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")).split("[^a-z0-9]+", -1))
                .map(word -> SHORT_WORDS.getOrDefault(word, word))
                .collect(Collectors.toCollection(HashSet::new));
    }

    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        files.values().forEach(file -> keys.addAll(file.members().keySet()));
        return keys;
    }
}

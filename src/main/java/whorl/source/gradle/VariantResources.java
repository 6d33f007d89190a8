package whorl.source.gradle;

import static java.util.stream.Collectors.toCollection;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.source.code.Target;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.files.XmlElement;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** A variant's string resources, BuildConfig fields and manifest placeholders, with the strongest source winning. */
final class VariantResources implements Target.Settings {
    private final GradleVariant variant;
    private final GradleModule module;
    private final ProjectTree tree;
    private final Function<Path, Table> folders;
    private final List<Path> libraries;
    private @Nullable Value appId;

    /** {@code folders} gives the strings of a res folder. */
    VariantResources(GradleVariant variant, List<Path> libraries, Function<Path, Table> folders) {
        this.variant = variant;
        this.module = variant.module();
        this.tree = module.build().tree();
        this.libraries = libraries;
        this.folders = folders;
    }

    /** The default language's strings of a res folder. */
    static Table read(ProjectTree tree, Path res) {
        Table strings = new Table();
        for (Path file : tree.under(res.resolve("values"))) {
            if (ProjectTree.name(file).endsWith(".xml")
                    && tree.textOrEmpty(file).contains("<string ")) {
                tree.parse(file, text -> XmlElement.parse(text, tree.shown(file)))
                        .children("string")
                        .forEach(string -> strings.put(
                                string.attribute("name"),
                                new Value.Text(
                                        string.content().toString().strip().replaceAll("^\"|\"$", ""),
                                        string.location())));
            }
        }
        return strings;
    }

    private Stream<Table> tables() {
        Stream<Table> own = variant.sourceSets().stream().flatMap(set -> {
            Stream<Table> generated = variant.sections().stream()
                    .filter(section -> section.name().equals(set))
                    .map(Section::strings);
            Stream<Path> declared = module.android().sourceSets().find(set).stream()
                    .flatMap(section -> section.part("res").value("srcDirs").asList().stream())
                    .flatMap(folder -> path(folder).stream());
            return Stream.concat(
                    generated,
                    Stream.concat(
                                    declared,
                                    Stream.of(
                                            module.folder().resolve("src/" + set + "/res"),
                                            module.folder().resolve("src/android" + Texts.capital(set) + "/res")))
                            .map(folders));
        });
        return Stream.concat(
                own,
                libraries.stream()
                        .flatMap(library ->
                                variant.sourceSets().stream().map(set -> library.resolve("src/" + set + "/res")))
                        .map(folders));
    }

    Optional<Path> path(Value value) {
        return GradleHost.file(module.folder(), value, tree.at(module.script(), 1)) instanceof Value.FilePath file
                ? Optional.of(file.path())
                : Optional.empty();
    }

    @Override
    public @Nullable Value resource(String name) {
        String wanted = name;
        for (int references = 0; references < 8; references++) {
            String key = wanted;
            Value found = module.lateWrites()
                    .naming(key)
                    .<Value>map(unknown -> unknown)
                    .or(() ->
                            tables().filter(table -> table.has(key)).findFirst().map(table -> table.value(key)))
                    .orElseGet(() -> variable(key));
            if (!(found instanceof Value.Text text) || !text.text().startsWith("@string/")) {
                return found;
            }
            wanted = text.text().substring("@string/".length());
        }
        return null;
    }

    /** The final package name, which is worked out after the settings that it may rest on. */
    void setAppId(String id) {
        appId = id.equals(SourceVariant.UNKNOWN_ID) ? null : new Value.Text(id, tree.at(module.script(), 1));
    }

    @Override
    public @Nullable Value buildConfig(String name) {
        if (name.equals("APPLICATION_ID")) {
            return appId;
        }
        Value declared = module.lateWrites()
                .naming(name)
                .<Value>map(unknown -> unknown)
                .orElseGet(() -> variant.field(Section::buildConfig, name));
        return declared != null ? declared : secret(name);
    }

    @Nullable
    Value placeholder(String name) {
        if (name.equals("applicationId") && appId != null) {
            return appId;
        }
        Value declared = variant.field(Section::placeholders, name);
        return declared != null ? declared : secret(name);
    }

    /** The secrets plugin makes a field and a placeholder of each key in its file. */
    private @Nullable Value secret(String name) {
        if (module.plugins().keySet().stream().noneMatch(id -> id.contains("secrets"))) {
            return null;
        }
        return tree.first(module.build().folder(), "secrets.properties", "local.properties")
                .map(file -> KeyValueFile.properties(tree.textOrEmpty(file), tree.shown(file)))
                .filter(table -> table.has(name))
                .map(table -> table.value(name))
                .orElse(null);
    }

    @Override
    public @Nullable Value variable(String name) {
        return module.envFile()
                .map(file -> Values.orElse(
                        module.app().env().file(file.text(), file.location()).value(name),
                        false,
                        () -> new Value.Unknown(
                                "the variable " + name + ", which " + file.text() + " does not set", file.location())))
                .orElse(null);
    }

    @Override
    public Set<String> names() {
        return Stream.concat(tables(), variant.sections().stream().map(Section::buildConfig))
                .flatMap(table -> table.members().entrySet().stream())
                .filter(entry -> entry.getValue()
                        .asText()
                        .filter(text -> text.contains(".apps."))
                        .isPresent())
                .map(Map.Entry::getKey)
                .collect(toCollection(TreeSet::new));
    }

    @Override
    public Value gradleProperty(String name) {
        return module.rootProperty(name);
    }

    @Override
    public boolean hasArtifact(String artifact) {
        return module.build()
                .dependsOn(
                        Stream.concat(Stream.of(module.folder()), libraries.stream())
                                .toList(),
                        artifact);
    }
}

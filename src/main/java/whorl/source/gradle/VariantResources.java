package whorl.source.gradle;

import static java.util.stream.Collectors.toCollection;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** A variant's string resources, BuildConfig fields and manifest placeholders, with the strongest source winning. */
final class VariantResources implements Target.Settings {
    private static final int MOST_REFERENCES = 4;

    private final GradleVariant variant;
    private final GradleModule module;
    private final ProjectTree tree;
    private final Function<Path, Table> folders;
    private final List<Path> libraries;
    private final SecretsPlugin secrets;
    private @Nullable Value appId;
    private Value namespace = Value.NULL;

    /** {@code folders} gives the strings of a res folder. */
    VariantResources(GradleVariant variant, List<Path> libraries, Function<Path, Table> folders) {
        this.variant = variant;
        this.module = variant.module();
        this.tree = module.build().tree();
        this.libraries = libraries;
        this.folders = folders;
        secrets = new SecretsPlugin(variant);
    }

    private Stream<Table> foldersOf(String set) {
        return pathsOf(set).map(folders);
    }

    private Stream<Path> pathsOf(String set) {
        Stream<Path> declared = module.android().sourceSets().find(set).stream()
                .flatMap(section -> section.part("res").value("srcDirs").asList().stream())
                .flatMap(folder -> path(folder).stream());
        return Stream.concat(
                declared,
                Stream.of(
                        module.folder().resolve("src/" + set + "/res"),
                        module.folder().resolve("src/android" + Texts.capital(set) + "/res")));
    }

    private Stream<Table> ofLibraries() {
        return pathsOfLibraries().map(folders);
    }

    private Stream<Path> pathsOfLibraries() {
        return libraries.stream()
                .flatMap(library -> variant.sourceSets().stream()
                        .flatMap(set -> Stream.of("src/" + set + "/res", "src/android" + Texts.capital(set) + "/res"))
                        .map(library::resolve));
    }

    private Stream<Table> tables() {
        return Stream.of(
                        variant.sections().stream().map(Section::strings),
                        variant.sourceSets().stream().flatMap(this::foldersOf),
                        ofLibraries())
                .flatMap(tables -> tables);
    }

    /** A string that the app's own module sets, before references are followed. Null if it sets none. */
    Value ownString(String name) {
        Value generated = Objects.requireNonNullElse(variant.field(Section::strings, name), Value.NULL);
        Value aboveMain = GradleVariant.strongest(
                variant.sourceSets().stream()
                        .filter(set -> !set.equals("main"))
                        .flatMap(this::foldersOf)
                        .toList(),
                name);
        if (!(generated instanceof Value.Null)
                && aboveMain instanceof Value.Text rival
                && !rival.asText().equals(generated.asText())) {
            return Values.likely(
                    generated,
                    new Value.Unknown(
                            "whether the Android Gradle plugin is new enough to let resValue win over a res folder",
                            rival.location()));
        }
        return GradleVariant.strongest(
                Stream.concat(
                                variant.sections().stream().map(Section::strings),
                                variant.sourceSets().stream().flatMap(this::foldersOf))
                        .toList(),
                name);
    }

    /** Lowers a value where code that was not followed names it. */
    private @Nullable Value graded(@Nullable Value value, String name) {
        Value.Unknown doubt = module.lateWrites()
                .naming(name)
                .or(() -> module.logicWrites().naming(name))
                .orElse(null);
        if (doubt == null) {
            return value;
        }
        return value == null ? doubt : Values.likely(value, doubt);
    }

    Optional<Path> path(Value value) {
        return GradleHost.file(module.folder(), value, tree.at(module.script(), 1)) instanceof Value.FilePath file
                ? Optional.of(file.path())
                : Optional.empty();
    }

    @Override
    public @Nullable Value resource(String name) {
        return resource(name, 0);
    }

    private @Nullable Value resource(String name, int references) {
        Value set = Values.map(
                ownString(name),
                option -> option instanceof Value.Null
                        ? GradleVariant.strongest(ofLibraries().toList(), name)
                        : option);
        Value found = graded(set instanceof Value.Null ? generated(name) : set, name);
        if (found == null || references > MOST_REFERENCES) {
            return null;
        }
        return Values.map(
                onEveryPhone(found, name),
                option -> option instanceof Value.Text text && text.text().startsWith("@string/")
                        ? Objects.requireNonNullElse(
                                resource(text.text().substring("@string/".length()), references + 1),
                                new Value.Unknown(
                                        "the resource " + text.text() + ", which the project does not set",
                                        text.location()))
                        : option);
    }

    /**
     * Lowers a client ID that a folder such as values-de replaces: Android prefers that to the default of any source
     * set.
     */
    private Value onEveryPhone(Value value, String name) {
        String id = value.likeliest().asText().orElse("");
        if (!id.contains(".apps.")) {
            return value;
        }
        return Stream.concat(variant.sourceSets().stream().flatMap(this::pathsOf), pathsOfLibraries())
                .flatMap(res -> ResourceFiles.alternatives(tree, res, name))
                .filter(other -> !other.text().equals(id))
                .findFirst()
                .map(other -> Values.likely(
                        value,
                        new Value.Unknown(
                                "the phone's language or kind, since " + other.location() + " gives another " + name,
                                other.location())))
                .orElse(value);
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
        Value declared = secrets.over(variant.field(Section::buildConfig, name), name);
        return graded(declared == null ? generated(name) : declared, name);
    }

    @Nullable
    Value placeholder(String name) {
        if (name.equals("applicationId") && appId != null) {
            return appId;
        }
        Value value = secrets.over(variant.field(Section::placeholders, name), name);
        Optional<Value.Unknown> doubt = module.lateWrites().of("manifestPlaceholders");
        return value != null && doubt.isPresent() ? Values.likely(value, doubt.get()) : value;
    }

    @Override
    public @Nullable Value variable(String name) {
        if (!module.appliesDotenv()) {
            return null;
        }
        Value value = module.env(tree.at(module.script(), 1)).member(name);
        Optional<Value.Unknown> late = module.lateEnvFile();
        return late.isPresent() && value.likeliest().asText().isEmpty() ? late.get() : value;
    }

    @Override
    public Optional<Value.Unknown> variablesMayBeLost() {
        return new BuildConfigLookup(variant, namespace)
                .doubt(
                        Objects.requireNonNullElse(resource(BuildConfigLookup.RESOURCE), Value.NULL),
                        Objects.requireNonNullElse(appId, Value.NULL));
    }

    /** The package of the BuildConfig class. */
    void setNamespace(Value namespace) {
        this.namespace = namespace;
    }

    /** react-native-config makes a field and a string resource of each variable. */
    private @Nullable Value generated(String name) {
        Value value = module.app().env().keys().contains(name) ? variable(name) : null;
        return value instanceof Value.Null ? null : value;
    }

    @Override
    public Set<String> names() {
        return Stream.concat(tables(), variant.sections().stream().map(Section::buildConfig))
                .flatMap(table -> table.members().entrySet().stream())
                .filter(entry -> entry.getValue()
                        .likeliest()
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

package whorl.source;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.io.internal.ProjectSettings;
import whorl.model.AndroidBuild;
import whorl.model.AndroidBuildBuilder;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.IosBuildBuilder;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.VariantChoicesBuilder;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.BuildInputs;
import whorl.source.files.internal.Json5;
import whorl.source.script.Table;
import whorl.source.script.Value;

/** Reads variants as a project's whorl.toml, and the variables given for one run, say that they are built. */
final class SettingsApplier {
    private final ProjectTree tree;
    private final @Nullable ProjectSettings settings;
    private final List<Path> env;
    private final Set<String> notes = new LinkedHashSet<>();

    SettingsApplier(ProjectTree tree, @Nullable ProjectSettings settings, List<Path> env) {
        this.tree = tree;
        this.settings = settings;
        this.env = env;
    }

    /** An app is read again for each set of inputs that its variants have. */
    List<Build> read(Supplier<List<Build>> app) {
        Map<List<Object>, List<Build>> readings = new HashMap<>();
        BiFunction<List<Path>, ProjectSettings.@Nullable Written, List<Build>> reading =
                (files, id) -> readings.computeIfAbsent(
                        Arrays.asList(files, id),
                        key -> tree.builtWith(
                                inputs -> new BuildInputs(
                                        inputs.profile(),
                                        variables(files),
                                        id == null ? null : new Value.Text(id.text(), id.at())),
                                app));
        List<Build> variants = new ArrayList<>();
        for (Build first : reading.apply(env, null)) {
            SourceVariant variant = requireNonNull(first.variant());
            ProjectSettings.Variant table = settings == null
                    ? null
                    : settings.of(variant.module(), variant.name()).orElse(null);
            Build build = table == null || Boolean.TRUE.equals(table.skip())
                    ? first
                    : reading
                            .apply(
                                    Stream.concat(table.env().stream(), env.stream())
                                            .toList(),
                                    table.appId())
                            .stream()
                            .filter(other -> isSame(variant, requireNonNull(other.variant())))
                            .findFirst()
                            .orElse(first);
            variants.add(settings == null ? build : stated(build, settings, table));
        }
        UnusedEnvFiles.note(tree, variants).ifPresent(notes::add);
        return variants;
    }

    private static boolean isSame(SourceVariant one, SourceVariant other) {
        return one.module().equals(other.module()) && one.name().equals(other.name());
    }

    /** Later files win. */
    private static Table variables(List<Path> files) {
        Table all = new Table();
        for (Path file : files) {
            String text = TextDecoder.decode(FileAccess.read(file, ProjectTree.LARGEST_FILE))
                    .orElseThrow(() -> new InputException(file + ": not a text file"))
                    .text();
            boolean json = text.stripLeading().startsWith("{");
            try {
                all.putAll(json ? Json5.parse(text, file.toString()) : KeyValueFile.env(text, file.toString()));
            } catch (InputException e) {
                throw String.valueOf(e.getMessage()).startsWith(file.toString()) ? e : e.at(file.toString());
            }
        }
        return all;
    }

    private Build stated(Build build, ProjectSettings all, ProjectSettings.@Nullable Variant table) {
        SourceVariant variant = requireNonNull(build.variant());
        VariantChoicesBuilder choices = VariantChoicesBuilder.builder(variant.choices())
                .sites(Maps.transformValues(all.sites(), Path::toString));
        if (table != null) {
            choices.skipped(Boolean.TRUE.equals(table.skip()))
                    .channel(table.channel() == null ? variant.choices().channel() : table.channel());
            if (table.appId() != null
                    && !Boolean.TRUE.equals(table.skip())
                    && !build.packageName().equals(table.appId().text())) {
                notes.add(table.appId().at() + " is not used, since the project's own files give " + variant.name()
                        + " the ID " + build.packageName() + ".");
            }
        }
        if (build instanceof IosBuild ios) {
            return IosBuildBuilder.builder(ios)
                    .variant(variant.withChoices(choices.build()))
                    .build();
        }
        AndroidBuild android = (AndroidBuild) build;
        ProjectSettings.Written key = table == null || Boolean.TRUE.equals(table.skip()) ? null : table.key();
        if (key == null) {
            return AndroidBuildBuilder.builder(android)
                    .variant(variant.withChoices(choices.build()))
                    .build();
        }
        StatedKey stated = StatedKey.read(key, all.folder(), android.signing());
        if (stated.differsFrom(android.signing())) {
            notes.add(variant.name() + " was checked with the key that " + key.at()
                    + " names. Its signing config has another.");
        }
        return AndroidBuildBuilder.builder(android)
                .signing(stated.signing())
                .variant(variant.withChoices(choices.sha1(stated.sha1())
                                .sha256(stated.sha256())
                                .build())
                        .signedAsStated(key.at()))
                .build();
    }

    /** Only where the whole project was read can a name be known to fit nothing. */
    void requireEachTableUsed(List<Build> builds) {
        if (settings == null
                || !settings.folder()
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(Path.of(tree.shown(tree.chosen()))
                                .toAbsolutePath()
                                .normalize())) {
            return;
        }
        List<SourceVariant> variants =
                builds.stream().map(build -> requireNonNull(build.variant())).toList();
        for (ProjectSettings.Variant table : settings.variants()) {
            if (variants.stream().noneMatch(variant -> table.fits(variant.module(), variant.name()))) {
                throw new InputException(
                        table.at() + ": no variant fits " + Texts.quote(table.pattern()) + "; the project has "
                                + Texts.list(variants.stream()
                                        .map(SourceVariant::name)
                                        .distinct()
                                        .toList()));
            }
        }
    }

    List<String> notes() {
        return Stream.concat(
                        Stream.ofNullable(settings).map(used -> "The settings are those of " + used.file() + "."),
                        notes.stream())
                .toList();
    }
}

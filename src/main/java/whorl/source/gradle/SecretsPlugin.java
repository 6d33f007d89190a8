package whorl.source.gradle;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Google's secrets plugin, which makes a BuildConfig field and a manifest placeholder of each key in its files. */
final class SecretsPlugin {
    private static final Set<String> IDS = Set.of(
            "com.google.android.libraries.mapsplatform.secrets-gradle-plugin", "com.google.secrets_gradle_plugin");

    private final GradleModule module;
    private final ProjectTree tree;
    private final Location at;
    private final Table values = new Table();

    SecretsPlugin(GradleVariant variant) {
        module = variant.module();
        tree = module.build().tree();
        at = tree.at(module.script(), 1);
        IDS.stream()
                .flatMap(id -> Stream.ofNullable(module.plugins().get(id)))
                .findFirst()
                .ifPresent(plugin -> {
                    Table options = module.secretsOptions();
                    load(options.value("defaultPropertiesFileName"), false);
                    load(
                            Values.orElse(
                                    options.value("propertiesFileName"),
                                    false,
                                    () -> new Value.Text("local.properties", at)),
                            true);
                    load(new Value.Text(variant.type().name() + ".properties", at), false);
                    load(new Value.Text(variant.flavourName() + ".properties", at), false);
                    Optional.ofNullable(plugin.condition()).ifPresent(values::putAll);
                });
    }

    private void load(Value name, boolean expected) {
        if (!(GradleHost.file(module.build().folder(), name, at) instanceof Value.FilePath file)) {
            name.doubt().ifPresent(values::putAll);
        } else if (tree.has(file.path())) {
            KeyValueFile.properties(tree.text(file.path()), tree.shown(file.path()))
                    .members()
                    .forEach((key, value) -> put(key, value));
        } else if (expected || Files.isSymbolicLink(file.path())) {
            values.putAll(new Value.Unknown(tree.shown(file.path()) + ", which is not in the folder", at));
        }
    }

    private void put(String key, Value value) {
        List<Value> ignored = module.secretsOptions().value("ignoreList").asList();
        if (ignored.stream().noneMatch(pattern -> ignores(pattern.asText().orElse(""), key))) {
            values.put(
                    key.replaceAll("[^\\w$]", ""),
                    value instanceof Value.Text text
                            ? new Value.Text(text.text().replaceFirst("^\"(.*)\"$", "$1"), text.location())
                            : value);
        }
    }

    private static boolean ignores(String pattern, String key) {
        return pattern.endsWith(".*")
                ? key.startsWith(pattern.substring(0, pattern.length() - 2))
                : key.equals(pattern);
    }

    /** The plugin has its say after the script, so its value wins. */
    @Nullable
    Value over(@Nullable Value declared, String name) {
        if (values.has(name)) {
            return values.value(name);
        }
        // A file that is absent may hold any key, but hardly one that the script sets too.
        return declared != null ? declared : values.value(name).doubt().orElse(null);
    }
}

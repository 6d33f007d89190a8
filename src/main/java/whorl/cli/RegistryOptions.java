package whorl.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.importer.DocumentReader;
import whorl.importer.FoundKey;
import whorl.importer.Import;
import whorl.links.Shipped;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.Draft;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Source;
import whorl.model.Words;

/** Which registry a check runs against. */
final class RegistryOptions {
    @Option(
            names = "--with",
            paramLabel = "FILE",
            description = "Use these files as the registry, in memory. Repeatable.")
    private List<Path> with = new ArrayList<>();

    @Option(
            names = "--key",
            paramLabel = "ROLE=FILE|FINGERPRINT",
            description = "A key of the apps being checked, for this run. Repeatable.")
    private List<String> keys = new ArrayList<>();

    @Mixin
    private FileOptions files = new FileOptions();

    boolean stored() {
        return with.isEmpty();
    }

    DocumentReader reader(Context context) {
        return files.reader(context);
    }

    Registry registry(Context context) {
        if (stored()) {
            return context.workspace().registry();
        }
        DocumentReader reader = reader(context);
        return Import.of(with.stream()
                        .flatMap(file -> reader.readAll(file).stream())
                        .toList())
                .preview(Registry.EMPTY)
                .registry();
    }

    /** The registry with this run's keys given to those of the apps that run on Android. */
    Registry withKeys(Context context, Registry registry, List<App> apps) {
        if (keys.isEmpty()) {
            return registry;
        }
        Draft draft = registry.draft();
        Source source = new Source("typed", "--key", context.clock().instant());
        for (String option : keys) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        "--key " + option + ": write ROLE=FILE or ROLE=FINGERPRINT, such as play=deployment_cert.der");
            }
            Role role = Words.find(Role.class, parts[0])
                    .orElseThrow(() -> new InputException("--key " + option + ": the role is not one of "
                            + String.join(", ", Words.all(Role.class))));
            for (FoundKey key : keysIn(context, parts[1])) {
                apps.stream()
                        .filter(app -> app.platform() == Platform.ANDROID)
                        .forEach(app -> draft.merge(key.asKey(app, role), source));
            }
        }
        return draft.registry();
    }

    /** The builds on their channel. This run's keys count even for a package that the registry lacks. */
    List<Shipped> shipped(Context context, Registry registry, List<Build> builds, @Nullable Channel channel) {
        Registry keyed = keys.isEmpty() ? registry : withKeysOf(context, registry, builds);
        return builds.stream().map(build -> Shipped.of(build, channel, keyed)).toList();
    }

    private Registry withKeysOf(Context context, Registry registry, List<Build> builds) {
        Project holder = new Project("this-run", null, null, null);
        List<App> apps = builds.stream()
                .filter(build -> build.platform() == Platform.ANDROID)
                .map(build -> App.of(holder.id(), Platform.ANDROID, build.packageName()))
                .toList();
        if (apps.isEmpty()) {
            return registry;
        }
        Draft draft = registry.draft();
        Source source = Source.typed(context.clock().instant());
        draft.merge(holder, source);
        apps.forEach(app -> draft.merge(app, source));
        return withKeys(context, draft.registry(), apps);
    }

    private List<FoundKey> keysIn(Context context, String value) {
        if (new File(value).exists()) {
            return reader(context).read(Path.of(value)).trustedKeys();
        }
        try {
            return List.of(FoundKey.of(Fingerprint.parse(value)));
        } catch (InputException e) {
            throw new InputException("--key: there is no file of that name, and " + e.getMessage(), e);
        }
    }
}

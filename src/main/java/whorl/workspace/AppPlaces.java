package whorl.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.artifact.BuildSet;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Platform;
import whorl.model.Words;
import whorl.store.LocalValues;

/** Where each app's project folder and last build lie on this computer. */
public final class AppPlaces {
    /** A folder or a build, and the channel that it was last checked on. */
    public record Place(Path path, Channel channel) {}

    private final LocalValues values;

    AppPlaces(LocalValues values) {
        this.values = values;
    }

    public Optional<Place> folderOf(App app) {
        return place(name("folder", app.platform(), app.id()));
    }

    public Optional<Place> buildOf(App app) {
        return place(name("build", app.platform(), app.id()));
    }

    /** Of several variants of one app, a release says which channel counts. */
    void remember(List<BuildCheck> checks) {
        Map<String, String> places = new HashMap<>();
        checks.stream()
                .sorted(Comparator.comparing(check -> check.channel() != Channel.DEBUG))
                .forEach(check -> places.put(
                        name(check.variant() == null ? "build" : "folder", check.platform(), check.packageName()),
                        Words.of(check.channel()) + " "
                                + BuildSet.onDisk(check.file()).toAbsolutePath().normalize()));
        places.forEach((name, value) -> {
            if (!values.get(name).equals(Optional.of(value))) {
                values.set(name, value);
            }
        });
    }

    private Optional<Place> place(String name) {
        return values.get(name)
                .map(value -> value.split(" ", 2))
                .map(parts -> new Place(Path.of(parts[1]), Words.parse(Channel.class, parts[0])));
    }

    private static String name(String what, Platform platform, String app) {
        return what + " " + Words.of(platform) + " " + platform.canonical(app);
    }
}

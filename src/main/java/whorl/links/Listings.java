package whorl.links;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.check.Matrix;
import whorl.links.assetlinks.AssetLinks;
import whorl.model.App;
import whorl.model.Fingerprint;
import whorl.model.Platform;
import whorl.model.Progress;

/** Which certificates the sites' assetlinks.json list for the registry's apps, as of one fetch. */
public record Listings(Map<String, AssetLinks> byHost) {
    public static final Listings NONE = new Listings(Map.of());

    public static Listings fetch(List<App> apps, SiteFiles files, Progress progress) {
        Set<String> hosts = apps.stream()
                .filter(app -> app.platform() == Platform.ANDROID)
                .flatMap(app -> app.hosts().stream())
                .collect(Collectors.toSet());
        files.fetch(hosts.stream().map(host -> Site.of(Platform.ANDROID, host)).toList(), progress);
        files.requireOnline();
        return new Listings(hosts.stream().collect(Collectors.toMap(host -> host, files::assetLinks)));
    }

    /** Whether every host of the app lists this certificate. */
    public Matrix.Answer lists(App app, @Nullable Fingerprint sha256) {
        if (sha256 == null || app.hosts().isEmpty() || !byHost.keySet().containsAll(app.hosts())) {
            return Matrix.Answer.UNKNOWN;
        }
        return app.hosts().stream()
                        .map(host -> requireNonNull(byHost.get(host)))
                        .allMatch(file -> file.fingerprintsOf(app.id()).contains(sha256))
                ? Matrix.Answer.YES
                : Matrix.Answer.NO;
    }
}

package whorl.links;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.links.android.Filters;
import whorl.links.apple.AssociationFile;
import whorl.links.assetlinks.AssetLinksFile;
import whorl.links.order.AppOrder;
import whorl.model.App;
import whorl.model.Bytes;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Registry;

/** The site files that the registry implies for a host. */
public final class GeneratedFiles {
    private static final int LARGEST = 1 << 20;

    private GeneratedFiles() {}

    public static String name(Platform platform) {
        return platform == Platform.IOS ? "apple-app-site-association" : "assetlinks.json";
    }

    /** Entries of the existing file stay, known or not, but for the paths of an iOS app that has deep-link IDs. */
    public static String write(Platform platform, String host, Registry registry, @Nullable Path existing) {
        return write(platform, host, registry, List.of(), false, existing);
    }

    /**
     * Also with what these builds claim of the host. With {@code credentials}, every app gets passkeys and passwords.
     */
    public static String write(
            Platform platform,
            String host,
            Registry registry,
            List<Shipped> builds,
            boolean credentials,
            @Nullable Path existing) {
        Site site = Site.of(platform, host);
        Map<String, List<Fingerprint>> keys = new LinkedHashMap<>();
        Map<String, List<String>> paths = new LinkedHashMap<>();
        // An app with no deep-link IDs gets every path, so it has to come last.
        List<App> apps = registry.projects().stream()
                .flatMap(project -> AppOrder.of(registry, project.id(), platform).apps().stream())
                .sorted(Comparator.comparing(
                        app -> platform == Platform.IOS && app.handles().isEmpty()))
                .toList();
        for (App app : apps) {
            for (Claim claim : Claim.of(app, registry)) {
                if (!claim.site().equals(site)) {
                    continue;
                }
                if (claim.unproven()) {
                    throw new InputException(app.id() + " needs the SHA-256 of each release and play key; import the"
                            + " certificates, or add the hash to the key");
                }
                if (platform == Platform.IOS && app.teamId() == null) {
                    throw new InputException(app.id() + " needs its Apple team ID; edit the app and set it");
                }
                keys.put(app.id(), claim.sha256());
                paths.put(
                        Phone.appId(app),
                        app.handles().stream()
                                .map(id -> id.startsWith("/") ? id : "/" + id)
                                .toList());
            }
        }
        Set<String> sharing = new LinkedHashSet<>();
        if (credentials) {
            sharing.addAll(platform == Platform.IOS ? paths.keySet() : keys.keySet());
        }
        for (Claim claim : builds.stream()
                .flatMap(shipped -> Claim.of(shipped, Filters.NEWEST).stream())
                .filter(claim -> claim.site().equals(site))
                .toList()) {
            String id = claim.teamId() == null ? claim.app() : claim.teamId() + "." + claim.app();
            keys.merge(
                    claim.app(),
                    claim.sha256(),
                    (known, more) ->
                            Stream.concat(known.stream(), more.stream()).toList());
            if (claim.use() == SiteUse.LINKS) {
                paths.putIfAbsent(id, List.of());
            }
            if (credentials || claim.use() == SiteUse.CREDENTIALS) {
                sharing.add(id);
            }
        }
        if (keys.isEmpty()) {
            throw new InputException("no " + platform.title() + " app in the registry has the link host " + site.host()
                    + "; edit the app and add the host");
        }
        Bytes base = existing == null ? null : new Bytes(FileAccess.read(existing, LARGEST));
        try {
            return platform == Platform.IOS
                    ? AssociationFile.generate(paths, List.copyOf(sharing), base)
                    : AssetLinksFile.generate(keys, sharing, base);
        } catch (InputException e) {
            throw existing == null ? e : e.at(existing);
        }
    }
}

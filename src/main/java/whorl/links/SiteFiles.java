package whorl.links;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import whorl.io.Config;
import whorl.io.Parallel;
import whorl.links.apple.AppleCache;
import whorl.links.apple.Association;
import whorl.links.assetlinks.AssetLinks;
import whorl.links.site.Fetched;
import whorl.links.site.FolderSites;
import whorl.links.site.HttpsSites;
import whorl.links.site.MirrorSites;
import whorl.links.site.Origins;
import whorl.links.site.Sites;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Unavailable;

/** The site files of one check. Each is fetched once, when first needed. */
public final class SiteFiles {
    public static final String OFFLINE = "no site could be reached; check the network and the host's spelling";

    private static final int AT_ONCE = 16;

    private final Sites sites;
    private final Map<String, FutureTask<AssetLinks>> assetLinks = new ConcurrentHashMap<>();
    private final Map<String, FutureTask<Association>> associations = new ConcurrentHashMap<>();
    private final Set<Boolean> reached = ConcurrentHashMap.newKeySet();

    private @Nullable AppleCache appleCache;
    private volatile @Nullable String ownFault;

    private final Sites source;

    public SiteFiles(Sites source) {
        this.source = source;
        sites = (url, limit) -> {
            Fetched fetched;
            try {
                fetched = source.get(url, limit);
            } catch (Unavailable e) {
                ownFault = e.getMessage();
                fetched = new Fetched.Failure("was not read", "Check this computer's network.", true);
            }
            reached.add(!(fetched instanceof Fetched.Failure failure && failure.offline()));
            return fetched;
        };
    }

    /** From the mirror that the settings name, or else from the network. */
    public static SiteFiles from(Config config) {
        return new SiteFiles(
                config.path("links.mirror").<Sites>map(MirrorSites::new).orElseGet(HttpsSites::new));
    }

    /** The same, but these hosts' files come from their folders. */
    public SiteFiles withFolders(Map<String, String> folders) {
        return folders.isEmpty() ? this : new SiteFiles(new FolderSites(folders, source));
    }

    /** Has a check also compare Apple's copy of each file. */
    public SiteFiles comparing(AppleCache cache) {
        appleCache = cache;
        return this;
    }

    Optional<AppleCache> appleCache() {
        return Optional.ofNullable(appleCache);
    }

    public AssetLinks assetLinks(String host) {
        return once(assetLinks, host, () -> AssetLinks.fetch(host, sites));
    }

    public Association association(String host) {
        return once(associations, host, () -> Association.fetch(host, sites));
    }

    private static <T> T once(Map<String, FutureTask<T>> files, String host, Callable<T> fetch) {
        FutureTask<T> task = files.computeIfAbsent(Origins.of(host), site -> new FutureTask<>(fetch));
        task.run();
        return Parallel.await(task);
    }

    /** Gets many files side by side, so that slow hosts do not add up. */
    void fetch(Collection<Site> wanted, Progress progress) {
        Parallel.map(
                List.copyOf(wanted),
                AT_ONCE,
                progress,
                site -> site.platform() == Platform.IOS ? association(site.host()) : assetLinks(site.host()));
    }

    /** Whether files were asked for and no host could be found or the proxy failed, which points at this machine. */
    public boolean offline() {
        return ownFault != null || reached.equals(Set.of(false));
    }

    String whyOffline() {
        return requireNonNullElse(ownFault, OFFLINE);
    }

    /** Refuses to let an answer stand that rests on no site at all. */
    public void requireOnline() {
        if (offline()) {
            throw new Unavailable(whyOffline());
        }
    }
}

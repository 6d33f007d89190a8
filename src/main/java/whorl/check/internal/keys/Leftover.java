package whorl.check.internal.keys;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.FactKind;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.internal.TeamKey;

/**
 * A place that still trusts a retired key.
 *
 * @param what the thing to delete there
 * @param page where to do it
 */
public record Leftover(String project, String app, String what, String page) {

    /** The clients, Firebase fingerprints and API key restrictions of one project that name a retired key. */
    public static List<Leftover> atGoogle(Fingerprint sha1, String project, Registry registry) {
        Stream<Leftover> pairs = registry.registrationsOf(sha1).stream()
                .filter(known -> known.pair().project().equals(project))
                .map(known -> known.evidence().fact() instanceof Client client
                        ? new Leftover(
                                project, known.pair().app(), "the " + client.title(), GooglePages.clients(project))
                        : new Leftover(
                                project,
                                known.pair().app(),
                                "the fingerprint in Firebase",
                                GooglePages.firebaseSettings(project)));
        Stream<Leftover> apiKeys = registry.project(project).stream()
                .flatMap(owner -> registry.ownedBy(owner, FactKind.API_KEY).stream())
                .map(ApiKey.class::cast)
                .filter(key -> key.restriction() == ApiKey.Restriction.ANDROID)
                .flatMap(key -> key.packages().stream()
                        .distinct()
                        .filter(app -> !key.blocks(app, sha1))
                        .map(app -> new Leftover(
                                project, app, "its entry in the " + key.title(), GooglePages.credentials(project))));
        return Stream.concat(pairs, apiKeys).toList();
    }

    public static List<Leftover> atGoogle(TeamKey key, Registry registry) {
        Fingerprint sha1 = key.sha1();
        return sha1 == null
                ? List.of()
                : registry.projects().stream()
                        .flatMap(project -> atGoogle(sha1, project.id(), registry).stream())
                        .toList();
    }

    /** The sites of the key's apps. They may list it; only their files can tell. */
    public static List<Leftover> onSites(TeamKey key, Registry registry) {
        return key.apps().stream()
                .flatMap(name -> registry.appsNamed(Platform.ANDROID, name).stream())
                .flatMap(app -> app.hosts().stream().map(host -> onSite(app, host, key.sha256())))
                .toList();
    }

    public static Leftover onSite(App app, String host, @Nullable Fingerprint sha256) {
        return new Leftover(
                app.project(),
                app.id(),
                (sha256 == null ? "the key's SHA-256" : sha256.toString()) + " in the assetlinks.json of " + host,
                "https://" + host + "/.well-known/assetlinks.json");
    }
}

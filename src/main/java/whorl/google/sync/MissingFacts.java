package whorl.google.sync;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import whorl.model.ApiKey;
import whorl.model.ApiKeyLimit;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registration;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Source;

/** Finds the registry's facts that Google lacks, judging only by parts that were read whole. */
final class MissingFacts {
    private static final Set<String> CONFIG_SOURCES = Set.of("sync", "google-services", "google-service-info");
    private final Set<Part> read;
    private final Instant began;
    private final Set<String> listed = new HashSet<>();
    private final Set<String> ownersOfClients = new HashSet<>();
    private final Set<String> projectsWithUnreadConfig = new HashSet<>();
    private final Set<String> keysWithReadRestrictions = new HashSet<>();
    private final Map<String, List<Key>> playKeys = new HashMap<>();

    MissingFacts(List<Fact> atGoogle, Set<Part> read, Instant began) {
        this.read = read;
        this.began = began;
        for (Fact fact : atGoogle) {
            listed.add(fact.ref());
            if (fact instanceof Client client) {
                ownersOfClients.add(client.owner());
            } else if (fact instanceof ApiKey key && key.restriction() != ApiKey.Restriction.UNKNOWN) {
                keysWithReadRestrictions.add(key.ref());
            } else if (fact instanceof Key key) {
                playKeys.computeIfAbsent(key.owner(), owner -> new ArrayList<>())
                        .add(key);
            } else if (fact instanceof App && !read.contains(Part.config(fact.ref()))) {
                projectsWithUnreadConfig.add(fact.project());
            }
        }
    }
    /** What was recorded after the reading began may be newer than what was read, and is left alone. */
    List<Difference> in(Registry registry) {
        return registry.entries().stream()
                .filter(entry -> !listed.contains(entry.fact().ref())
                        && !entry.source().date().isAfter(began))
                .flatMap(entry -> judge(entry).stream())
                .toList();
    }

    private Optional<Difference> judge(Entry entry) {
        Fact fact = entry.fact();
        if (fact instanceof Project) {
            return kept(read.contains(Part.PROJECTS), fact, "This account sees no such Firebase project.");
        }
        if (fact instanceof App app) {
            return kept(
                    isNotInFirebase(app.project(), app.platform(), app.ref()) && !ownersOfClients.contains(app.ref()),
                    fact,
                    "The Firebase project has no such app.");
        }
        if (fact instanceof Registration pair) {
            boolean absent = read.contains(Part.shaList(pair.owner()))
                    || isNotInFirebase(pair.project(), Platform.ANDROID, pair.owner());
            return CONFIG_SOURCES.contains(entry.source().kind())
                    ? applied(absent, fact, "Firebase's SHA list does not have it, so applying removes it here.")
                    : kept(
                            absent,
                            fact,
                            "Firebase's SHA list does not have it."
                                    + " It was recorded by hand, so it is kept; remove it unless a client in"
                                    + " Google Cloud has it.");
        }
        if (fact instanceof Client client && client.gone() == null) {
            return judge(client, entry.source());
        }
        if (fact instanceof ApiKeyLimit limit) {
            return applied(
                    keysWithReadRestrictions.contains(limit.owner()),
                    fact,
                    "The key has no bundle IDs or API targets at Google, so applying removes them here.");
        }
        if (fact instanceof ApiKey) {
            return kept(read.contains(Part.apiKeys(fact.project())), fact, "The project has no such API key.");
        }
        if (fact instanceof Key key && key.role() == Role.PLAY) {
            List<Key> signing = playKeys.getOrDefault(key.owner(), List.of());
            return kept(
                    read.contains(Part.play(key.app()))
                            && !signing.isEmpty()
                            && signing.stream().noneMatch(each -> each.is(key.sha1(), key.sha256())),
                    fact,
                    "Play does not name it for the newest version.");
        }
        return Optional.empty();
    }

    private Optional<Difference> judge(Client client, Source source) {
        String project = client.project();
        Platform platform = client.type().platform();
        boolean allFilesRead = read.contains(Part.apps(project, Platform.ANDROID))
                && read.contains(Part.apps(project, Platform.IOS))
                && !projectsWithUnreadConfig.contains(project);
        if (platform != null && client.app() != null) {
            // A client made in the Cloud console may never have been in a config file, so only one that was can be
            // gone.
            boolean unlisted = CONFIG_SOURCES.contains(source.kind())
                    && (read.contains(Part.config(client.owner()))
                            || isNotInFirebase(project, platform, client.owner()));
            // Android's files list iOS clients too.
            if (unlisted && (platform == Platform.ANDROID || allFilesRead)) {
                return applied(true, client, "The config files do not list it, so applying marks it as gone.");
            }
        }
        return kept(
                allFilesRead,
                client,
                "The config files do not list it. They do not list every client, and no API does.");
    }

    private boolean isNotInFirebase(String project, Platform platform, String appRef) {
        return read.contains(Part.apps(project, platform)) && !listed.contains(appRef);
    }

    private static Optional<Difference> kept(boolean absent, Fact fact, String detail) {
        return absent ? Optional.of(new Difference(Side.ONLY_HERE, fact, List.of(detail), false)) : Optional.empty();
    }

    private static Optional<Difference> applied(boolean absent, Fact fact, String detail) {
        return absent ? Optional.of(new Difference(Side.ONLY_HERE, fact, List.of(detail), true)) : Optional.empty();
    }
}

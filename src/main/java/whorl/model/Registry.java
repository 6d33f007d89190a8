package whorl.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything known, at one moment. It never changes; edit a {@link Draft} of it. */
public final class Registry {
    public static final Registry EMPTY = new Registry(new TreeMap<>());

    private static final Set<String> FULL_SOURCES = Set.of("google-services", "sync");

    /** A pair that Google knows, and the client or SHA list entry that says so. */
    public record Registered(Registration pair, Entry evidence) {}

    private final NavigableMap<String, Entry> entries;
    private final Map<String, List<App>> appsById = new HashMap<>();
    private final Map<String, List<App>> appsByProject = new HashMap<>();
    private final Map<String, List<Client>> clientsByProject = new HashMap<>();
    private final Map<String, List<Fact>> clientsByOwner = new HashMap<>();
    private final Map<String, List<ApiKey>> apiKeysByProject = new HashMap<>();
    private final Map<String, List<ApiKey>> apiKeysByApp = new HashMap<>();
    private final Map<String, List<Key>> keysByPackage = new HashMap<>();
    private final Map<String, List<Registered>> pairsByPackage = new LinkedHashMap<>();
    private final Map<String, List<Registered>> pairsBySha1 = new HashMap<>();
    private final Map<String, KeyNote> notes = new HashMap<>();
    private final List<KeyNote> retired = new ArrayList<>();

    Registry(NavigableMap<String, Entry> entries) {
        this.entries = entries;
        for (Entry entry : entries.values()) {
            if (entry.fact() instanceof App app) {
                file(appsById, app.platform() + app.platform().canonical(app.id()), app);
                file(appsByProject, app.project(), app);
            } else if (entry.fact() instanceof Key key) {
                file(keysByPackage, key.app(), key);
            } else if (entry.fact() instanceof KeyNote note) {
                Stream.of(note.sha1(), note.sha256())
                        .filter(Objects::nonNull)
                        .forEach(hash -> notes.put(hash.hex(), note));
            } else if (entry.fact() instanceof ApiKey apiKey) {
                file(apiKeysByProject, apiKey.project(), apiKey);
                apiKey.packages().forEach(name -> file(apiKeysByApp, apiKey.project() + " " + name, apiKey));
            } else if (entry.fact() instanceof Registration pair) {
                register(new Registered(pair, entry));
            } else if (entry.fact() instanceof Client client) {
                file(clientsByProject, client.project(), client);
                file(clientsByOwner, client.owner(), client);
                client.registration().ifPresent(pair -> register(new Registered(pair, entry)));
            }
        }
        if (!notes.isEmpty()) {
            completeNotes();
        }
    }

    /** A note made by one hash also answers to the other, once a key ties the two. */
    private void completeNotes() {
        Map<KeyNote, KeyNote> whole = new HashMap<>();
        for (Key key : keys()) {
            Fingerprint sha1 = key.sha1();
            Fingerprint sha256 = key.sha256();
            if (sha1 != null && sha256 != null) {
                retirementOf(sha1, sha256).or(() -> noteOn(sha1, sha256)).ifPresent(note -> {
                    notes.put(sha1.hex(), note);
                    notes.put(sha256.hex(), note);
                    whole.put(
                            note,
                            KeyNoteBuilder.builder(note)
                                    .sha1(sha1)
                                    .sha256(sha256)
                                    .build());
                });
            }
        }
        facts(KeyNote.class, FactKind.KEY_NOTE.word()).stream()
                .filter(note -> note.retired() != null)
                .forEach(note -> retired.add(whole.getOrDefault(note, note)));
    }

    public static Registry of(Collection<Entry> entries) {
        NavigableMap<String, Entry> byRef = new TreeMap<>();
        entries.forEach(entry -> byRef.put(entry.fact().ref(), entry));
        return new Registry(byRef);
    }

    private void register(Registered registered) {
        file(pairsByPackage, registered.pair().app(), registered);
        file(pairsBySha1, registered.pair().sha1().hex(), registered);
    }

    private static <T> void file(Map<String, List<T>> index, String key, T value) {
        index.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(value);
    }

    private static <T> List<T> found(Map<String, List<T>> index, String key) {
        return Collections.unmodifiableList(index.getOrDefault(key, List.of()));
    }

    public Draft draft() {
        return new Draft(entries);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public Collection<Entry> entries() {
        return Collections.unmodifiableCollection(entries.values());
    }

    public List<Entry> entries(FactKind kind) {
        return List.copyOf(under(entries, kind.word()));
    }

    public Optional<Entry> entry(String ref) {
        return Optional.ofNullable(entries.get(ref));
    }

    public Source sourceOf(Fact fact) {
        return entry(fact.ref()).orElseThrow().source();
    }

    /** The entries whose refs go on from the given words. */
    static Collection<Entry> under(NavigableMap<String, Entry> entries, String words) {
        return entries.subMap(words + " ", words + "!").values();
    }

    private <F extends Fact> List<F> facts(Class<F> type, String words) {
        return under(entries, words).stream()
                .map(entry -> type.cast(entry.fact()))
                .toList();
    }

    public List<Project> projects() {
        return facts(Project.class, "project");
    }

    public Optional<Project> project(String id) {
        return entry(Project.ref(id)).map(entry -> (Project) entry.fact());
    }

    public Project requireProject(String id) {
        return project(Texts.lower(id))
                .orElseThrow(() -> new InputException("no project " + Texts.quote(id) + " in the registry"
                        + (projects().isEmpty()
                                ? ""
                                : "; it has "
                                        + Texts.list(projects().stream()
                                                .map(Project::id)
                                                .toList()))));
    }

    /** The project's number as recorded, or else the one that most of its client IDs start with. */
    public Optional<String> numberOf(Project project) {
        if (project.number() != null) {
            return Optional.of(project.number());
        }
        return clientsOf(project.id()).stream()
                .collect(groupingBy(Client::number, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    public Optional<Project> projectNumbered(String number) {
        return projects().stream()
                .filter(project -> numberOf(project).filter(number::equals).isPresent())
                .findFirst();
    }

    /** Whether the project's facts come in part from a source that lists all its apps of this platform. */
    public boolean listsAllApps(String project, Platform platform) {
        return hasSource(project, platform == Platform.ANDROID ? FULL_SOURCES : Set.of("sync"));
    }

    /** Whether they come in part from a source that would list a web client, if the project had one. */
    public boolean listsWebClients(String project) {
        return hasSource(project, FULL_SOURCES);
    }

    private boolean hasSource(String project, Set<String> kinds) {
        return Stream.concat(appsOf(project).stream(), clientsOf(project).stream())
                .anyMatch(fact -> kinds.contains(sourceOf(fact).kind()));
    }

    public List<App> apps() {
        return facts(App.class, "app");
    }

    public List<App> appsOf(String project) {
        return found(appsByProject, project);
    }

    /** The app with this ID in each project that has it; staging and production often share a package. */
    public List<App> appsNamed(Platform platform, String id) {
        return found(appsById, platform + platform.canonical(id));
    }

    /** The facts of one kind that belong directly to a project or an app. */
    public List<Fact> ownedBy(Fact owner, FactKind kind) {
        String ref = owner.ref();
        if (kind == FactKind.CLIENT) {
            return found(clientsByOwner, ref);
        }
        if (kind == FactKind.API_KEY) {
            return List.copyOf(found(apiKeysByProject, owner.project()));
        }
        return facts(Fact.class, kind.word() + " " + owner.project() + (owner instanceof App app ? " " + app.id() : ""))
                .stream()
                .filter(fact -> ref.equals(fact.owner()))
                .toList();
    }

    public List<Key> keys() {
        return facts(Key.class, "key");
    }

    /** The keys of a package, whichever project they were recorded in. */
    public List<Key> keysOf(String packageName) {
        return found(keysByPackage, packageName);
    }

    /** What the team knows of a certificate, by either hash. */
    public Optional<KeyNote> noteOn(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256) {
        return Stream.of(sha1, sha256)
                .filter(Objects::nonNull)
                .flatMap(hash -> Stream.ofNullable(notes.get(hash.hex())))
                .findFirst();
    }

    /** The note that retires a certificate, by either hash. */
    public Optional<KeyNote> retirementOf(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256) {
        return Stream.concat(noteOn(sha1, null).stream(), noteOn(null, sha256).stream())
                .filter(note -> note.retired() != null)
                .findFirst();
    }

    /** The notes of retired certificates, with the hashes that have become known since. */
    public List<KeyNote> retiredKeys() {
        return Collections.unmodifiableList(retired);
    }

    /** The newest first. */
    public List<RecordedRelease> releases() {
        return entries(FactKind.RELEASE).stream()
                .map(entry -> (RecordedRelease) entry.fact())
                .sorted(Comparator.comparing(RecordedRelease::time).reversed())
                .toList();
    }

    public Optional<Client> client(String id) {
        return entry(Client.ref(id)).map(entry -> (Client) entry.fact());
    }

    public List<Client> clientsOf(String project) {
        return found(clientsByProject, project);
    }

    public List<Client> webClientsOf(String project) {
        return clientsOf(project).stream()
                .filter(client -> client.type() == ClientType.WEB && client.gone() == null)
                .toList();
    }

    public List<Registered> registrations() {
        return pairsByPackage.values().stream().flatMap(List::stream).toList();
    }

    public List<Registered> registrationsOf(String packageName) {
        return found(pairsByPackage, packageName);
    }

    public List<Registered> registrationsOf(Fingerprint sha1) {
        return found(pairsBySha1, sha1.hex());
    }

    /** What says that Google knows this pair, in any project. */
    public List<Registered> registrationsOf(String packageName, Fingerprint sha1) {
        List<Registered> ofPackage = registrationsOf(packageName);
        List<Registered> ofKey = registrationsOf(sha1);
        return (ofPackage.size() < ofKey.size() ? ofPackage : ofKey)
                .stream()
                        .filter(known -> known.pair().app().equals(packageName)
                                && known.pair().sha1().equals(sha1))
                        .toList();
    }

    /** The keys whose builds reach people: release, play and internal sharing, unless retired. */
    public List<Key> shippingKeysOf(App app) {
        return app.platform() != Platform.ANDROID
                ? List.of()
                : keysOf(app.id()).stream()
                        .filter(key -> key.role() != Role.DEBUG && key.role() != Role.UPLOAD)
                        .filter(key -> retirementOf(key.sha1(), key.sha256()).isEmpty())
                        .toList();
    }

    /** The roles recorded for a certificate with a package. */
    public Set<Role> rolesOf(String packageName, @Nullable Fingerprint sha1, @Nullable Fingerprint sha256) {
        return keysOf(packageName).stream()
                .filter(key -> key.is(sha1, sha256))
                .map(Key::role)
                .collect(toCollection(TreeSet::new));
    }

    public Optional<Branding> branding(String project) {
        return entry(Branding.ref(project)).map(entry -> (Branding) entry.fact());
    }

    public Optional<Logo> logo(String project) {
        return entry(Logo.ref(project)).map(entry -> (Logo) entry.fact());
    }

    public Optional<ApiKey> apiKey(String id) {
        return entry(ApiKey.ref(id)).map(entry -> (ApiKey) entry.fact());
    }

    public Optional<ApiKeyLimit> limitOf(ApiKey key) {
        return entry(ApiKeyLimit.ref(key.id())).map(entry -> (ApiKeyLimit) entry.fact());
    }

    /** A fact's values for {@link FactKind#editedFields}. */
    public Fields editedValues(Fact fact) {
        return fact instanceof ApiKey key
                ? limitOf(key)
                        .map(limit -> key.fields().overlaid(limit.fields()))
                        .orElseGet(key::fields)
                : fact.fields();
    }

    /**
     * The API keys that an Android app is taken to use: those that name it, or else its project's only one, iOS keys
     * aside.
     */
    public List<ApiKey> apiKeysOf(App app) {
        List<ApiKey> all = found(apiKeysByProject, app.project());
        if (all.size() == 1) {
            return all;
        }
        List<ApiKey> others = all.stream()
                .filter(key -> key.restriction() != ApiKey.Restriction.IOS)
                .toList();
        return others.size() == 1 ? others : found(apiKeysByApp, app.project() + " " + app.id());
    }

    /** The findings with accepted ones marked, in the order in which to deal with them. */
    public List<Finding> judged(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.withAccepted(entry(Acceptance.ref(finding.rule(), finding.subject()))
                        .map(entry -> ((Acceptance) entry.fact()).reason())
                        .orElse(null)))
                .sorted(Comparator.comparing((Finding finding) -> finding.accepted() != null)
                        .thenComparing(Finding::severity))
                .toList();
    }
}

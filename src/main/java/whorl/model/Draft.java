package whorl.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A working copy of the registry. It keeps every fact's owner in place and remembers what was changed. */
public final class Draft {
    private final NavigableMap<String, Entry> original;
    private final NavigableMap<String, Entry> entries;
    private final Set<String> touched = new LinkedHashSet<>();

    /** A key with both hashes is filed under its SHA-1; this finds it by its SHA-256. */
    private final Map<String, String> keyRefsBySha256 = new HashMap<>();

    Draft(NavigableMap<String, Entry> original) {
        this.original = original;
        this.entries = new TreeMap<>(original);
        Registry.under(entries, FactKind.KEY.word()).forEach(entry -> index(entry.fact()));
    }

    public Optional<Entry> entry(String ref) {
        return Optional.ofNullable(entries.get(ref));
    }

    /** The entry that stands for the same thing as this fact. */
    public Optional<Entry> twinOf(Fact fact) {
        Entry twin = entries.get(fact.ref());
        if (twin == null && fact instanceof Key key && key.sha256() != null) {
            String ref = key.refBy(key.sha256());
            twin = entries.get(keyRefsBySha256.getOrDefault(ref, ref));
        }
        return Optional.ofNullable(twin);
    }

    /** Adds a fact, or lays its values over those already known. Values that it lacks stay. */
    public void merge(Fact fact, Source source) {
        Entry twin = twinOf(fact).orElse(null);
        if (twin == null) {
            put(fact, source);
            return;
        }
        boolean otherType = fact instanceof Client now && twin.fact() instanceof Client old && now.type() != old.type();
        Fields fields = otherType ? fact.fields() : twin.fact().fields().overlaid(fact.fields());
        if (twin.fact() instanceof App app) {
            fields.set("id", app.id());
        } // a bundle ID keeps its letter case
        if (twin.fact() instanceof Client old
                && old.gone() != null
                && !source.isBareExport()
                && !source.date().isBefore(old.gone())) {
            fields.set("gone", fact.fields().optional("gone"));
        } // seen again since
        Fact merged = spelledLikeItsOwner(fact.kind().restore(fields));
        if (merged instanceof Key key && key.sha1() != null && key.sha256() != null) {
            entry(key.refBy(key.sha256())).ifPresent(half -> delete(half.fact()));
        }
        if (merged instanceof ApiKey && !merged.equals(twin.fact())) {
            replace(twin.fact(), merged, source); // its limits follow it to another project
        } else if (!merged.equals(twin.fact())) {
            delete(twin.fact());
            put(merged, source);
        } else if (!source.isBareExport() && source.date().isAfter(twin.source().date())) {
            put(merged, source);
        }
    }

    /** Replaces a fact whole. What it owns follows it to a new name or project. */
    public void replace(Fact old, Fact fact, Source source) {
        if (old.equals(fact)) {
            return;
        }
        if (!old.ref().equals(fact.ref()) && entries.containsKey(fact.ref())) {
            throw new InputException(fact.title() + " is in the registry already");
        }
        List<Entry> owned = ownedBy(old);
        if (old instanceof App before
                && fact instanceof App after
                && before.platform() != after.platform()
                && !owned.isEmpty()) {
            throw new Field.Invalid("platform", "remove the app's keys and clients before changing its platform");
        }
        delete(old);
        put(fact, source);
        for (Entry entry : owned) {
            Fields fields = entry.fact().fields().set("project", fact.project());
            if (fact instanceof App app) {
                fields.set("app", app.id());
            } else if (fact instanceof ApiKey key) {
                fields.set("id", key.id());
            }
            delete(entry.fact());
            put(entry.fact().kind().restore(fields), entry.source());
        }
        if (old instanceof App before
                && fact instanceof App after
                && !before.id().equals(after.id())) {
            followRename(before, after.id());
        }
    }

    /** Orders, preferences and saved links name apps by their IDs. */
    private void followRename(App old, String id) {
        for (Entry entry : ownedBy(requireNonNull(entries.get(old.owner())).fact())) {
            Fields fields = entry.fact().fields();
            if (fields.text("platform").equals(Words.of(old.platform()))) {
                for (String name : List.of("app", "apps", "preferredOver", "forwardsTo")) {
                    fields.setAll(
                            name,
                            fields.list(name).stream()
                                    .map(each -> each.equals(old.id()) ? id : each)
                                    .toList());
                }
                store(new Entry(entry.fact().kind().restore(fields), entry.source()));
            }
        }
    }

    /** Moves the facts of each project that was known only by its number to that project's ID, once that is known. */
    public void nameNumberedProjects() {
        List<Entry> numbered =
                List.copyOf(entries.subMap(Project.ref("0"), Project.ref(":")).values());
        for (Entry entry : numbered) {
            Project standIn = (Project) entry.fact();
            Registry known = registry();
            known.projects().stream()
                    .filter(other -> standIn.id().equals(standIn.number()) && !other.equals(standIn))
                    .filter(other ->
                            known.numberOf(other).filter(standIn.id()::equals).isPresent())
                    .findFirst()
                    .ifPresent(named -> {
                        List<Entry> owned = ownedBy(standIn);
                        remove(standIn);
                        for (Entry each : owned) {
                            Fact moved = each.fact()
                                    .kind()
                                    .restore(each.fact().fields().set("project", named.id()));
                            merge(moved, each.source());
                        }
                    });
        }
    }

    /** Removes a fact and all that it owns. */
    public void remove(Fact fact) {
        ownedBy(fact).forEach(entry -> delete(entry.fact()));
        delete(fact);
    }

    /** Puts back the state before some changes. */
    public void revert(List<Change> changes) {
        changes.stream()
                .map(Change::after)
                .filter(Objects::nonNull)
                .forEach(entry -> delete(requireNonNull(entry).fact()));
        changes.stream().map(Change::before).filter(Objects::nonNull).forEach(entry -> store(requireNonNull(entry)));
    }

    public List<Change> changes() {
        return touched.stream()
                .map(ref -> new Change(original.get(ref), entries.get(ref)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .sorted(Comparator.comparing(change -> change.fact().kind()))
                .toList();
    }

    public Registry registry() {
        return new Registry(new TreeMap<>(entries));
    }

    /** Owners come first, so that each can be put back before what it owns. */
    private List<Entry> ownedBy(Fact owner) {
        if (owner instanceof ApiKey key) {
            return entry(ApiKeyLimit.ref(key.id())).stream().toList();
        }
        if (!(owner instanceof Project || owner instanceof App)) {
            return List.of();
        }
        String ref = owner.ref();
        return entries.values().stream()
                .filter(entry -> entry.fact().project().equals(owner.project())
                        && entry.fact().owner() != null)
                .filter(entry ->
                        owner instanceof Project || ref.equals(entry.fact().owner()))
                .sorted(Comparator.comparing(entry -> entry.fact().kind()))
                .toList();
    }

    private void put(Fact fact, Source source) {
        String owner = fact.owner();
        if (owner != null && !entries.containsKey(Project.ref(fact.project()))) {
            throw new Field.Invalid(
                    "project", "no project " + Texts.quote(fact.project()) + " in the registry; add it first");
        }
        if (fact instanceof ApiKeyLimit limit
                && entry(limit.owner())
                        .filter(key -> key.fact().project().equals(limit.project()))
                        .isEmpty()) {
            throw new Field.Invalid(
                    "id",
                    "no API key " + Texts.quote(limit.id()) + " in project " + limit.project() + "; add it first");
        }
        if (owner != null && !entries.containsKey(owner)) {
            // A client is Google's word that the app exists; a key or a typed pair may as well hold a typo.
            if (!(fact instanceof Client client)) {
                throw new Field.Invalid(
                        "app",
                        "no app " + Texts.quote(fact.fields().text("app")) + " in project " + fact.project()
                                + "; add it first");
            }
            store(new Entry(
                    App.of(client.project(), requireNonNull(client.type().platform()), requireNonNull(client.app())),
                    source));
        }
        store(new Entry(spelledLikeItsOwner(fact), source));
    }

    private Fact spelledLikeItsOwner(Fact fact) {
        if (fact instanceof Client client
                && client.type() == ClientType.IOS
                && entry(client.owner()).map(Entry::fact).orElse(null) instanceof App app) {
            return FactKind.CLIENT.restore(client.fields().set("app", app.id()));
        }
        return fact;
    }

    private void store(Entry entry) {
        String ref = entry.fact().ref();
        entries.put(ref, entry);
        touched.add(ref);
        index(entry.fact());
    }

    private void index(Fact fact) {
        if (fact instanceof Key key && key.sha256() != null) {
            keyRefsBySha256.put(key.refBy(key.sha256()), key.ref());
        }
    }

    private void delete(Fact fact) {
        entries.remove(fact.ref());
        touched.add(fact.ref());
        if (fact instanceof Key key && key.sha256() != null) {
            keyRefsBySha256.remove(key.refBy(key.sha256()));
        }
    }
}

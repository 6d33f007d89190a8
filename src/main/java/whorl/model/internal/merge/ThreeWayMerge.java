package whorl.model.internal.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.internal.merge.Difference.Kind;
import whorl.model.internal.merge.Difference.Versions;

/** Compares two registries with their state at the last merge. */
public final class ThreeWayMerge {
    /**
     * Both sides after the merge.
     *
     * @param base what the next merge compares with
     * @param baseIfInterrupted the same, if only their side gets written
     */
    public record Merged(Registry ours, Registry theirs, Registry base, Registry baseIfInterrupted) {}

    private final Registry base;
    private final Registry ours;
    private final Registry theirs;
    private final List<Difference> differences = new ArrayList<>();
    private final List<Entry> agreed = new ArrayList<>();

    public ThreeWayMerge(Registry base, Registry ours, Registry theirs) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
        Set<String> open = refs(ours, theirs);
        findDisputedRemovals(ours, theirs, open);
        findDisputedRemovals(theirs, ours, open);
        open.forEach(ref -> classify(FactMerge.of(ref, at(base, ref), at(ours, ref), at(theirs, ref))));
        differences.sort(Comparator.comparing(Difference::kind)
                .thenComparing(each -> each.fact().kind()));
    }

    /** Conflicts first. */
    public List<Difference> differences() {
        return List.copyOf(differences);
    }

    private void classify(Versions versions) {
        Entry merged = versions.ifOurs();
        Kind kind;
        if (!FactMerge.same(merged, versions.ifTheirs())) {
            kind = Kind.CONFLICT;
        } else if (FactMerge.same(versions.ours(), versions.theirs())) {
            agreed.add(Objects.requireNonNull(merged));
            return;
        } else if (FactMerge.same(merged, versions.ours())) {
            kind = Kind.OUTGOING;
        } else {
            kind = FactMerge.same(merged, versions.theirs()) ? Kind.INCOMING : Kind.BOTH;
        }
        differences.add(new Difference(kind, List.of(versions)));
    }

    /** An owner that one side removed while the other worked on it is one conflict, with all that it owns. */
    private void findDisputedRemovals(Registry remover, Registry keeper, Set<String> open) {
        Map<String, List<Entry>> groups = new TreeMap<>();
        for (Entry entry : keeper.entries()) {
            Fact fact = entry.fact();
            Entry old = at(base, fact.ref());
            boolean movedIn = old != null && !Objects.equals(old.fact().owner(), fact.owner());
            if (open.contains(fact.ref()) && (movedIn || at(remover, fact.ref()) == null)) {
                Stream.of(Project.ref(fact.project()), fact.owner(), fact.ref())
                        .filter(ref -> ref != null && at(base, ref) != null && at(remover, ref) == null)
                        .findFirst()
                        .ifPresent(top -> groups.computeIfAbsent(top, absent -> new ArrayList<>())
                                .add(entry));
            }
        }
        for (List<Entry> group : groups.values()) {
            if (group.stream()
                    .anyMatch(entry ->
                            !FactMerge.same(entry, at(base, entry.fact().ref())))) {
                List<String> refs = group.stream()
                        .map(Entry::fact)
                        .sorted(Comparator.comparing(Fact::kind))
                        .map(Fact::ref)
                        .toList();
                refs.forEach(open::remove);
                differences.add(new Difference(
                        Kind.CONFLICT,
                        refs.stream()
                                .map(ref -> Versions.whole(ref, at(ours, ref), at(theirs, ref)))
                                .toList()));
            }
        }
    }

    /** Outside a conflict, OURS and THEIRS both mean that the change is made. */
    public Merged resolve(Function<Difference, Choice> choices) {
        List<Entry> here = new ArrayList<>(agreed);
        List<Entry> there = new ArrayList<>(agreed);
        for (Difference difference : differences) {
            Choice choice = choices.apply(difference);
            for (Versions versions : difference.versions()) {
                Entry chosen = choice == Choice.OURS ? versions.ifOurs() : versions.ifTheirs();
                add(here, choice == Choice.LATER ? versions.ours() : chosen);
                add(there, choice == Choice.LATER ? versions.theirs() : chosen);
            }
        }
        Registry newOurs = withOwners(here);
        Registry newTheirs = withOwners(there);
        List<Entry> newBase = new ArrayList<>();
        List<Entry> interrupted = new ArrayList<>();
        for (String ref : refs(ours, theirs)) {
            boolean settled = FactMerge.same(at(newOurs, ref), at(newTheirs, ref));
            add(newBase, at(settled ? newOurs : base, ref));
            add(interrupted, at(settled ? ours : base, ref));
        }
        return new Merged(newOurs, newTheirs, Registry.of(newBase), Registry.of(interrupted));
    }

    /** Whatever was chosen, a fact that stays keeps its owners. */
    private Registry withOwners(List<Entry> entries) {
        Map<String, Entry> byRef = new HashMap<>();
        entries.forEach(entry -> byRef.put(entry.fact().ref(), entry));
        for (Entry entry : entries) {
            String owner = entry.fact().owner();
            while (owner != null && !byRef.containsKey(owner)) {
                Entry kept = Objects.requireNonNull(at(at(ours, owner) == null ? theirs : ours, owner));
                byRef.put(owner, kept);
                owner = kept.fact().owner();
            }
        }
        return Registry.of(byRef.values());
    }

    /** What turns one registry into the other. */
    public static List<Change> changes(Registry before, Registry after) {
        return refs(before, after).stream()
                .map(ref -> new Change(at(before, ref), at(after, ref)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .sorted(Comparator.comparing(change -> change.fact().kind()))
                .toList();
    }

    private static Set<String> refs(Registry one, Registry other) {
        return Stream.concat(one.entries().stream(), other.entries().stream())
                .map(entry -> entry.fact().ref())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static @Nullable Entry at(Registry registry, String ref) {
        return registry.entry(ref).orElse(null);
    }

    private static void add(List<Entry> entries, @Nullable Entry entry) {
        if (entry != null) {
            entries.add(entry);
        }
    }
}

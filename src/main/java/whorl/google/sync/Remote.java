package whorl.google.sync;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.model.ApiKey;
import whorl.model.ApiKeyLimit;
import whorl.model.App;
import whorl.model.Change;
import whorl.model.Client;
import whorl.model.Draft;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Key;
import whorl.model.Registry;
import whorl.model.Source;

/** What Google held at one moment, as far as it could be read. */
public final class Remote {
    /** Something that could not be read, and the page at Google that may put it right. */
    public record Problem(String message, @Nullable String page) {}

    private final List<Fact> facts;
    private final MissingFacts missing;
    private final Source source;
    private final List<Problem> problems;
    private final List<String> notes;

    Remote(List<Fact> ownersFirst, Set<Part> read, Source source, List<Problem> problems, List<String> notes) {
        this.facts = ownersFirst;
        this.missing = new MissingFacts(ownersFirst, read, source.date());
        this.source = source;
        this.problems = problems;
        this.notes = notes;
    }

    public List<Problem> problems() {
        return problems;
    }

    public List<String> notes() {
        return notes;
    }
    /** Records what Google says and withdraws the registrations that it no longer has. Repeating it changes nothing. */
    public void applyTo(Registry before, Draft draft) {
        for (Difference absent : missing.in(before)) {
            if (absent.applied() && absent.fact() instanceof Client client) {
                draft.replace(
                        client,
                        FactKind.CLIENT.restore(client.fields().set("gone", source.date())),
                        before.sourceOf(client));
            } else if (absent.applied()) {
                draft.remove(absent.fact());
            }
        }
        facts.forEach(fact -> merge(fact, draft));
        draft.nameNumberedProjects();
    }

    /** Each fact on which the two sides disagree, by side and then owners first. */
    public List<Difference> differences(Registry registry) {
        List<Difference> all = new ArrayList<>(missing.in(registry));
        Draft untouched = registry.draft();
        Draft draft = registry.draft();
        facts.forEach(fact -> merge(fact, draft));
        Set<String> changed = new HashSet<>();
        for (Change change : Change.visible(draft.changes())) {
            // A key that gains its SHA-1 is filed anew; it shows once, as changed.
            if (change.after() != null) {
                Change whole = new Change(untouched.twinOf(change.fact()).orElse(null), change.after());
                if (onlyLearnsOfNoHash(whole)) {
                    continue;
                }
                all.add(new Difference(
                        whole.before() == null ? Side.ONLY_AT_GOOGLE : Side.CHANGED,
                        whole.fact(),
                        whole.differences(),
                        true));
                changed.add(whole.fact().ref());
            }
        }
        for (Fact fact : facts) {
            if (!changed.contains(fact.ref())) {
                untouched
                        .twinOf(fact)
                        .flatMap(twin -> otherName(twin.fact(), fact))
                        .ifPresent(all::add);
            }
        }
        all.sort(Comparator.comparing(Difference::side)
                .thenComparing(each -> each.fact().kind())
                .thenComparing(each -> each.fact().ref()));
        return List.copyOf(all);
    }

    /** That Firebase lists no SHA-256 is worth recording, but is no disagreement. */
    private static boolean onlyLearnsOfNoHash(Change change) {
        return change.before() != null
                && change.before().fact() instanceof App old
                && old.sha256().isEmpty()
                && old.withFirebaseHashes(List.of()).equals(change.fact());
    }

    private static Optional<Difference> otherName(Fact here, Fact there) {
        String ours = here.fields().text("name");
        String theirs = there.fields().text("name");
        return theirs.isEmpty() || theirs.equals(ours)
                ? Optional.empty()
                : Optional.of(new Difference(
                        Side.CHANGED,
                        here,
                        List.of("name: " + ours + " here, " + theirs + " at Google; the name here is kept"),
                        false));
    }

    private void merge(Fact fact, Draft draft) {
        // Play's key may be for an app that only the registry had, and that was removed meanwhile.
        if (fact instanceof Key key && draft.entry(key.owner()).isEmpty()) {
            return;
        }
        Fact twin = draft.twinOf(fact).map(Entry::fact).orElse(null);
        Fields fields = fact.fields();
        if (twin != null && twin.fields().optional("name") != null) {
            fields.set("name", twin.fields().optional("name"));
        }
        Fact named = fact.kind().restore(fields);
        if (named instanceof ApiKey now && twin instanceof ApiKey old) {
            if (now.restriction() == ApiKey.Restriction.UNKNOWN) {
                // A config file does not confirm a restriction, so it must not make an old one look fresh.
                if (old.restriction() != ApiKey.Restriction.UNKNOWN) {
                    return;
                }
            } else if (old.restriction() == now.restriction()
                    && Set.copyOf(old.allowed()).equals(Set.copyOf(now.allowed()))) {
                named = FactKind.API_KEY.restore(fields.setAll("allowed", old.allowed()));
            } else {
                draft.replace(old, now, source); // merging would keep the pairs of a list that is now empty
            }
        }
        if (named instanceof ApiKeyLimit && twin != null) {
            draft.replace(twin, named, source); // merging would keep a list that is now empty
        }
        draft.merge(named, source);
    }
}

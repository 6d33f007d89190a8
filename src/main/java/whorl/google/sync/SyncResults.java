package whorl.google.sync;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import whorl.google.api.Busy;
import whorl.google.api.Refusal;
import whorl.google.sync.Remote.Problem;
import whorl.model.ApiKey;
import whorl.model.Fact;
import whorl.model.InputException;
import whorl.model.Source;
import whorl.model.Unavailable;

/** Gathers facts, problems and notes from many threads, in an order that does not depend on theirs. */
final class SyncResults {
    private final Map<String, Fact> facts = new ConcurrentSkipListMap<>();
    private final Set<Part> read = ConcurrentHashMap.newKeySet();
    private final Set<Part> failed = ConcurrentHashMap.newKeySet();
    private final Map<String, Problem> problems = new ConcurrentSkipListMap<>();
    private final Set<String> notes = new ConcurrentSkipListSet<>();
    private final Set<ApiKey> iosKeys = ConcurrentHashMap.newKeySet();
    private final Instant began;

    SyncResults(Instant began) {
        this.began = began;
    }

    Instant began() {
        return began;
    }

    void add(Fact fact) {
        facts.put(fact.ref(), fact);
    }

    <F extends Fact> List<F> found(Class<F> type) {
        return facts.values().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The keys that iOS config files carry. Each becomes a fact only once its restrictions are read. */
    Set<ApiKey> iosKeys() {
        return iosKeys;
    }

    void note(String note) {
        notes.add(note);
    }

    void problem(String message, @Nullable String page) {
        problems.put(message, new Problem(message, page));
    }
    /** Reads a part, or some of it. A fault becomes a problem, unless nothing else could succeed either. */
    void read(Part part, String what, @Nullable String page, Runnable work) {
        try {
            work.run();
            read.add(part);
        } catch (InputException fault) {
            if (fault instanceof Unavailable && !(fault instanceof Busy) && part.kind() != Part.Kind.PLAY) {
                throw fault;
            }
            failed.add(part);
            if (fault instanceof Refusal refusal && refusal.enablingPage() != null) {
                problem(fault.getMessage(), refusal.enablingPage());
            } else {
                problem("Could not read " + what + ": " + fault.getMessage(), page);
            }
        }
    }

    Remote remote() {
        Set<Part> whole = new HashSet<>(read);
        whole.removeAll(failed);
        List<Fact> ownersFirst =
                facts.values().stream().sorted(Comparator.comparing(Fact::kind)).toList();
        return new Remote(
                ownersFirst, whole, new Source("sync", "", began), List.copyOf(problems.values()), List.copyOf(notes));
    }
}

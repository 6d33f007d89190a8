package whorl.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One fact added (no {@code before}), removed (no {@code after}) or altered. */
public record Change(@Nullable Entry before, @Nullable Entry after) {
    /** What happens to the fact; CONFIRM means that only its source is newer. */
    public enum Action {
        ADD,
        CHANGE,
        REMOVE,
        CONFIRM
    }

    public Action action() {
        if (before == null) {
            return Action.ADD;
        }
        if (after == null) {
            return Action.REMOVE;
        }
        return before.fact().equals(after.fact()) ? Action.CONFIRM : Action.CHANGE;
    }

    public Fact fact() {
        return requireNonNull(after != null ? after : before).fact();
    }

    /** Whether it records that a newer config file no longer lists a client. */
    public boolean marksGone() {
        return action() == Action.CHANGE
                && fact() instanceof Client client
                && client.gone() != null
                && requireNonNull(before).fact().fields().optional("gone") == null;
    }

    /** For an altered fact, a line for each field that differs. */
    public List<String> differences() {
        if (before == null || after == null) {
            return List.of();
        }
        if (fact() instanceof Logo) {
            return action() == Action.CHANGE ? List.of("a new image") : List.of();
        }
        Fields old = before.fact().fields();
        Fields now = after.fact().fields();
        return fact().kind().fields().stream()
                .map(Field::name)
                .filter(name -> !old.list(name).equals(now.list(name)))
                .map(name -> name + ": " + shown(old.list(name)) + " → " + shown(now.list(name)))
                .toList();
    }

    private static String shown(List<String> values) {
        String text = String.join(", ", values);
        if (text.isEmpty()) {
            return "none";
        }
        return text.length() > 300 ? text.substring(0, 300) + "…" : text;
    }

    /** The changes that a person would call changes. */
    public static List<Change> visible(List<Change> changes) {
        return changes.stream()
                .filter(change -> change.action() != Action.CONFIRM)
                .toList();
    }
}

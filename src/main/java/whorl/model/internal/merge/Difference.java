package whorl.model.internal.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Field;
import whorl.model.Fields;

/**
 * One decision of a merge.
 *
 * @param versions of one fact; or of a removed owner, then of what went with it
 */
public record Difference(Kind kind, List<Versions> versions) {
    /** Who changed it since the last merge. BOTH means in different fields. */
    public enum Kind {
        CONFLICT,
        INCOMING,
        BOTH,
        OUTGOING
    }

    /** A fact as each side has it, and what it becomes if ours or theirs is preferred. Null is absent. */
    public record Versions(
            String ref,
            @Nullable Entry ours,
            @Nullable Entry theirs,
            @Nullable Entry ifOurs,
            @Nullable Entry ifTheirs) {
        static Versions whole(String ref, @Nullable Entry ours, @Nullable Entry theirs) {
            return new Versions(ref, ours, theirs, ours, theirs);
        }

        Fact fact() {
            return Objects.requireNonNull(ours != null ? ours : theirs).fact();
        }
    }

    public Fact fact() {
        return versions.get(0).fact();
    }

    /** What it does to the side that lacks it; for BOTH, to the registry. */
    public Change change() {
        Versions first = versions.get(0);
        return kind == Kind.OUTGOING
                ? new Change(first.theirs(), first.ifOurs())
                : new Change(first.ours(), first.ifTheirs());
    }

    /** For a conflict, a line with both values for each field in dispute. */
    public List<String> disputes() {
        List<String> lines = new ArrayList<>();
        for (Versions each : versions) {
            Entry ours = each.ifOurs();
            Entry theirs = each.ifTheirs();
            if (ours == null || theirs == null) {
                String kept = "has " + each.fact().title() + values(each.fact());
                lines.add(ours == null ? "ours: removed; theirs " + kept : "theirs: removed; ours " + kept);
                continue;
            }
            for (Field field : ours.fact().kind().fields()) {
                List<String> mine = ours.fact().fields().list(field.name());
                List<String> other = theirs.fact().fields().list(field.name());
                if (!mine.equals(other)) {
                    lines.add(field.name() + ": ours " + shown(mine) + ", theirs " + shown(other));
                }
            }
        }
        return lines;
    }

    private static String values(Fact fact) {
        Fields fields = fact.fields();
        String text = fact.kind().fields().stream()
                .filter(field -> !field.required() && fields.names().contains(field.name()))
                .map(field -> field.name() + " " + shown(fields.list(field.name())))
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? "" : " (" + text + ")";
    }

    private static String shown(List<String> values) {
        String text = String.join(", ", values);
        if (text.isEmpty()) {
            return "none";
        }
        return "\"" + (text.length() > 300 ? text.substring(0, 300) + "…" : text) + "\"";
    }
}

package whorl.model.internal.merge;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Source;
import whorl.model.internal.merge.Difference.Versions;

/** Merges one fact, field by field. */
final class FactMerge {
    /** Of two sources for the same values, a file or Google counts before typing, and then the later one. */
    private static final Comparator<Source> WEIGHT = Comparator.comparing((Source source) -> !source.isBareExport())
            .thenComparing(source -> !source.kind().equals("typed"))
            .thenComparing(Source::date)
            .thenComparing(Source::kind)
            .thenComparing(Source::name);

    private FactMerge() {}

    static Versions of(String ref, @Nullable Entry base, @Nullable Entry ours, @Nullable Entry theirs) {
        if (ours != null && theirs != null) {
            Entry ifOurs = combine(base, ours, theirs);
            Entry ifTheirs = combine(base, theirs, ours);
            return ifOurs == null || ifTheirs == null
                    ? Versions.whole(ref, ours, theirs)
                    : new Versions(ref, ours, theirs, ifOurs, ifTheirs);
        }
        if (same(base, ours)) {
            return new Versions(ref, ours, theirs, theirs, theirs);
        }
        return same(base, theirs) ? new Versions(ref, ours, theirs, ours, ours) : Versions.whole(ref, ours, theirs);
    }

    /** Whether the values agree, whatever their sources. */
    static boolean same(@Nullable Entry one, @Nullable Entry other) {
        if (one == null || other == null) {
            return Objects.equals(one, other);
        }
        return one.fact().equals(other.fact());
    }

    /** Null if the changes of the two sides do not make one valid fact. */
    private static @Nullable Entry combine(@Nullable Entry base, Entry preferred, Entry other) {
        if (same(preferred, other)) {
            return WEIGHT.compare(preferred.source(), other.source()) >= 0 ? preferred : other;
        }
        FactKind kind = preferred.fact().kind();
        Fields old = base == null ? new Fields() : base.fact().fields();
        Fields fields = preferred.fact().fields();
        Fields others = other.fact().fields();
        for (Field field : kind.fields()) {
            if (fields.list(field.name()).equals(old.list(field.name()))) {
                fields.setAll(field.name(), others.list(field.name()));
            }
        }
        Fact fact = kind.restore(fields);
        for (Entry side : List.of(preferred, other)) {
            if (fact.equals(side.fact())) {
                return side;
            }
        }
        try {
            fact.validate();
        } catch (InputException e) {
            return null;
        }
        if (!Objects.equals(fact.owner(), preferred.fact().owner())
                && !Objects.equals(fact.owner(), other.fact().owner())) {
            return null;
        }
        // A mix is as old as its older part.
        return new Entry(
                fact,
                Collections.min(
                        List.of(preferred.source(), other.source()),
                        Comparator.comparing(Source::date).thenComparing(WEIGHT)));
    }
}

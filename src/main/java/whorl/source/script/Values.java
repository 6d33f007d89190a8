package whorl.source.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The operators, over values that may be unknown. */
public final class Values {
    private static final int MOST_OPTIONS = 16;

    static final int MOST_ITEMS = 4096;

    private Values() {}

    /** One value if all the options agree. */
    public static Value either(List<Value> values, Value.Unknown reason) {
        if (values.size() == 1) {
            return values.get(0); // with its own reason, if it has one
        }
        List<Value> options = new ArrayList<>();
        for (Value value : values) {
            for (Value option : value.options()) {
                if (options.stream().noneMatch(known -> same(known, option))) {
                    options.add(option);
                }
                if (options.size() > MOST_OPTIONS) {

                    return reason;
                }
            }
        }
        if (options.isEmpty()) {
            return reason;
        }
        return options.size() == 1 ? options.get(0) : new Value.Either(List.copyOf(options), reason);
    }

    /** Lowers a value to likely. The reason names what else it depends on. */
    public static Value likely(Value value, Value.Unknown reason) {
        return value instanceof Value.Unknown ? value : either(List.of(value, reason), reason);
    }

    /** Lists can hold themselves, so they are the same only as one object. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(Value one, Value other) {
        if (one instanceof Value.Items || other instanceof Value.Items) {
            return one == other;
        }
        return one.equals(other)
                || (one instanceof Value.Unknown && other instanceof Value.Unknown)
                || (one.getClass() == other.getClass()
                        && one.asText().isPresent()
                        && one.asText().equals(other.asText()));
    }

    /** Applies a step to each option. */
    public static Value map(Value value, UnaryOperator<Value> step) {
        return value instanceof Value.Either either
                ? either(either.options().stream().map(step).toList(), either.reason())
                : step.apply(value);
    }

    /** Whether a condition holds, by the rules of Groovy and JavaScript. Nothing if that is not known. */
    public static Optional<Boolean> truth(Value value) {
        if (value instanceof Value.Either either) {
            Set<Optional<Boolean>> all =
                    either.options().stream().map(Values::truth).collect(Collectors.toSet());
            return all.size() == 1 ? all.iterator().next() : Optional.empty();
        }
        if (value instanceof Value.Unknown) {
            return Optional.empty();
        }
        if (value instanceof Numeral numeral) {
            return Optional.of(numeral.number() != 0);
        }
        return Optional.of(
                value instanceof Value.Flag flag
                        ? flag.set()
                        : !(value instanceof Value.Null) && !value.asText().equals(Optional.of("")));
    }

    /** The first value unless it is null, or with {@code orFalse} false or empty; then the second. */
    public static Value orElse(Value first, boolean orFalse, Supplier<Value> second) {
        return map(first, option -> {
            if (option instanceof Value.Unknown unknown) {
                return either(List.of(unknown, second.get()), unknown);
            }
            return option instanceof Value.Null || (orFalse && !truth(option).orElse(true)) ? second.get() : option;
        });
    }

    /** A value as a host takes it, with numbers as their digits. */
    static Value plain(Value value) {
        return map(
                value,
                one -> one instanceof Numeral numeral
                        ? new Value.Text(String.valueOf(numeral.number()), numeral.location())
                        : one);
    }

    /** Groovy alone takes an empty list or map for false. */
    static Optional<Boolean> truth(Value value, Language language) {
        Set<Optional<Boolean>> all = new HashSet<>();
        for (Value option : value.options()) {
            if (language == Language.GROOVY && option instanceof Value.Items list) {
                all.add(filled(list.items(), false));
            } else if (language == Language.GROOVY && option instanceof Table table) {
                all.add(filled(table.members().values(), table.isOpen()));
            } else {
                all.add(truth(option));
            }
        }
        return all.size() == 1 ? all.iterator().next() : Optional.empty();
    }

    private static Optional<Boolean> filled(Collection<Value> parts, boolean open) {
        if (parts.stream().anyMatch(part -> part.doubt().isEmpty() && !(part instanceof Value.Null))) {
            return Optional.of(true);
        }
        return parts.isEmpty() && !open ? Optional.of(false) : Optional.empty();
    }
}

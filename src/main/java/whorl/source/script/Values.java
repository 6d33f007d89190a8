package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.Location;

/** The operators, over values that may be unknown. */
public final class Values {
    private static final int MOST_OPTIONS = 16;
    private static final int LONGEST_TEXT = 8192;
    static final int MOST_ITEMS = 4096;

    private Values() {}

    /** One value if all the options agree. */
    public static Value either(List<Value> values, Value.Unknown reason) {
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
    private static boolean same(Value one, Value other) {
        if (one instanceof Value.Items || other instanceof Value.Items) {
            return one == other;
        }
        return one.equals(other)
                || (one instanceof Value.Unknown && other instanceof Value.Unknown)
                || (one.asText().isPresent() && one.asText().equals(other.asText()));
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

    static Value apply(String operator, Value left, Value right, Location at) {
        return map(left, one -> map(right, other -> single(operator, one, other, at)));
    }

    private static Value single(String operator, Value left, Value right, Location at) {
        if (operator.equals("+") && left instanceof Table table) {
            return table.plus(right, at);
        }
        if (operator.equals("+")
                && left instanceof Value.Items list
                && list.items().size() < MOST_ITEMS) {
            return new Value.Items(new ArrayList<>(Stream.concat(list.items().stream(), right.asList().stream())
                    .toList()));
        }
        if (left instanceof Value.Unknown) {
            return left;
        }
        if (right instanceof Value.Unknown) {
            return right;
        }
        return switch (operator) {
            case "+" -> join(left, right, at);
            case "==", "===" -> new Value.Flag(same(left, right));
            case "!=", "!==" -> new Value.Flag(!same(left, right));
            case "in" -> contains(right, left, at);
            default -> Value.Unknown.code(at);
        };
    }

    static Value contains(Value whole, Value part, Location at) {
        if (!(whole instanceof Value.Items list) || part.doubt().isPresent()) {
            return Value.Unknown.code(at);
        }
        if (list.items().stream().anyMatch(item -> same(item, part))) {
            return new Value.Flag(true);
        }
        return list.items().stream().allMatch(item -> item.doubt().isEmpty())
                ? new Value.Flag(false)
                : Value.Unknown.code(at);
    }

    /** The result stands where its longer part is written. */
    private static Value join(Value left, Value right, Location at) {
        if (text(left) instanceof Value.Text one
                && text(right) instanceof Value.Text other
                && one.text().length() + other.text().length() <= LONGEST_TEXT
                && !(one.text().matches("[0-9]{1,6}") && other.text().matches("[0-9]{1,6}"))) {
            return new Value.Text(
                    one.text() + other.text(),
                    (one.text().length() >= other.text().length() ? one : other).location());
        }
        return Value.Unknown.code(at);
    }

    static Value text(Value value) {
        return value instanceof Value.FilePath file ? new Value.Text(file.path().toString(), file.location()) : value;
    }
}

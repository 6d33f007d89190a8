package whorl.source.script;

import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import whorl.model.Location;

/**
 * One language's operators, over values that may be unknown.
 *
 * @param templates the texts that are Groovy's GStrings, which no list or map takes for the equal string
 */
record Operators(Language language, Set<Value> templates) {
    /** Joins the pieces of a string with expressions in it. */
    static final String TEMPLATE = "template";

    private static final int LONGEST_TEXT = 8192;

    Value apply(String operator, Value left, Value right, Location at) {
        return Values.map(left, one -> Values.map(right, other -> single(operator, one, other, at)));
    }

    private Value single(String operator, Value left, Value right, Location at) {
        if (operator.equals("+") && language != Language.JAVASCRIPT) {
            if (left instanceof Table table) {
                return table.plus(right, at);
            }
            if (left instanceof Value.Items list && list.items().size() < Values.MOST_ITEMS) {
                return Lists.of(Stream.concat(
                                list.items().stream(),
                                right instanceof Value.Items more ? more.items().stream() : Stream.of(right))
                        .toList());
            }
        }
        if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
            return left instanceof Value.Unknown ? left : right;
        }
        if (left instanceof Numeral one && right instanceof Numeral other) {
            return arithmetic(operator, one.number(), other.number(), at);
        }
        return switch (operator) {
            case TEMPLATE -> marked(join(left, right, at), true);
            case "+" ->
                isSum(left, right) ? Value.Unknown.code(at) : marked(join(left, right, at), templates.contains(left));
            case "==", "===" -> equal(operator, left, right, at);
            case "!=", "!==" ->
                Values.map(
                        equal(operator, left, right, at),
                        same -> same instanceof Value.Flag flag ? new Value.Flag(!flag.set()) : same);
            case "case" ->
                right instanceof Value.Text && (left instanceof Value.Text || left instanceof Value.Null)
                        ? equal("==", left, right, at)
                        : Value.Unknown.code(at);
            case "in" -> language == Language.JAVASCRIPT ? Value.Unknown.code(at) : contains(right, left, at);
            default -> Value.Unknown.code(at);
        };
    }

    private Value marked(Value text, boolean template) {
        if (template && language == Language.GROOVY) {
            templates.add(text);
        }
        return text;
    }

    /** A host gives its numbers as text, so digits on both sides may be a sum. */
    private static boolean isSum(Value left, Value right) {
        return Stream.of(left, right)
                .allMatch(side ->
                        side instanceof Value.Flag || side.asText().orElse("").matches("-?[0-9]{1,9}"));
    }

    private static Value arithmetic(String operator, long left, long right, Location at) {
        LongFunction<Value> number =
                result -> result == (int) result ? new Numeral((int) result, at) : Value.Unknown.code(at);
        return switch (operator) {
            case "+" -> number.apply(left + right);
            case "-" -> number.apply(left - right);
            case "*" -> number.apply(left * right);
            case "==", "===", "case" -> new Value.Flag(left == right);
            case "!=", "!==" -> new Value.Flag(left != right);
            case "<" -> new Value.Flag(left < right);
            case ">" -> new Value.Flag(left > right);
            case "<=" -> new Value.Flag(left <= right);
            case ">=" -> new Value.Flag(left >= right);
            default -> Value.Unknown.code(at);
        };
    }

    private Value equal(String operator, Value left, Value right, Location at) {
        boolean strict = operator.length() == 3;
        boolean same = Values.same(left, right);
        Value answer = new Value.Flag(same);
        if (left instanceof Value.Null || right instanceof Value.Null) {
            // Null stands for undefined too.
            return strict && same ? Values.likely(answer, Value.Unknown.code(at)) : answer;
        }
        boolean plain = Stream.of(left, right)
                .allMatch(side -> side instanceof Value.Flag || side.asText().isPresent());
        boolean alike = left.getClass() == right.getClass();
        // Across types == converts, and in Groovy === asks for one object.
        boolean exact = language == Language.JAVASCRIPT
                ? alike || strict
                : !strict && (alike || left instanceof Value.Flag || right instanceof Value.Flag);
        return plain && exact ? answer : Value.Unknown.code(at);
    }

    Value contains(Value whole, Value part, Location at) {
        if (!(whole instanceof Value.Items list) || !(part instanceof Value.Text || part instanceof Numeral)) {
            return part.doubt().orElse(Value.Unknown.code(at));
        }
        Value match = list.items().stream()
                .filter(item -> Values.same(item, part))
                .findFirst()
                .orElse(null);
        if (match != null) {
            return templates.contains(match) || templates.contains(part)
                    ? Value.Unknown.code(at)
                    : new Value.Flag(true);
        }
        return Lists.isSure(list.items()) ? new Value.Flag(false) : Value.Unknown.code(at);
    }

    /** The result stands where its longer part is written. */
    static Value join(Value left, Value right, Location at) {
        return Values.map(
                left,
                first -> Values.map(right, second -> {
                    if (printed(first, at) instanceof Value.Text one
                            && printed(second, at) instanceof Value.Text other
                            && one.text().length() + other.text().length() <= LONGEST_TEXT) {
                        return new Value.Text(
                                one.text() + other.text(),
                                (one.text().length() >= other.text().length() ? one : other).location());
                    }
                    return first.doubt().or(second::doubt).orElse(Value.Unknown.code(at));
                }));
    }

    static Value printed(Value value, Location at) {
        if (value instanceof Value.Flag flag) {
            return new Value.Text(String.valueOf(flag.set()), at);
        }
        if (value instanceof Value.FilePath file) {
            return new Value.Text(file.path().toString(), file.location());
        }
        return value.asText().isPresent() ? Values.plain(value) : value.doubt().orElse(Value.Unknown.code(at));
    }
}

package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** The methods of lists. An item that is not proved may stand for any number of items. */
final class Lists {
    private Lists() {}

    static Value.Items of(List<? extends Value> items) {
        return new Value.Items(new ArrayList<>(items));
    }

    static boolean isSure(List<Value> items) {
        return items.stream().allMatch(item -> item.doubt().isEmpty());
    }

    static Value item(Value.Items list, int index, Value.Unknown unknown) {
        if (index < 0 || index >= list.items().size()) {
            return unknown;
        }
        Value item = list.items().get(index);
        return isSure(list.items().subList(0, index + 1))
                ? item
                : Values.likely(item, item.doubt().orElse(unknown));
    }

    static Value size(Value.Items list, Location at) {
        return isSure(list.items()) ? new Numeral(list.items().size(), at) : Value.Unknown.code(at);
    }

    static @Nullable Value method(Value.Items list, Invocation call, Language language) {
        List<Value> arguments = call.arguments();
        Value first = call.argument(0);
        boolean script = language == Language.JAVASCRIPT;
        return switch (call.name() + "/" + arguments.size()) {
            case "contains/1", "includes/1" ->
                call.interpreter().operators(language).contains(list, first, call.location());
            case "size/0" -> size(list, call.location());
            case "get/1" -> first instanceof Numeral index ? item(list, index.number(), call.unknown()) : null;
            case "first/0" -> item(list, 0, call.unknown());
            case "toList/0", "toMutableList/0" -> of(list.items());
            case "add/1" -> append(list, arguments, call.write(first), call.unknown());
            case "addAll/1" -> append(list, first.asList(), call.write(first), call.unknown());
            case "join/1", "joinToString/1" -> join(list, first, call);
            case "concat/1" -> call.interpreter().operators(Language.GROOVY).apply("+", list, first, call.location());
            default ->
                script && call.name().equals("push")
                        ? append(list, arguments, call.write(first), call.unknown())
                        : null;
        };
    }

    static Value append(Value.Items list, List<Value> added, Write write, Value result) {
        if (list.items() instanceof ArrayList<Value> items) {
            Value.Unknown unknown = Value.Unknown.code(write.location());
            if (items.size() < Values.MOST_ITEMS) {
                items.addAll(added.stream()
                        .map(item -> new Write(item, write.location(), write.condition()).over(Value.NULL))
                        .toList());
            } else {
                items.set(items.size() - 1, unknown);
            }
        }
        return result;
    }

    private static Value join(Value.Items list, Value separator, Invocation call) {
        Value joined = new Value.Text("", call.location());
        for (int i = 0; i < list.items().size(); i++) {
            joined = Operators.join(
                    i == 0 ? joined : Operators.join(joined, separator, call.location()),
                    list.items().get(i),
                    call.location());
        }
        return joined;
    }

    /** Keeps the items that pass. One that may pass is likely. */
    static Value filter(Value.Items list, UnaryOperator<Value> test, Language language, Value.Unknown unknown) {
        List<Value> kept = new ArrayList<>();
        for (Value item : List.copyOf(list.items())) {
            Optional<Boolean> passes = Values.truth(test.apply(item), language);
            if (passes.orElse(true)) {
                kept.add(
                        passes.isPresent()
                                ? item
                                : Values.likely(item, item.doubt().orElse(unknown)));
            }
        }
        return of(kept);
    }
}

package whorl.source.script;

import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** The functions of strings, lists and any value that build scripts commonly use. */
final class Builtins {
    private Builtins() {}

    static @Nullable Value function(Invocation call) {
        return switch (call.name()) {
            case "listOf", "mutableListOf", "arrayOf", "arrayListOf" -> Lists.of(call.arguments());
            case "setOf" ->
                Lists.of(call.arguments().stream()
                        .filter(item -> call.arguments().stream()
                                .takeWhile(other -> !other.equals(item))
                                .noneMatch(other -> Values.same(other, item)))
                        .distinct()
                        .toList());
            case "mapOf", "mutableMapOf", "hashMapOf" -> Table.ofPairs(call.arguments(), call.location());
            case "Properties" -> call.arguments().isEmpty() ? new Table() : null;
            case "String" ->
                call.arguments().size() == 1
                        ? Values.map(call.argument(0), one -> Operators.printed(one, call.location()))
                        : null;
            case "requireNotNull", "checkNotNull" -> call.arguments().size() == 1 ? call.argument(0) : null;
            case "lazy", "run" ->
                call.closure()
                        .map(closure -> call.interpreter().invoke(closure, null, List.of()))
                        .orElse(null);
            case "with" ->
                call.closure()
                        .map(closure -> call.interpreter()
                                .invoke(
                                        closure,
                                        call.argument(0) instanceof Receiver receiver ? receiver : null,
                                        List.of(call.argument(0))))
                        .orElse(null);
            default -> null;
        };
    }

    /** JavaScript's functions of Object. */
    static @Nullable Value ofObject(Invocation call) {
        if (call.name().equals("assign") && call.argument(0) instanceof Table table) {
            call.arguments().stream()
                    .skip(1)
                    .forEach(source -> table.putAll(call.write(source).over(Value.NULL)));
            return table;
        }
        return null;
    }

    static @Nullable Value method(Value target, Invocation call, Language language) {
        Closure closure = call.closure().orElse(null);
        if (closure != null) {
            return withClosure(target, closure, call, language);
        }
        Operators operators = call.interpreter().operators(language);
        Location at = call.location();
        Value result = target instanceof Value.Items list ? Lists.method(list, call, language) : null;
        return result != null
                ? result
                : switch (call.name() + "/" + call.arguments().size()) {
                    case "to/1" -> Lists.of(List.of(target, call.argument(0)));
                    case "toString/0" -> Values.map(target, one -> Operators.printed(one, at));
                    case "toInteger/0", "toInt/0" ->
                        Values.map(
                                target,
                                one -> one.asText()
                                        .filter(text -> text.matches("[0-9]{1,9}"))
                                        .<Value>map(text -> new Numeral(
                                                Integer.parseInt(text),
                                                one instanceof Value.Text written ? written.location() : at))
                                        .orElse(one.doubt().orElse(call.unknown())));
                    case "get/0", "getOrNull/0", "toMap/0", "toList/0" ->
                        call.name().equals("toList") && target instanceof Value.Text ? null : target;
                    case "getOrElse/1", "orElse/1" -> Values.orElse(target, false, () -> call.argument(0));
                    case "orEmpty/0" -> Values.orElse(target, false, () -> new Value.Text("", at));
                    case "plus/1" -> operators.apply("+", target, call.argument(0), at);
                    case "equals/1" ->
                        operators.templates().contains(target)
                                        || operators.templates().contains(call.argument(0))
                                ? null
                                : operators.apply("==", target, call.argument(0), at);
                    default ->
                        target.options().stream()
                                                .allMatch(one -> one instanceof Value.Text
                                                        || one instanceof Value.Null
                                                        || one instanceof Value.Unknown)
                                        && !(target instanceof Value.Unknown)
                                        && call.arguments().stream()
                                                .allMatch(argument ->
                                                        argument.asText().isPresent())
                                ? Values.map(target, option -> Strings.method(option, call, language))
                                : null;
                };
    }

    private static @Nullable Value withClosure(Value target, Closure closure, Invocation call, Language language) {
        Interpreter interpreter = call.interpreter();
        Value.Unknown doubt = target.doubt().orElse(null);
        return switch (call.name()) {
            case "apply", "tap" -> doubt == null ? call.configure(target) : null;
            case "with", "run" ->
                target instanceof Receiver receiver ? interpreter.invoke(closure, receiver, List.of(target)) : null;
            case "let", "use", "also" -> {
                Value result = interpreter.maybe(doubt, () -> interpreter.invoke(closure, null, List.of(target)));
                yield call.name().equals("also") ? target : result;
            }
            case "each", "forEach" -> {
                Value result = call.name().equals("each") ? target : Value.NULL;
                if (target instanceof Table table) {
                    new LinkedHashMap<>(table.members()).forEach((key, value) -> {
                        Table entry = new Table();
                        entry.put("key", new Value.Text(key, call.location()));
                        entry.put("value", value);
                        List<Value> arguments =
                                closure.parameterCount() == 2 ? List.of(entry.value("key"), value) : List.of(entry);
                        interpreter.maybe(
                                value.doubt()
                                        .filter(reason -> value.options().contains(Value.NULL))
                                        .orElse(null),
                                () -> interpreter.invoke(closure, null, arguments));
                    });
                    // A table with unknown keys also runs the closure for those.
                    yield table.isOpen() ? null : result;
                }
                if (target instanceof Value.Items list) {
                    List.copyOf(list.items()).forEach(item -> visit(item, closure, interpreter));
                    yield result;
                }
                yield null;
            }
            case "filter", "findAll" ->
                target instanceof Value.Items list
                        ? Lists.filter(list, item -> visit(item, closure, interpreter), language, call.unknown())
                        : null;
            case "map", "collect" ->
                target instanceof Value.Items list
                        ? Lists.of(List.copyOf(list.items()).stream()
                                .map(item -> {
                                    Value mapped = visit(item, closure, interpreter);
                                    return item.doubt()
                                            .map(reason -> Values.likely(mapped, reason))
                                            .orElse(mapped);
                                })
                                .toList())
                        : null;
            default -> null;
        };
    }

    /** For an item that is not proved the closure may run any number of times. */
    private static Value visit(Value item, Closure closure, Interpreter interpreter) {
        item.doubt().ifPresent(reason -> interpreter.lower(new Changes(reason).whole(closure)));
        boolean spreads = item instanceof Value.Items
                && closure.parameterCount() > 1
                && closure.scope().language() == Language.GROOVY;
        return interpreter.maybe(
                item.doubt().orElse(null),
                () -> interpreter.invoke(closure, null, spreads ? item.asList() : List.of(item)));
    }
}

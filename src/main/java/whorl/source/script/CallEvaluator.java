package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** Follows a script's calls: of its own functions, of its receivers, of the host and of the language. */
record CallEvaluator(Interpreter interpreter, Host host, NameEvaluator names) {
    /** Calls that only look at their arguments. */
    private static final Set<String> LOOKS = Set.of(
            "print",
            "println",
            "log",
            "info",
            "warn",
            "error",
            "debug",
            "lifecycle",
            "quiet",
            "stringify",
            "keys",
            "isArray");

    Value call(Syntax.Call node, ScriptScope scope, Location at) {
        Syntax on = node.target();
        // A plugin that is only put on the class path.
        if (node.name().equals("apply")
                && node.arguments().size() == 1
                && node.arguments().get(0).value() instanceof Syntax.Name flag
                && flag.name().equals("false")) {
            return Value.NULL;
        }
        if (on != null
                && node.name().equals("filter")
                && node.arguments().size() == 1
                && names.path(node.arguments().get(0).value(), scope).equals(List.of("Boolean"))) {
            Value.Unknown unknown = Value.Unknown.code(at);
            return Values.map(
                    interpreter.evaluate(on, scope),
                    one -> one instanceof Value.Items list
                            ? Lists.filter(list, item -> item, scope.language(), unknown)
                            : unknown);
        }
        Invocation call = new Invocation(
                node.name(),
                interpreter.list(node.arguments(), scope),
                interpreter.table(node.arguments(), scope, false),
                at,
                interpreter);
        Value result = on == null ? function(call, scope) : method(on, call, node.safe(), scope);
        return result != null ? result : unmodelled(call, scope);
    }

    /** A function that is not known may change what it is given. In a config file it mostly hands that back. */
    private Value unmodelled(Invocation call, ScriptScope scope) {
        Value.Unknown unknown = call.unknown();
        if (LOOKS.contains(call.name()) && call.closure().isEmpty()) {
            return unknown;
        }
        Changes changes = new Changes(unknown).within(call.named());
        for (Value argument : call.arguments()) {
            if (argument instanceof Closure closure) {
                interpreter.skip(closure);
            } else {
                changes.whole(argument);
            }
        }
        interpreter.lower(changes);
        Value first = call.argument(0);
        return scope.language() == Language.JAVASCRIPT && first.likeliest() instanceof Table
                ? Values.likely(first, unknown)
                : unknown;
    }

    private static Invocation forHost(Invocation call) {
        return new Invocation(
                call.name(),
                call.arguments().stream().map(Values::plain).toList(),
                call.named(),
                call.location(),
                call.interpreter());
    }

    private @Nullable Value function(Invocation call, ScriptScope scope) {
        if (scope.variable(call.name()) instanceof Closure closure) {
            if (call.named().members().isEmpty()) {
                return interpreter.invoke(closure, null, call.arguments());
            }
            return interpreter.invoke(closure, null, closure.arguments(call));
        }
        Value doubtful = scope.variable(call.name());
        if (doubtful instanceof Value.Either) {
            interpreter.lower(new Changes(call.unknown()).whole(doubtful));
        }
        for (Receiver receiver : scope.receivers()) {
            Value result = receiver.call(receiver instanceof Table ? call : forHost(call));
            if (result == null && receiver instanceof Table table) {
                result = host.call(List.of(), () -> table, call);
            }
            if (result != null) {
                return result;
            }
        }
        Value result = host.call(List.of(), () -> Value.NULL, call);
        return result != null ? result : Builtins.function(call);
    }

    private @Nullable Value method(Syntax on, Invocation call, boolean safe, ScriptScope scope) {
        List<Value> once = new ArrayList<>(1);
        Supplier<Value> lazily = () -> {
            if (once.isEmpty()) {
                once.add(interpreter.evaluate(on, scope));
            }
            return once.get(0);
        };
        Value result = host.call(names.path(on, scope), lazily, call);
        if (result != null) {
            return result;
        }
        boolean script = scope.language() == Language.JAVASCRIPT;
        if (script && names.path(on, scope).equals(List.of("Object"))) {
            return Builtins.ofObject(call);
        }
        Value target = lazily.get();
        if (target instanceof Value.Null) {
            if (safe) {
                return target;
            }
            interpreter.mayThrow(call.unknown());
        }
        if (target instanceof Receiver receiver && !script) {
            result = receiver.call(receiver instanceof Table ? call : forHost(call));
        }
        result = result != null || (script && target instanceof Table)
                ? result
                : Builtins.method(target, call, scope.language());
        if (result != null) {
            return result;
        }
        Changes changes = new Changes(call.unknown());
        interpreter.lower(Changes.READS.contains(call.name()) ? changes.within(target) : changes.whole(target));
        Value unknown = unmodelled(call, scope);
        if (call.name().equals("filter") && target instanceof Value.Items list) {
            return Lists.filter(list, item -> call.unknown(), scope.language(), call.unknown());
        }
        return call.closure().isEmpty()
                        && unknown instanceof Value.Unknown
                        && target.doubt().isPresent()
                ? target.doubt().get()
                : unknown;
    }

    /** Kotlin's {@code val name by ...} looks up or creates something under the variable's own name. */
    Value delegate(Syntax.Declaration declaration, ScriptScope scope, Location at) {
        Syntax.Item name = new Syntax.Item(null, new Syntax.Literal(at.line(), declaration.name()), false);
        Syntax value = declaration.value();
        Syntax called =
                value instanceof Syntax.Name word ? new Syntax.Call(at.line(), null, word.name(), List.of()) : value;
        Syntax.Call call = called instanceof Syntax.Call made ? made : null;
        if (call != null && (call.name().equals("creating") || call.name().equals("getting"))) {
            return interpreter.evaluate(
                    new Syntax.Call(
                            at.line(),
                            call.target(),
                            "maybeCreate",
                            Stream.concat(Stream.of(name), call.arguments().stream())
                                    .toList()),
                    scope);
        }
        if (call != null && call.name().equals("extra") && !call.arguments().isEmpty()) {
            names.assign(
                    new Syntax.Member(at.line(), new Syntax.Name(at.line(), "extra"), name.value()),
                    new Write(
                            interpreter.evaluate(call.arguments().get(0).value(), scope), at, interpreter.condition()),
                    scope);
            value = new Syntax.Name(at.line(), "extra");
        }
        return interpreter.evaluate(
                call != null && call.name().equals("lazy") ? value : new Syntax.Member(at.line(), value, name.value()),
                scope);
    }
}

package whorl.source.script;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** Reads and assigns a script's names and their members. */
record NameEvaluator(Interpreter interpreter, Host host) {
    @Nullable
    Value visible(String name, ScriptScope scope, Location at) {
        Value found =
                switch (name) {
                    case "true", "false" -> new Value.Flag(name.equals("true"));
                    case "null", "undefined", "nil" -> Value.NULL;
                    case "this" ->
                        scope.receivers().stream()
                                .filter(Value.class::isInstance)
                                .map(Value.class::cast)
                                .findFirst()
                                .orElse(null);
                    default -> scope.variable(name);
                };
        for (Receiver receiver : scope.receivers()) {
            found = found != null ? found : receiver.get(name, at);
        }
        return found;
    }

    Value name(String name, ScriptScope scope, Location at) {
        Value found = visible(name, scope, at);
        return found != null ? found : requireNonNullElse(host.path(List.of(name), at), Value.Unknown.code(at));
    }

    /** The names of a plain path such as a.b.c, if it starts with no variable. */
    List<String> path(@Nullable Syntax node, ScriptScope scope) {
        if (node instanceof Syntax.Name name) {
            return visible(name.name(), scope, scope.at(name.line())) == null ? List.of(name.name()) : List.of();
        }
        if (node instanceof Syntax.Member member && member.key() instanceof Syntax.Literal key) {
            List<String> before = path(member.target(), scope);
            return before.isEmpty()
                    ? before
                    : Stream.concat(before.stream(), Stream.of(key.text())).toList();
        }
        return List.of();
    }

    Value member(Syntax.Member member, ScriptScope scope, Location at) {
        List<String> path = path(member, scope);
        Value known = path.equals(List.of("module", "exports")) ? scope.variable(StatementParser.EXPORT) : null;
        known = known != null || path.isEmpty() ? known : host.path(path, at);
        if (known != null) {
            return known;
        }
        Value target = interpreter.evaluate(member.target(), scope);
        return Values.map(
                interpreter.evaluate(member.key(), scope),
                key -> Values.map(
                        target,
                        one -> key.asText().map(name -> member(one, name, at)).orElseGet(() -> {
                            Value.Unknown unknown = key.doubt().orElse(Value.Unknown.code(at));
                            interpreter.lower(new Changes(unknown).within(one));
                            return unknown;
                        })));
    }

    private Value member(Value target, String name, Location at) {
        if (target instanceof Table table) {
            return table.value(name);
        }
        if (target instanceof Value.Null || target instanceof Value.Unknown) {
            interpreter.mayThrow(Value.Unknown.code(at));
            return target;
        }
        if (target instanceof Value.Items list) {
            if (name.matches("0|[1-9][0-9]{0,3}")) {
                return Lists.item(list, Integer.parseInt(name), Value.Unknown.code(at));
            }
            if (name.equals("name")) {
                return Lists.of(
                        list.items().stream().map(item -> item.member(name)).toList());
            }
            if (name.equals("length")) {
                return Lists.size(list, at);
            }
            interpreter.lower(new Changes(Value.Unknown.code(at)).within(list));
            return Value.Unknown.code(at);
        }
        Value found = target instanceof Receiver receiver
                ? receiver.get(name, at)
                : host.call(List.of(), () -> target, new Invocation(name, List.of(), new Table(), at, interpreter));
        if (found != null) {
            return found;
        }
        return name.equals("orNull") ? target : Value.Unknown.code(at);
    }

    void assign(Syntax target, Write write, ScriptScope scope) {
        if (target instanceof Syntax.Name name) {
            if (!scope.assign(name.name(), write)
                    && scope.receivers().stream().noneMatch(receiver -> set(receiver, name.name(), write))) {
                scope.top().write(name.name(), write);
            }
        } else if (path(target, scope).equals(List.of("module", "exports"))) {
            // A conflict lowers what is exported, once the file has been read.
            scope.top()
                    .write(
                            StatementParser.EXPORT,
                            scope.top().conflict() == null ? write : new Write(write.value(), write.location(), null));
        } else if (target instanceof Syntax.Member member) {
            Value owner = interpreter.evaluate(member.target(), scope);
            Value key = interpreter.evaluate(member.key(), scope);
            Write each = owner instanceof Value.Either either
                    ? new Write(write.value(), write.location(), either.reason())
                    : write;
            owner.options().forEach(option -> assignMember(option, key, each));
        }
    }

    private void assignMember(Value owner, Value key, Write write) {
        String name = key.asText().orElse(null);
        if (name != null && owner instanceof Receiver receiver && set(receiver, name, write)) {
            return;
        }
        Value.Unknown unknown = key.doubt().orElse(Value.Unknown.code(write.location()));
        interpreter.mayThrow(unknown);
        interpreter.lower(new Changes(unknown).whole(owner).whole(write.value()));
        if (name != null) {
            host.skipped(Lexer.lenient(name + " = it", Language.KOTLIN), write.location());
        }
    }

    private static boolean set(Receiver receiver, String name, Write write) {
        // A number that a script reads back must still be one.
        boolean setting = receiver instanceof Value && !(receiver instanceof Table);
        return receiver.set(
                name, setting ? new Write(Values.plain(write.value()), write.location(), write.condition()) : write);
    }
}

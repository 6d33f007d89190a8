package whorl.source.script;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Location;

/**
 * Works out what a script declares, without running it: nothing here can reach a file, a process or the network.
 * Where a condition cannot be decided it follows both ways, and what either sets is no longer sure.
 */
public final class Interpreter {
    static final int MOST_STEPS = 500_000;
    private static final int DEEPEST = 250;

    /** What one function has returned so far. */
    private static final class Frame {
        private final List<Value> results = new ArrayList<>();
        private final Value.@Nullable Unknown entered;
        private Value.@Nullable Unknown reason;
        private boolean done;

        private Frame(Value.@Nullable Unknown entered) {
            this.entered = entered;
        }
    }

    private final Host host;
    private Frame frame = new Frame(null);
    private Value.@Nullable Unknown condition;
    private int steps;
    private int depth;

    public Interpreter(Host host) {
        this.host = host;
    }

    /** Follows a whole file. */
    public void run(List<Token> tokens, ScriptScope scope) {
        body(tokens, scope);
    }

    /** The value of the expression that starts at an index. */
    public Value expressionAt(List<Token> tokens, int index, ScriptScope scope) {
        try {
            return evaluate(new ExpressionParser(new Cursor(tokens, index), scope.language(), 0).expression(), scope);
        } catch (Cursor.UnknownFormException e) {
            return Value.Unknown.code(scope.at(
                    Token.at(tokens, Math.min(index, tokens.size() - 1)).line()));
        }
    }

    /** The arguments in a call's brackets. */
    public Invocation arguments(Token brackets, ScriptScope scope) {
        List<Syntax.Item> items =
                new ExpressionParser(new Cursor(List.of(), 0), scope.language(), 0).items(brackets, false);
        return new Invocation("", list(items, scope), table(items, scope, false), scope.at(brackets.line()), this);
    }

    void skip(Closure closure) {
        skip(closure.body(), closure.scope().inner(null));
    }

    public Value invoke(Closure closure, @Nullable Receiver receiver, List<Value> arguments) {
        return body(closure.body(), closure.enter(receiver, arguments));
    }

    /** Why the present statement may not be reached, if it may not. */
    public Value.@Nullable Unknown condition() {
        return condition != null ? condition : frame.reason;
    }

    /** Does work that, if there is a reason, may not happen. */
    public Value maybe(Value.@Nullable Unknown reason, Supplier<Value> work) {
        Value.Unknown outer = condition;
        condition = reason == null ? outer : reason;
        try {
            return work.get();
        } finally {
            condition = outer;
        }
    }

    private Value body(List<Token> tokens, ScriptScope scope) {
        Frame outer = frame;
        Value.Unknown reason = condition();
        Frame own = new Frame(reason);
        frame = own;
        try {
            Value last = maybe(reason, () -> statements(tokens, scope));
            if (!own.done) {
                own.results.add(last);
            }
            return Values.either(own.results, requireNonNullElse(own.reason, Value.Unknown.code(scope.at(1))));
        } finally {
            frame = outer;
        }
    }

    private Value statements(List<Token> tokens, ScriptScope scope) {
        Value last = Value.NULL;
        steps += tokens.size();
        for (Syntax statement : StatementParser.parse(tokens, scope.language())) {
            if (!frame.done) {
                if (statement instanceof Syntax.Name name
                        && visible(name.name(), scope, scope.at(name.line())) == null) {
                    scope.innermostReceiver()
                            .ifPresent(receiver -> receiver.declare(name.name(), scope.at(name.line()), condition()));
                }
                last = evaluate(statement, scope);
            }
        }
        return last;
    }

    private Value evaluate(Syntax node, ScriptScope scope) {
        Location at = scope.at(node.line());
        if (++steps > MOST_STEPS) {
            throw new InputException(at + ": following it takes more than the limit of " + MOST_STEPS + " steps");
        }
        if (depth > DEEPEST) {
            return Value.Unknown.code(at);
        }
        depth++;
        try {
            return dispatch(node, scope, at);
        } finally {
            depth--;
        }
    }

    private Value dispatch(Syntax node, ScriptScope scope, Location at) {
        if (node instanceof Syntax.Literal literal) {
            return new Value.Text(literal.text(), at);
        }
        if (node instanceof Syntax.Name name) {
            return name(name.name(), scope, at);
        }
        if (node instanceof Syntax.Member member) {
            return member(member, scope, at);
        }
        if (node instanceof Syntax.Call call) {
            return call(call, scope, at);
        }
        if (node instanceof Syntax.Brackets brackets) {
            return brackets.keyed()
                    ? table(brackets.items(), scope, true)
                    : new Value.Items(list(brackets.items(), scope));
        }
        if (node instanceof Syntax.Operation operation) {
            return operation(operation, scope, at);
        }
        if (node instanceof Syntax.Choice choice) {
            return choice(choice, scope);
        }
        if (node instanceof Syntax.Block block) {
            return statements(block.tokens(), scope.inner(null));
        }
        if (node instanceof Syntax.Lambda lambda) {
            return new Closure(lambda, scope);
        }
        if (node instanceof Syntax.Declaration declaration) {
            scope.declare(
                    declaration.name(),
                    declaration.delegated() ? delegate(declaration, scope, at) : evaluate(declaration.value(), scope));
        } else if (node instanceof Syntax.Assignment assignment) {
            assign(assignment.target(), new Write(evaluate(assignment.value(), scope), at, condition()), scope);
        } else if (node instanceof Syntax.Return result) {
            frame.results.add(evaluate(result.value(), scope));
            frame.done = Objects.equals(condition, frame.entered);
            frame.reason = frame.done ? frame.reason : condition;
        } else if (node instanceof Syntax.Sequence sequence) {
            sequence.statements().forEach(statement -> evaluate(statement, scope));
        } else {
            skip(((Syntax.Unparsed) node).tokens(), scope);
            return Value.Unknown.code(at);
        }
        return Value.NULL;
    }

    private @Nullable Value visible(String name, ScriptScope scope, Location at) {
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

    private Value name(String name, ScriptScope scope, Location at) {
        Value found = visible(name, scope, at);
        return found != null ? found : requireNonNullElse(host.path(List.of(name), at), Value.Unknown.code(at));
    }

    /** The names of a plain path such as a.b.c, if it starts with no variable. */
    private List<String> path(@Nullable Syntax node, ScriptScope scope) {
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

    private Value member(Syntax.Member member, ScriptScope scope, Location at) {
        List<String> path = path(member, scope);
        Value known = path.isEmpty() ? null : host.path(path, at);
        if (known != null) {
            return known;
        }
        Value target = evaluate(member.target(), scope);
        return Values.map(
                evaluate(member.key(), scope),
                key -> Values.map(
                        target,
                        one -> key instanceof Value.Text name
                                ? member(one, name.text(), at)
                                : key.doubt().orElse(Value.Unknown.code(at))));
    }

    private Value member(Value target, String name, Location at) {
        if (target instanceof Table table) {
            return table.value(name);
        }
        if (target instanceof Value.Null || target instanceof Value.Unknown) {
            return target;
        }
        if (target instanceof Value.Items list) {
            return name.matches("[0-9]{1,4}")
                            && Integer.parseInt(name) < list.items().size()
                    ? list.items().get(Integer.parseInt(name))
                    : name.equals("name")
                            ? new Value.Items(list.items().stream()
                                    .map(item -> item.member(name))
                                    .toList())
                            : Value.Unknown.code(at);
        }
        Value found = target instanceof Receiver receiver
                ? receiver.get(name, at)
                : host.call(List.of(), () -> target, new Invocation(name, List.of(), new Table(), at, this));
        return found != null ? found : name.equals("orNull") ? target : Value.Unknown.code(at);
    }

    private Value call(Syntax.Call node, ScriptScope scope, Location at) {
        Syntax on = node.target();
        // A plugin that is only put on the class path.
        if (node.name().equals("apply")
                && node.arguments().size() == 1
                && node.arguments().get(0).value() instanceof Syntax.Name flag
                && flag.name().equals("false")) {
            return Value.NULL;
        }
        Invocation call = new Invocation(
                node.name(), list(node.arguments(), scope), table(node.arguments(), scope, false), at, this);
        Value result = on == null ? function(call, scope) : method(on, call, scope);
        if (result != null) {
            return result;
        }
        for (Value argument : call.arguments()) {
            if (argument instanceof Closure closure) {
                skip(closure);
            }
        }
        return call.unknown();
    }

    private @Nullable Value function(Invocation call, ScriptScope scope) {
        if (scope.variable(call.name()) instanceof Closure closure) {
            return invoke(closure, null, call.arguments());
        }
        for (Receiver receiver : scope.receivers()) {
            Value result = receiver.call(call);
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

    private @Nullable Value method(Syntax on, Invocation call, ScriptScope scope) {
        List<Value> once = new ArrayList<>(1);
        Supplier<Value> lazily = () -> {
            if (once.isEmpty()) {
                once.add(evaluate(on, scope));
            }
            return once.get(0);
        };
        Value result = host.call(path(on, scope), lazily, call);
        if (result != null) {
            return result;
        }
        Value target = lazily.get();
        result = target instanceof Receiver receiver ? receiver.call(call) : null;
        result = result != null ? result : Builtins.method(target, call);
        return result == null && call.closure().isEmpty() ? target.doubt().orElse(null) : result;
    }

    /** Kotlin's {@code val name by ...} looks up or creates something under the variable's own name. */
    private Value delegate(Syntax.Declaration declaration, ScriptScope scope, Location at) {
        Syntax.Item name = new Syntax.Item(null, new Syntax.Literal(at.line(), declaration.name()), false);
        Syntax value = declaration.value();
        Syntax.Call call = value instanceof Syntax.Call made
                ? made
                : value instanceof Syntax.Name word ? new Syntax.Call(at.line(), null, word.name(), List.of()) : null;
        if (call != null && (call.name().equals("creating") || call.name().equals("getting"))) {
            return evaluate(
                    new Syntax.Call(
                            at.line(),
                            call.target(),
                            "maybeCreate",
                            Stream.concat(Stream.of(name), call.arguments().stream())
                                    .toList()),
                    scope);
        }
        if (call != null && call.name().equals("extra") && !call.arguments().isEmpty()) {
            assign(
                    new Syntax.Member(at.line(), new Syntax.Name(at.line(), "extra"), name.value()),
                    new Write(evaluate(call.arguments().get(0).value(), scope), at, condition()),
                    scope);
            value = new Syntax.Name(at.line(), "extra");
        }
        return evaluate(
                call != null && call.name().equals("lazy") ? value : new Syntax.Member(at.line(), value, name.value()),
                scope);
    }

    private List<Value> list(List<Syntax.Item> items, ScriptScope scope) {
        List<Value> values = new ArrayList<>();
        for (Syntax.Item item : items) {
            if (item.key() == null) {
                Value value = evaluate(item.value(), scope);
                values.addAll(item.spread() && values.size() < Values.MOST_ITEMS ? value.asList() : List.of(value));
            }
        }
        return values;
    }

    private Table table(List<Syntax.Item> items, ScriptScope scope, boolean withSpreads) {
        Table table = new Table();
        for (Syntax.Item item : items) {
            if (item.key() != null) {
                Value value = evaluate(item.value(), scope);
                evaluate(item.key(), scope)
                        .asText()
                        .ifPresentOrElse(
                                key -> table.put(key, value),
                                () -> table.open(
                                        Value.Unknown.code(scope.at(item.value().line()))));
            } else if (withSpreads && item.spread()) {
                table.putAll(evaluate(item.value(), scope));
                steps += table.members().size();
            }
        }
        return table;
    }

    private Value operation(Syntax.Operation node, ScriptScope scope, Location at) {
        Value left = evaluate(node.left(), scope);
        Supplier<Value> right = () -> maybe(left.doubt().orElse(null), () -> evaluate(node.right(), scope));
        return switch (node.operator()) {
            case "??", "?:" -> Values.orElse(left, scope.language() == Language.GROOVY, right);
            case "||" -> Values.orElse(left, true, right);
            case "&&" ->
                Values.truth(left)
                        .map(holds -> holds ? right.get() : left)
                        .orElseGet(() -> Values.either(
                                List.of(new Value.Flag(false), right.get()),
                                left.doubt().orElseThrow()));
            default -> Values.apply(node.operator(), left, evaluate(node.right(), scope), at);
        };
    }

    private Value choice(Syntax.Choice node, ScriptScope scope) {
        Value test = evaluate(node.condition(), scope);
        Optional<Boolean> holds = Values.truth(test);
        if (holds.isPresent()) {
            return evaluate(holds.get() ? node.then() : node.otherwise(), scope);
        }
        Value.Unknown reason = new Value.Unknown(test.doubt().orElseThrow().cause(), scope.at(node.line()));
        return maybe(reason, () -> Values.either(bothWays(node, scope), reason));
    }

    /** The second branch comes first, as the likelier: a test is usually of a variable that is not set. */
    private List<Value> bothWays(Syntax.Choice node, ScriptScope scope) {
        Value then = evaluate(node.then(), scope);
        return List.of(evaluate(node.otherwise(), scope), then);
    }

    private void assign(Syntax target, Write write, ScriptScope scope) {
        if (target instanceof Syntax.Name name) {
            if (!scope.assign(name.name(), write)
                    && scope.receivers().stream().noneMatch(receiver -> receiver.set(name.name(), write))) {
                scope.declare(name.name(), write.over(Value.NULL));
            }
        } else if (path(target, scope).equals(List.of("module", "exports"))) {
            scope.declare(StatementParser.EXPORT, write.value());
        } else if (target instanceof Syntax.Member member) {
            Value owner = evaluate(member.target(), scope);
            String key = evaluate(member.key(), scope).asText().orElse(null);
            if (key == null && owner instanceof Table table) {
                table.open(Value.Unknown.code(write.location()));
            } else if (key != null && !(owner instanceof Receiver receiver && receiver.set(key, write))) {
                host.skipped(Lexer.lenient(key + " = it", Language.KOTLIN), write.location());
            }
        }
    }

    private void skip(List<Token> tokens, ScriptScope scope) {
        if (!tokens.isEmpty()) {
            scope.innermostReceiver()
                    .ifPresent(
                            receiver -> receiver.missed(scope.at(tokens.get(0).line())));
        }
        host.skipped(tokens, scope.at(0));
        steps += SkippedCode.unsettle(tokens, scope);
    }
}

package whorl.source.script;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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
        private int attempts;

        private Frame(Value.@Nullable Unknown entered) {
            this.entered = entered;
        }
    }

    private final Host host;
    private final NameEvaluator names;
    private final CallEvaluator calls;
    private Frame frame = new Frame(null);
    private Value.@Nullable Unknown condition;
    /** Why the present {@code try} block may have been left. */
    private Value.@Nullable Unknown thrown;

    private final Set<Value> templates = new HashSet<>();
    private int attempts;
    private int steps;
    private int depth;

    public Interpreter(Host host) {
        this.host = host;
        names = new NameEvaluator(this, host);
        calls = new CallEvaluator(this, host, names);
    }

    /** Follows a whole file. */
    public void run(List<Token> tokens, ScriptScope scope) {
        Token last = Token.at(tokens, tokens.size() - 1);
        if (!last.is(Lexer.CONFLICT)) {
            body(tokens, scope);
            return;
        }
        Value.Unknown reason = new Value.Unknown("a merge conflict", scope.at(last.line()));
        scope.conflict(reason);
        maybe(reason, () -> body(tokens.subList(0, tokens.size() - 1), scope));
        scope.exported().ifPresent(exported -> lower(new Changes(reason).whole(exported)));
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
        skip(closure.body(), closure.enter(null, List.of()), true);
    }

    public Value invoke(Closure closure, @Nullable Receiver receiver, List<Value> arguments) {
        Value result = body(closure.body(), closure.enter(receiver, arguments));
        Value.Unknown conflict = closure.scope().top().conflict();
        if (conflict != null && depth == 0) {
            lower(new Changes(conflict).whole(result));
        }
        return result;
    }

    /** Why the present statement may not be reached, if it may not. */
    public Value.@Nullable Unknown condition() {
        Value.Unknown reason = condition != null ? condition : frame.reason;
        return reason != null ? reason : thrown;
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
                own.results.add(scope.language() == Language.JAVASCRIPT ? Value.NULL : last);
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
                        && names.visible(name.name(), scope, scope.at(name.line())) == null) {
                    scope.innermostReceiver()
                            .ifPresent(receiver -> receiver.declare(name.name(), scope.at(name.line()), condition()));
                }
                last = evaluate(statement, scope);
            }
        }
        return last;
    }

    Value evaluate(Syntax node, ScriptScope scope) {
        Location at = scope.at(node.line());
        if (++steps > MOST_STEPS) {
            throw new InputException(at + ": following it takes more than the limit of " + MOST_STEPS + " steps");
        }
        if (depth > DEEPEST) {
            return Value.Unknown.code(at);
        }
        depth++;
        try {
            Value value = dispatch(node, scope, at);
            value.doubt().ifPresent(this::mayThrow);
            return value;
        } finally {
            depth--;
        }
    }

    private Value dispatch(Syntax node, ScriptScope scope, Location at) {
        if (node instanceof Syntax.Literal literal) {
            return new Value.Text(literal.text(), at);
        }
        if (node instanceof Syntax.Digits digits) {
            return digits.text().matches("0|[1-9][0-9]{0,8}")
                    ? new Numeral(Integer.parseInt(digits.text()), at)
                    : Value.Unknown.code(at);
        }
        if (node instanceof Syntax.Name name) {
            return names.name(name.name(), scope, at);
        }
        if (node instanceof Syntax.Member member) {
            return names.member(member, scope, at);
        }
        if (node instanceof Syntax.Call call) {
            return calls.call(call, scope, at);
        }
        if (node instanceof Syntax.Brackets brackets) {
            return brackets.keyed()
                    ? table(brackets.items(), scope, true)
                    : new Value.Items(list(brackets.items(), scope));
        }
        if (node instanceof Syntax.Operation operation) {
            return new OperationEvaluator(this).operation(operation, scope, at);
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
        return statement(node, scope, at);
    }

    @SuppressWarnings("ReferenceEquality") // two conditions on one line are equal, yet not the same
    private Value statement(Syntax node, ScriptScope scope, Location at) {
        Value value = Value.NULL;
        if (node instanceof Syntax.Declaration declaration) {
            value = declaration.delegated()
                    ? calls.delegate(declaration, scope, at)
                    : evaluate(declaration.value(), scope);
            scope.declare(declaration.name(), value);
        } else if (node instanceof Syntax.Hoisted variable) {
            scope.function().write(variable.name(), new Write(evaluate(variable.value(), scope), at, condition()));
        } else if (node instanceof Syntax.Unpacking unpacking) {
            new Patterns(scope, Value.Unknown.code(at)).bind(unpacking.pattern(), evaluate(unpacking.value(), scope));
        } else if (node instanceof Syntax.Assignment assignment) {
            value = evaluate(assignment.value(), scope);
            names.assign(assignment.target(), new Write(value, at, condition()), scope);
        } else if (node instanceof Syntax.Return result) {
            value = evaluate(result.value(), scope);
            frame.results.add(value);
            frame.done = condition == frame.entered && (thrown == null || frame.attempts == 0);
            frame.reason = frame.done ? frame.reason : condition();
        } else if (node instanceof Syntax.Sequence sequence) {
            for (Syntax statement : sequence.statements()) {
                value = evaluate(statement, scope);
            }
        } else if (node instanceof Syntax.Loop loop) {
            return loop(loop, scope, at);
        } else if (node instanceof Syntax.Attempt attempt) {
            return attempt(attempt, scope, at);
        } else {
            return unparsed(((Syntax.Unparsed) node).tokens(), scope, at);
        }
        return value;
    }

    private Value unparsed(List<Token> tokens, ScriptScope scope, Location at) {
        Value.Unknown unknown = Value.Unknown.code(at);
        skip(tokens, scope, false);
        if (SwitchParser.names(tokens, "return") && !Token.at(tokens, 0).is("class")) {
            frame.results.add(unknown);
            frame.reason = unknown;
        }
        return unknown;
    }

    private Value loop(Syntax.Loop loop, ScriptScope scope, Location at) {
        if (!(evaluate(loop.items(), scope) instanceof Value.Items list) || !Lists.isSure(list.items())) {
            return unparsed(loop.tokens(), scope, at);
        }
        for (int i = 0; i < list.items().size() && !frame.done; i++) {
            if (list.items().get(i).doubt().isPresent()) {
                return unparsed(loop.tokens(), scope, at);
            }
            ScriptScope inner = scope.inner(null);
            new Patterns(inner, Value.Unknown.code(at))
                    .bind(loop.variable(), list.items().get(i));
            evaluate(loop.body(), inner);
        }
        return Value.NULL;
    }

    /** The block is sure up to the first thing in it that is not known. Its handlers may always run. */
    private Value attempt(Syntax.Attempt attempt, ScriptScope scope, Location at) {
        Value.Unknown outer = thrown;
        int caught = attempt.handlers().isEmpty() ? 0 : 1;
        attempts += caught;
        frame.attempts += caught;
        List<Value> results = new ArrayList<>(List.of(evaluate(attempt.body(), scope)));
        attempts -= caught;
        frame.attempts -= caught;
        thrown = attempts == 0 ? outer : thrown;
        Value.Unknown reason = Value.Unknown.code(at);
        for (Syntax.Lambda handler : attempt.handlers()) {
            ScriptScope inner = scope.inner(null);
            new Patterns(inner, reason).bindPart(handler.parameters(), reason);
            results.add(maybe(reason, () -> statements(handler.body(), inner)));
        }
        boolean done = frame.done;
        frame.done = false;
        evaluate(attempt.last(), scope);
        frame.done |= done;
        return Values.either(results, reason);
    }

    void mayThrow(Value.Unknown reason) {
        thrown = attempts > 0 && thrown == null ? reason : thrown;
    }

    Operators operators(Language language) {
        return new Operators(language, templates);
    }

    void lower(Changes changes) {
        steps += changes.apply();
    }

    List<Value> list(List<Syntax.Item> items, ScriptScope scope) {
        List<Value> values = new ArrayList<>();
        for (Syntax.Item item : items) {
            if (item.key() == null) {
                Value value = evaluate(item.value(), scope);
                if (!item.spread() || value.doubt().isPresent()) {
                    values.add(value);
                } else if (value instanceof Value.Items list && values.size() < Values.MOST_ITEMS) {
                    values.addAll(list.items());
                } else {
                    values.add(Value.Unknown.code(scope.at(item.value().line())));
                }
            }
        }
        return values;
    }

    Table table(List<Syntax.Item> items, ScriptScope scope, boolean withSpreads) {
        Table table = new Table();
        for (Syntax.Item item : items) {
            if (item.key() != null) {
                Value value = evaluate(item.value(), scope);
                Value key = evaluate(item.key(), scope);
                if (key.asText().isPresent() && !templates.contains(key)) {
                    table.put(key.asText().get(), value);
                } else {
                    table.putAll(key.doubt()
                            .orElse(Value.Unknown.code(scope.at(item.value().line()))));
                }
            } else if (withSpreads) {
                table.putAll(evaluate(item.value(), scope));
                steps += table.members().size();
            }
        }
        return table;
    }

    private Value choice(Syntax.Choice node, ScriptScope scope) {
        Value test = evaluate(node.condition(), scope);
        Optional<Boolean> holds = Values.truth(test, scope.language());
        if (holds.isPresent()) {
            return evaluate(holds.get() ? node.then() : node.otherwise(), scope);
        }
        Value.Unknown reason = new Value.Unknown(
                test.doubt().orElse(Value.Unknown.code(scope.at(node.line()))).cause(), scope.at(node.line()));
        return maybe(reason, () -> Values.either(bothWays(node, scope), reason));
    }

    /** The second branch comes first, as the likelier: a test is usually of a variable that is not set. */
    private List<Value> bothWays(Syntax.Choice node, ScriptScope scope) {
        Value then = evaluate(node.then(), scope);
        return List.of(evaluate(node.otherwise(), scope), then);
    }

    private void skip(List<Token> tokens, ScriptScope scope, boolean nested) {
        if (!tokens.isEmpty()) {
            scope.innermostReceiver()
                    .ifPresent(
                            receiver -> receiver.missed(scope.at(tokens.get(0).line())));
        }
        host.skipped(tokens, scope.at(0));
        Changes changes =
                new Changes(Value.Unknown.code(scope.at(Token.at(tokens, 0).line())));
        new SkippedCode(scope, changes).scan(tokens, nested);
        lower(changes);
    }
}

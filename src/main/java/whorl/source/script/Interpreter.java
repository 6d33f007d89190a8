package whorl.source.script;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        return statement(node, scope, at);
    }

    @SuppressWarnings("ReferenceEquality") // two conditions on one line are equal, yet not the same
    private Value statement(Syntax node, ScriptScope scope, Location at) {
        Value value = Value.NULL;
        if (node instanceof Syntax.Declaration declaration) {
            value = declaration.delegated() ? delegate(declaration, scope, at) : evaluate(declaration.value(), scope);
            scope.declare(declaration.name(), value);
        } else if (node instanceof Syntax.Hoisted variable) {
            scope.function().write(variable.name(), new Write(evaluate(variable.value(), scope), at, condition()));
        } else if (node instanceof Syntax.Unpacking unpacking) {
            new Patterns(scope, Value.Unknown.code(at)).bind(unpacking.pattern(), evaluate(unpacking.value(), scope));
        } else if (node instanceof Syntax.Assignment assignment) {
            value = evaluate(assignment.value(), scope);
            assign(assignment.target(), new Write(value, at, condition()), scope);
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

    private void mayThrow(Value.Unknown reason) {
        thrown = attempts > 0 && thrown == null ? reason : thrown;
    }

    Operators operators(Language language) {
        return new Operators(language, templates);
    }

    void lower(Changes changes) {
        steps += changes.apply();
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
        Value known = path.equals(List.of("module", "exports")) ? scope.variable(StatementParser.EXPORT) : null;
        known = known != null || path.isEmpty() ? known : host.path(path, at);
        if (known != null) {
            return known;
        }
        Value target = evaluate(member.target(), scope);
        return Values.map(
                evaluate(member.key(), scope),
                key -> Values.map(
                        target,
                        one -> key.asText().map(name -> member(one, name, at)).orElseGet(() -> {
                            Value.Unknown unknown = key.doubt().orElse(Value.Unknown.code(at));
                            lower(new Changes(unknown).within(one));
                            return unknown;
                        })));
    }

    private Value member(Value target, String name, Location at) {
        if (target instanceof Table table) {
            return table.value(name);
        }
        if (target instanceof Value.Null || target instanceof Value.Unknown) {
            mayThrow(Value.Unknown.code(at));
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
            lower(new Changes(Value.Unknown.code(at)).within(list));
            return Value.Unknown.code(at);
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
        if (on != null
                && node.name().equals("filter")
                && node.arguments().size() == 1
                && path(node.arguments().get(0).value(), scope).equals(List.of("Boolean"))) {
            Value.Unknown unknown = Value.Unknown.code(at);
            return Values.map(
                    evaluate(on, scope),
                    one -> one instanceof Value.Items list
                            ? Lists.filter(list, item -> item, scope.language(), unknown)
                            : unknown);
        }
        Invocation call = new Invocation(
                node.name(), list(node.arguments(), scope), table(node.arguments(), scope, false), at, this);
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
                skip(closure);
            } else {
                changes.whole(argument);
            }
        }
        lower(changes);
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

    private static boolean set(Receiver receiver, String name, Write write) {
        // A number that a script reads back must still be one.
        boolean setting = receiver instanceof Value && !(receiver instanceof Table);
        return receiver.set(
                name, setting ? new Write(Values.plain(write.value()), write.location(), write.condition()) : write);
    }

    private @Nullable Value function(Invocation call, ScriptScope scope) {
        if (scope.variable(call.name()) instanceof Closure closure) {
            if (call.named().members().isEmpty()) {
                return invoke(closure, null, call.arguments());
            }
            return invoke(closure, null, closure.arguments(call));
        }
        Value doubtful = scope.variable(call.name());
        if (doubtful instanceof Value.Either) {
            lower(new Changes(call.unknown()).whole(doubtful));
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
                once.add(evaluate(on, scope));
            }
            return once.get(0);
        };
        Value result = host.call(path(on, scope), lazily, call);
        if (result != null) {
            return result;
        }
        boolean script = scope.language() == Language.JAVASCRIPT;
        if (script && path(on, scope).equals(List.of("Object"))) {
            return Builtins.ofObject(call);
        }
        Value target = lazily.get();
        if (target instanceof Value.Null) {
            if (safe) {
                return target;
            }
            mayThrow(call.unknown());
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
        lower(Changes.READS.contains(call.name()) ? changes.within(target) : changes.whole(target));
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

    private Table table(List<Syntax.Item> items, ScriptScope scope, boolean withSpreads) {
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

    private Value operation(Syntax.Operation node, ScriptScope scope, Location at) {
        Language language = scope.language();
        if (node.operator().equals("delete") && node.left() instanceof Syntax.Member member) {
            Value owner = evaluate(member.target(), scope);
            if (evaluate(member.key(), scope) instanceof Value.Text key && owner instanceof Table table) {
                table.remove(key.text(), new Write(Value.NULL, at, condition()));
            } else {
                lower(new Changes(Value.Unknown.code(at)).whole(owner));
            }
            return Value.Unknown.code(at);
        }
        Value left = evaluate(node.left(), scope);
        if (Set.of("??", "?:", "||", "&&").contains(node.operator())) {
            return logic(node, left, scope, at);
        }
        Value right = evaluate(node.right(), scope);
        if (node.operator().equals("<<")) {
            Write write = new Write(right, at, condition());
            if (left instanceof Value.Items list) {
                return Lists.append(list, List.of(right), write, list);
            }
            if (left instanceof Table table) {
                table.putAll(write.over(Value.NULL));
                return table;
            }
            lower(new Changes(Value.Unknown.code(at)).whole(left).whole(right));
        }
        return operators(language).apply(node.operator(), left, right, at);
    }

    /** The operators whose right side may not be reached. */
    private Value logic(Syntax.Operation node, Value left, ScriptScope scope, Location at) {
        Language language = scope.language();
        boolean and = node.operator().equals("&&");
        boolean logical = and || node.operator().equals("||");
        boolean flags = logical && language != Language.JAVASCRIPT;
        Value.Unknown reason = left.doubt().orElse(Value.Unknown.code(at));
        List<Value> results = new ArrayList<>();
        boolean goesOn = false;
        for (Value option : left.options()) {
            Optional<Boolean> stops = logical || language == Language.GROOVY || option instanceof Value.Unknown
                    ? Values.truth(option, language).map(holds -> holds != and)
                    : Optional.of(!(option instanceof Value.Null));
            goesOn |= !stops.orElse(false);
            if (stops.orElse(true)) {
                results.add(flags ? new Value.Flag(!and) : option);
            }
        }
        if (goesOn) {
            Value right = maybe(results.isEmpty() ? null : reason, () -> evaluate(node.right(), scope));
            results.add(
                    flags
                            ? Values.map(
                                    right,
                                    one -> Values.truth(one, language)
                                            .<Value>map(Value.Flag::new)
                                            .orElse(one.doubt().orElse(reason)))
                            : right);
        }
        return Values.either(results, reason);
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

    private void assign(Syntax target, Write write, ScriptScope scope) {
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
            Value owner = evaluate(member.target(), scope);
            Value key = evaluate(member.key(), scope);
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
        mayThrow(unknown);
        lower(new Changes(unknown).whole(owner).whole(write.value()));
        if (name != null) {
            host.skipped(Lexer.lenient(name + " = it", Language.KOTLIN), write.location());
        }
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

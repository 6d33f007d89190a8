package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.model.Location;

/** Follows an operator's two sides as far as each is reached. */
record OperationEvaluator(Interpreter interpreter) {
    Value operation(Syntax.Operation node, ScriptScope scope, Location at) {
        Language language = scope.language();
        if (node.operator().equals("delete") && node.left() instanceof Syntax.Member member) {
            Value owner = interpreter.evaluate(member.target(), scope);
            if (interpreter.evaluate(member.key(), scope) instanceof Value.Text key && owner instanceof Table table) {
                table.remove(key.text(), new Write(Value.NULL, at, interpreter.condition()));
            } else {
                interpreter.lower(new Changes(Value.Unknown.code(at)).whole(owner));
            }
            return Value.Unknown.code(at);
        }
        Value left = interpreter.evaluate(node.left(), scope);
        if (Set.of("??", "?:", "||", "&&").contains(node.operator())) {
            return logic(node, left, scope, at);
        }
        Value right = interpreter.evaluate(node.right(), scope);
        if (node.operator().equals("<<")) {
            Write write = new Write(right, at, interpreter.condition());
            if (left instanceof Value.Items list) {
                return Lists.append(list, List.of(right), write, list);
            }
            if (left instanceof Table table) {
                table.putAll(write.over(Value.NULL));
                return table;
            }
            interpreter.lower(new Changes(Value.Unknown.code(at)).whole(left).whole(right));
        }
        return interpreter.operators(language).apply(node.operator(), left, right, at);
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
            Value right = interpreter.maybe(
                    results.isEmpty() ? null : reason, () -> interpreter.evaluate(node.right(), scope));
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
}

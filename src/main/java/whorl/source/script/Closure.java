package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A function, with the variables around it. */
public final class Closure implements Value {
    private final Syntax.Lambda lambda;
    private final ScriptScope scope;

    Closure(Syntax.Lambda lambda, ScriptScope scope) {
        this.lambda = lambda;
        this.scope = scope;
    }

    List<Token> body() {
        return lambda.body();
    }

    ScriptScope scope() {
        return scope;
    }

    /** The scope of one call. */
    ScriptScope enter(@Nullable Receiver receiver, List<Value> arguments) {
        ScriptScope inner = scope.call(receiver);
        Unknown unknown = Unknown.code(scope.at(lambda.line()));
        if (lambda.parameters().isEmpty() && !arguments.isEmpty()) {
            inner.declare("it", arguments.get(0));
        }
        List<List<Token>> parts = Patterns.parts(lambda.parameters());
        for (int i = 0; i < parts.size(); i++) {
            new Patterns(inner, unknown).bindPart(parts.get(i), i < arguments.size() ? arguments.get(i) : unknown);
        }
        return inner;
    }

    int parameterCount() {
        return Patterns.parts(lambda.parameters()).size();
    }

    /** Groovy passes named arguments first, as one map. Kotlin matches them to the parameters. */
    List<Value> arguments(Invocation call) {
        if (scope.language() == Language.GROOVY) {
            return Stream.concat(Stream.of(call.named()), call.arguments().stream())
                    .toList();
        }
        List<Value> all = new ArrayList<>(call.arguments());
        Patterns.parts(lambda.parameters()).stream()
                .skip(all.size())
                .map(part -> Token.at(part, 0).text())
                .forEach(name -> all.add(call.named().members().getOrDefault(name, call.unknown())));
        return all;
    }
}

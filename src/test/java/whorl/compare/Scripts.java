package whorl.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.script.Host;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.ScriptScope;
import whorl.source.script.Value;

/** Reads a script with Whorl's interpreter alone. */
final class Scripts implements Host {

    /** The value of the script's variable {@code out}. */
    static Value out(String script, Language language) {
        Interpreter interpreter = new Interpreter(new Scripts());
        ScriptScope scope = new ScriptScope("script", language, null);
        scope.declare("result", Value.NULL);
        interpreter.run(Lexer.strict(script + "\nresult = out", language), scope);
        return interpreter.expressionAt(Lexer.strict("result", language), 0, scope);
    }

    /** A proved value as the real tools print it. */
    static Optional<String> proved(Value value) {
        if (value instanceof Value.Flag flag) {
            return Optional.of("boolean " + flag.set());
        }
        if (value instanceof Value.Null) {
            return Optional.of("null");
        }
        return value.asText().map(text -> (value instanceof Value.Text ? "string " : "number ") + text);
    }

    @Override
    public @Nullable Value path(List<String> names, Location at) {
        return null;
    }

    @Override
    public @Nullable Value call(List<String> path, Supplier<Value> target, Invocation call) {
        return null;
    }
}

package whorl.source.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** The variables and receivers that a piece of a script can see. */
public final class ScriptScope {
    private final @Nullable ScriptScope outer;
    private final @Nullable Receiver receiver;
    private final String file;
    private final Language language;
    private final Map<String, Value> variables = new HashMap<>();
    private boolean function;
    private Value.@Nullable Unknown conflict;

    /** The top of a file. */
    public ScriptScope(String file, Language language, @Nullable Receiver receiver) {
        this(null, file, language, receiver);
    }

    private ScriptScope(@Nullable ScriptScope outer, String file, Language language, @Nullable Receiver receiver) {
        this.outer = outer;
        this.file = file;
        this.language = language;
        this.receiver = receiver;
    }

    ScriptScope inner(@Nullable Receiver own) {
        return new ScriptScope(this, file, language, own);
    }

    Language language() {
        return language;
    }

    Location at(int line) {
        return new Location(file, line);
    }

    public void declare(String name, Value value) {
        variables.put(name, value);
    }

    @Nullable
    Value variable(String name) {
        Value own = variables.get(name);
        return own != null || outer == null ? own : outer.variable(name);
    }

    boolean assign(String name, Write write) {
        return variables.computeIfPresent(name, (key, old) -> write.over(old)) != null
                || (outer != null && outer.assign(name, write));
    }

    /** The innermost first. */
    List<Receiver> receivers() {
        List<Receiver> all = new ArrayList<>();
        for (ScriptScope scope = this; scope != null; scope = scope.outer) {
            if (scope.receiver != null) {
                all.add(scope.receiver);
            }
        }
        return all;
    }

    /** The object whose block this is. */
    Optional<Receiver> innermostReceiver() {
        return receivers().stream().findFirst();
    }

    /** What a JavaScript file exports by default. */
    public Optional<Value> exported() {
        return Optional.ofNullable(variables.get(StatementParser.EXPORT));
    }

    ScriptScope call(@Nullable Receiver own) {
        ScriptScope inner = inner(own);
        inner.function = true;
        return inner;
    }

    /** Where JavaScript's {@code var} lives. */
    ScriptScope function() {
        return function || outer == null ? this : outer.function();
    }

    ScriptScope top() {
        return outer == null ? this : outer.top();
    }

    void write(String name, Write write) {
        variables.put(name, write.over(variables.getOrDefault(name, Value.NULL)));
    }

    void conflict(Value.Unknown reason) {
        conflict = reason;
    }

    Value.@Nullable Unknown conflict() {
        return conflict;
    }
}

package whorl.source.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lowers the grade of what code that is not modelled may change. The old value stays the likely one. */
final class Changes {
    /** Methods that leave their list or map as it is, though they may hand out what it holds. */
    static final Set<String> READS = Set.of(
            "get",
            "getProperty",
            "getAt",
            "getOrDefault",
            "getOrElse",
            "getValue",
            "containsKey",
            "has",
            "hasProperty",
            "hasOwnProperty",
            "contains",
            "includes",
            "indexOf",
            "size",
            "isEmpty",
            "isNotEmpty",
            "toString",
            "join",
            "joinToString",
            "each",
            "eachWithIndex",
            "forEach",
            "find",
            "findAll",
            "filter",
            "map",
            "flatMap",
            "collect",
            "collectEntries",
            "any",
            "some",
            "every",
            "all",
            "first",
            "last",
            "firstOrNull",
            "slice",
            "concat",
            "stringPropertyNames");

    private final Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Value> waiting = new ArrayDeque<>();
    private final Value.Unknown reason;
    private int steps;

    Changes(Value.Unknown reason) {
        this.reason = reason;
    }

    Value.Unknown reason() {
        return reason;
    }

    void count(int more) {
        steps += more;
    }

    /** The value, and all that it holds. */
    Changes whole(Value value) {
        if (seen.add(value)) {
            waiting.add(value);
        }
        return this;
    }

    /** What the value holds, but not which things it holds. */
    Changes within(Value value) {
        for (Value option : value.options()) {
            Collection<Value> parts =
                    option instanceof Table table ? table.members().values() : List.of();
            (option instanceof Value.Items list ? list.items() : parts).forEach(this::whole);
            steps += parts.size();
        }
        return this;
    }

    /** Returns the steps that this counts as. */
    int apply() {
        while (!waiting.isEmpty()) {
            Value value = waiting.remove();
            steps++;
            within(value);
            if (value instanceof Value.Either) {
                value.options().forEach(this::whole);
            } else if (value instanceof Table table) {
                table.share(reason);
            } else if (value instanceof Value.Items list && list.items() instanceof ArrayList<Value> items) {
                steps += items.size();
                items.replaceAll(item -> Values.likely(item, reason));
                if (items.isEmpty() || !(items.get(items.size() - 1) instanceof Value.Unknown)) {
                    items.add(reason);
                }
            } else if (value instanceof Closure closure) {
                new SkippedCode(closure.scope(), this).scan(closure.body(), true);
            }
        }
        return steps;
    }
}

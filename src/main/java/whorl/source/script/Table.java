package whorl.source.script;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Trait.Flag;
import whorl.model.Location;

/** A map, a JavaScript object or a set of properties. */
public final class Table implements Value, Receiver {
    private final Map<String, Value> members = new LinkedHashMap<>();
    private Value rest = NULL;
    private @Nullable Unknown shared;

    /** The value of a key, which for an absent one is null unless the table may have more keys than are known. */
    public Value value(String key) {
        return members.getOrDefault(key, rest);
    }

    public boolean has(String key) {
        return members.containsKey(key);
    }

    public Map<String, Value> members() {
        return Collections.unmodifiableMap(members);
    }

    public void put(String key, Value value) {
        members.put(key, shared == null ? value : Values.likely(value, shared));
    }

    /** Says that there may be more keys. */
    public void open(Unknown reason) {
        rest = reason;
    }

    /** Copies another map's keys over these. An unknown map may add keys, and may replace any. */
    public void putAll(Value other) {
        if (other instanceof Table table) {
            Map<String, Value> added = new LinkedHashMap<>(table.members);
            added.replaceAll((key, value) -> orOld(value, key));
            table.rest.doubt().ifPresent(this::putAll);
            added.forEach(this::put);
        } else if (other instanceof Either either) {
            Set<String> keys = new LinkedHashSet<>();
            for (Value option : either.options()) {
                if (option instanceof Table table) {
                    keys.addAll(table.members.keySet());
                    table.rest.doubt().ifPresent(this::putAll);
                } else {
                    putAll(option);
                }
            }
            for (String key : keys) {
                put(
                        key,
                        Values.map(
                                either,
                                option -> option instanceof Table table && table.has(key)
                                        ? orOld(table.value(key), key)
                                        : value(key)));
            }
        } else if (other instanceof Unknown unknown) {
            members.replaceAll((key, value) -> Values.either(List.of(value, unknown), unknown));
            open(unknown);
        }
    }

    Value plus(Value other, Location at) {
        Table sum = new Table();
        sum.putAll(this);
        sum.putAll(other instanceof Items pair && pair.items().size() == 2 ? ofPairs(List.of(other), at) : other);
        return sum;
    }

    /** From the arguments of Kotlin's mapOf. */
    static Table ofPairs(List<Value> pairs, Location at) {
        Table table = new Table();
        for (Value pair : pairs) {
            if (pair.asList().size() == 2 && pair.asList().get(0) instanceof Text key) {
                table.put(key.text(), pair.asList().get(1));
            } else {
                table.putAll(Unknown.code(at));
            }
        }
        return table;
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        return members.get(name);
    }

    @Override
    public boolean set(String name, Write write) {
        Value value = write.over(value(name));
        Unknown condition = write.condition();
        // Even a null makes a key, which then may or may not be there.
        put(name, condition != null && value instanceof Null && !has(name) ? Values.likely(value, condition) : value);
        return true;
    }

    @Override
    public @Nullable Value call(Invocation call) {
        Value key = call.argument(0);
        Value found = key.asText().map(this::value).orElseGet(call::unknown);
        if (key.asText().isEmpty() && call.name().startsWith("get")) {
            new Changes(call.unknown()).within(this).apply();
        }
        switch (call.name()) {
            case "get", "getProperty", "getOrDefault", "getValue", "getAt" -> {
                if (call.arguments().size() < 2) {
                    return call.arguments().isEmpty() ? null : found;
                }
                Value result = Values.orElse(found, false, () -> call.argument(1));
                boolean holdsNull =
                        found.options().contains(NULL) && has(key.asText().orElse(""));
                result = holdsNull ? Values.likely(result, call.unknown()) : result;
                // Groovy's get keeps the default.
                if (call.name().equals("get") && key instanceof Text name) {
                    set(name.text(), call.write(result));
                }
                return result;
            }
            case "containsKey", "has" -> {
                if (found instanceof Null) {
                    return has(key.asText().orElse("")) ? call.unknown() : new Flag(false);
                }
                return found.doubt().map(Value.class::cast).orElse(new Flag(true));
            }
            case "put", "set", "setProperty" -> {
                key.asText()
                        .ifPresentOrElse(name -> set(name, call.write(call.argument(1))), () -> putAll(call.unknown()));
                return found;
            }
            case "remove" -> {
                return key instanceof Text name && call.arguments().size() == 1
                        ? remove(name.text(), call.write(NULL))
                        : null;
            }
            case "putAll" ->
                putAll(call.write(call.arguments().isEmpty() ? call.named() : key)
                        .over(NULL));
            default -> {
                return null;
            }
        }
        return NULL;
    }

    /** A key that may be unset may leave the old value. */
    private Value orOld(Value value, String key) {
        return value instanceof Either maybe && maybe.options().contains(NULL)
                ? Values.either(List.of(value, value(key)), maybe.reason())
                : value;
    }

    boolean isOpen() {
        return rest.doubt().isPresent();
    }

    /** Takes a key out, or under a condition perhaps. */
    Value remove(String key, Write write) {
        Value old = value(key);
        if (write.condition() == null) {
            members.remove(key);
        } else {
            set(key, write);
        }
        return old;
    }

    /** Code that is not followed has got hold of it, and may change it now or later. */
    void share(Unknown reason) {
        putAll(reason);
        shared = reason;
    }
}

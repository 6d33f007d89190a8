package whorl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;

/** A place in a JSON document. It may be absent, and it names itself when it is not what was expected. */
public final class JsonNode {
    /** A number as written, since project numbers outgrow a double. */
    record Digits(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    private final @Nullable Object value;
    private final @Nullable JsonNode parent;
    private final Object step;

    JsonNode(@Nullable Object value, @Nullable JsonNode parent, Object step) {
        this.value = value;
        this.parent = parent;
        this.step = step;
    }

    @Nullable
    Object value() {
        return value;
    }

    /** Such as {@code client[0].client_info}. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (step instanceof Integer) {
            return above + "[" + step + "]";
        }
        return above.isEmpty() ? step.toString() : above + "." + step;
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isObject() {
        return value instanceof Map<?, ?>;
    }

    public boolean isArray() {
        return value instanceof List<?>;
    }

    public boolean isString() {
        return value instanceof String;
    }

    public boolean isBoolean() {
        return value instanceof Boolean;
    }

    public boolean has(String name) {
        return value instanceof Map<?, ?> members && members.containsKey(name);
    }

    /** A member of this object; absent if this node is. */
    public JsonNode get(String name) {
        return new JsonNode(members().get(name), this, name);
    }

    public List<String> names() {
        return members().keySet().stream().map(String::valueOf).toList();
    }

    private Map<?, ?> members() {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        if (value != null) {
            throw fault("should be an object in { }");
        }
        return Map.of();
    }

    /** The items of this array; none if this node is absent. */
    public List<JsonNode> items() {
        if (value == null) {
            return List.of();
        }
        if (!(value instanceof List<?> items)) {
            throw fault("should be a list in [ ]");
        }
        List<JsonNode> nodes = new ArrayList<>(items.size());
        for (Object item : items) {
            nodes.add(new JsonNode(item, this, nodes.size()));
        }
        return nodes;
    }

    public List<String> texts() {
        return items().stream().map(JsonNode::text).toList();
    }

    /** A string, number or boolean as text. */
    public @Nullable String optionalText() {
        if (isObject() || isArray()) {
            throw fault("should be a text in quotes");
        }
        return value == null ? null : value.toString();
    }

    public String text() {
        String text = optionalText();
        if (text == null) {
            throw fault("is missing");
        }
        return text;
    }

    /** Runs work on this node, and puts the place in front of any fault that it finds. */
    public <T> T at(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw parent == null ? e : e.at(path());
        }
    }

    public InputException fault(String problem) {
        return new InputException((parent == null ? "the top level" : path()) + " " + problem);
    }
}

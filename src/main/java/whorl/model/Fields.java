package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fact as named texts and lists of texts. Forms, options, exports, history and tables all trade in this one shape,
 * so a new field is declared once. An empty value is an absent one.
 */
public final class Fields {
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    public Fields set(String name, @Nullable Object value) {
        String text = value instanceof Enum<?> word ? Words.of(word) : Objects.toString(value, "");
        return setAll(name, text.isEmpty() ? List.of() : List.of(text));
    }

    public Fields setAll(String name, List<String> list) {
        if (list.isEmpty()) {
            values.remove(name);
        } else {
            values.put(name, List.copyOf(list));
        }
        return this;
    }

    /** A copy in which every value that {@code newer} has replaces this one's. */
    public Fields overlaid(Fields newer) {
        Fields merged = new Fields();
        merged.values.putAll(values);
        merged.values.putAll(newer.values);
        return merged;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public List<String> list(String name) {
        return values.getOrDefault(name, List.of());
    }

    public @Nullable String optional(String name) {
        List<String> list = values.get(name);
        return list == null ? null : list.get(0);
    }

    public <T> @Nullable T optional(String name, Function<String, T> parser) {
        String text = optional(name);
        return text == null ? null : parser.apply(text);
    }

    public String text(String name) {
        return requireNonNullElse(optional(name), "");
    }
}

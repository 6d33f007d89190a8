package whorl.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** An object of a case.json or of a command's output. A list or map that is left out is empty. */
record Keys(JsonObject json) {
    /** A misspelt key would otherwise expect nothing, and pass. */
    Keys only(Set<String> known) {
        assertThat(json.keySet()).as("keys in case.json").isSubsetOf(known);
        return this;
    }

    boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    String text(String key) {
        return has(key) ? json.get(key).getAsString() : "";
    }

    int number(String key, int otherwise) {
        return has(key) ? json.get(key).getAsInt() : otherwise;
    }

    Keys object(String key) {
        return new Keys(has(key) ? json.getAsJsonObject(key) : new JsonObject());
    }

    List<String> texts(String key) {
        return list(key, JsonElement::getAsString);
    }

    List<Keys> objects(String key) {
        return list(key, item -> new Keys(item.getAsJsonObject()));
    }

    Map<String, String> textsByName(String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        object(key).json.asMap().forEach((name, value) -> texts.put(name, value.getAsString()));
        return texts;
    }

    private <T> List<T> list(String key, Function<JsonElement, T> reader) {
        return has(key) ? json.getAsJsonArray(key).asList().stream().map(reader).toList() : List.of();
    }
}

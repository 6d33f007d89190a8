package whorl.io;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Names;
import whorl.model.Source;

/** A fact as a JSON object, the same in exports, listings and history. */
public final class FactJson {
    private FactJson() {}

    public static Map<String, @Nullable Object> write(Fact fact) {
        Map<String, @Nullable Object> object = Json.object();
        Fields fields = fact.fields();
        for (Field field : fact.kind().fields()) {
            if (fields.names().contains(field.name())) {
                object.put(field.name(), field.list() ? fields.list(field.name()) : fields.text(field.name()));
            }
        }
        return object;
    }

    public static Map<String, @Nullable Object> write(Entry entry) {
        Map<String, @Nullable Object> object = write(entry.fact());
        object.put("source", write(entry.source()));
        return object;
    }

    public static Map<String, @Nullable Object> write(Source source) {
        return Json.object("kind", source.kind(), "name", source.name(), "date", source.date());
    }

    /** The values, not yet checked. A member that this version does not know is refused, not lost. */
    public static Fields fields(FactKind kind, JsonNode node) {
        Fields fields = new Fields();
        for (String name : node.names()) {
            JsonNode member = node.get(name);
            if (name.equals("source")) {
                continue;
            }
            if (kind.field(name).isEmpty()) {
                throw member.fault("is not a field of a " + kind.word());
            }
            if (member.isArray()) {
                fields.setAll(name, member.texts());
            } else {
                fields.set(name, member.optionalText());
            }
        }
        return fields;
    }

    public static Source source(JsonNode node) {
        String date = node.get("date").text();
        return new Source(node.get("kind").text(), node.get("name").text(), node.at(() -> Names.instant(date)));
    }
}

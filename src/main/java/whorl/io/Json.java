package whorl.io;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Words;

/** Strict JSON in, with faults named by line and column; maps and lists out. */
public final class Json {
    private static final int DEEPEST = 64;
    private static final int MOST_VALUES = 1_500_000;
    private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

    /** A large file repeats a few names, so each is held once. */
    private final Map<String, String> names = new HashMap<>();

    private Json() {}

    public static JsonNode parse(String text) {
        if (text.length() > MOST_VALUES && values(text) > MOST_VALUES) {
            throw new InputException("the JSON holds more than the limit of " + MOST_VALUES + " values");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(DEEPEST);
        try {
            Object value = new Json().read(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException("more follows");
            }
            return new JsonNode(value, null, "");
        } catch (IOException e) {
            Matcher place = PLACE.matcher(reader.toString());
            String where = place.find() ? "line " + place.group(1) + ", column " + place.group(2) + ": " : "";
            throw new InputException(where + causeOf(e), e);
        }
    }

    private static String causeOf(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof EOFException || message.startsWith("Unterminated string")) {
            return "the JSON ends too early; the file is probably cut off";
        }
        return message.startsWith("Nesting limit")
                ? "the JSON is nested deeper than the limit of " + DEEPEST + " levels"
                : "not valid JSON; look for a missing or extra comma, quote or bracket, or a comment";
    }

    /**
     * Counted before any is built, so that refusing takes no memory: each value follows a comma or an opening bracket.
     */
    private static int values(String text) {
        int count = 1;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            count += !quoted && (c == ',' || c == '[' || c == '{') ? 1 : 0;
        }
        return count;
    }

    private @Nullable Object read(JsonReader reader) throws IOException {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>(2);
                reader.beginObject();
                while (reader.hasNext()) {
                    members.put(names.computeIfAbsent(reader.nextName(), name -> name), read(reader));
                }
                reader.endObject();
                yield members.isEmpty() ? Map.of() : members;
            }
            case BEGIN_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                reader.beginArray();
                while (reader.hasNext()) {
                    items.add(read(reader));
                }
                reader.endArray();
                yield items;
            }
            case STRING -> reader.nextString();
            case NUMBER -> new JsonNode.Digits(reader.nextString());
            case BOOLEAN -> reader.nextBoolean();
            default -> {
                reader.nextNull();
                yield null;
            }
        };
    }

    /** An object from names and values in turn, kept in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }

    public static String pretty(Object value) {
        return write(value, "  ");
    }

    public static String compact(Object value) {
        return write(value, "");
    }

    private static String write(Object value, String indent) {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = new JsonWriter(text)) {
            writer.setIndent(indent);
            write(writer, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return escapeControls(text.toString());
    }

    private static void write(JsonWriter writer, @Nullable Object value) throws IOException {
        if (value == null) {
            writer.nullValue();
        } else if (value instanceof JsonNode node) {
            write(writer, node.value());
        } else if (value instanceof Map<?, ?> map) {
            writer.beginObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                write(writer.name(String.valueOf(member.getKey())), member.getValue());
            }
            writer.endObject();
        } else if (value instanceof Collection<?> items) {
            writer.beginArray();
            for (Object item : items) {
                write(writer, item);
            }
            writer.endArray();
        } else if (value instanceof Boolean || value instanceof Number || value instanceof JsonNode.Digits) {
            writer.jsonValue(value.toString());
        } else {
            writer.value(value instanceof Enum<?> word ? Words.of(word) : value.toString());
        }
    }

    /** JSON allows the controls from DEL to 0x9F unescaped, but a terminal would obey them. */
    private static String escapeControls(String json) {
        StringBuilder safe = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c >= 0x7F && c <= 0x9F) {
                safe.append("\\u00").append(Integer.toHexString(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}

package whorl.links.site;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.TextDecoder;
import whorl.model.Bytes;
import whorl.model.InputException;

/** The JSON of a site's file. */
public final class SiteJson {
    private SiteJson() {}

    /** As a verifier reads it: plain UTF-8 and nothing else. */
    public static JsonNode strict(Bytes content) {
        byte[] bytes = content.toArray();
        String text = text(bytes);
        if (!Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            throw new InputException(
                    bytes[0] == (byte) 0xEF
                            ? "the file starts with a byte-order mark; save it as UTF-8 without one"
                            : "the file is not plain UTF-8; save it as UTF-8 without a byte-order mark");
        }
        return parse(text);
    }

    /** However it was saved, for a file that is about to be written anew. */
    public static JsonNode anyEncoding(Bytes content) {
        return parse(text(content.toArray()));
    }

    /** The members of an object, in order, to be changed and written again. */
    public static Map<String, Object> members(JsonNode object) {
        Map<String, Object> members = new LinkedHashMap<>();
        object.names().forEach(name -> members.put(name, object.get(name)));
        return members;
    }

    /** Unlike {@link JsonNode#text}, this refuses a number or a boolean. */
    public static String string(JsonNode node) {
        if (node.isPresent() && !node.isString()) {
            throw node.fault("should be a text in quotes");
        }
        return node.text();
    }

    public static boolean flag(JsonNode node, boolean otherwise) {
        if (node.isPresent() && !node.isBoolean()) {
            throw node.fault("should be true or false, without quotes");
        }
        return node.isPresent() ? node.text().equals("true") : otherwise;
    }

    /** Refuses to hand out a generated file that phones would not read to the end. */
    public static String write(Object json, int limit) {
        String text = Json.pretty(json) + "\n";
        if (text.getBytes(StandardCharsets.UTF_8).length > limit) {
            text = Json.compact(json);
        }
        if (text.getBytes(StandardCharsets.UTF_8).length > limit) {
            throw new InputException(
                    "the new file " + Fetched.Failure.tooLarge(limit).cause());
        }
        return text;
    }

    private static String text(byte[] bytes) {
        return TextDecoder.decode(bytes)
                .orElseThrow(() -> new InputException("the file is not text"))
                .text();
    }

    private static JsonNode parse(String text) {
        if (text.isBlank()) {
            throw new InputException("the file is empty");
        }
        if (text.stripLeading().startsWith("<")) {
            throw new InputException(
                    "the file is a web page, not JSON; the server probably answers every address with a page");
        }
        return Json.parse(text);
    }
}

package whorl.artifact.android;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.artifact.zip.Source;

/** Parses the compiled XML of an APK. */
public final class BinaryXml {
    private static final int RESOURCE_MAP = 0x0180;
    private static final int ELEMENT_START = 0x0102;
    private static final int ELEMENT_END = 0x0103;
    private static final int ATTRIBUTE_SIZE = 20;
    static final int FRAMEWORK_PACKAGE = 1;
    static final int DEEPEST = 200;

    private final PagedBytes bytes;
    private final StringPool strings;
    private final @Nullable Chunk resourceMap;

    private BinaryXml(PagedBytes bytes, List<Chunk> chunks) {
        this.bytes = bytes;
        Chunk pool = null;
        Chunk map = null;
        // As on Android, the last of each before the first element is the one that holds.
        for (Chunk chunk : chunks) {
            if (chunk.type() == ELEMENT_START) {
                break;
            }
            pool = chunk.type() == Chunk.STRING_POOL ? chunk : pool;
            map = chunk.type() == RESOURCE_MAP ? chunk : map;
        }
        if (pool == null) {
            throw bytes.damaged(0);
        }
        strings = new StringPool(bytes, pool);
        resourceMap = map;
    }

    /** The root element. */
    public static Element parse(String name, byte[] content) {
        PagedBytes bytes = new PagedBytes(name, Source.of(content));
        if (bytes.u8(0) == '<') {
            throw bytes.refuse("is plain XML, as in a library or source archive; an APK holds it compiled");
        }
        List<Chunk> chunks = Chunk.at(bytes, 0, bytes.size()).children(bytes);
        return new BinaryXml(bytes, chunks).tree(chunks);
    }

    private Element tree(List<Chunk> chunks) {
        Element root = null;
        Deque<List<Element>> open = new ArrayDeque<>();
        for (Chunk chunk : chunks) {
            if (chunk.type() == ELEMENT_START) {
                List<Element> children = new ArrayList<>();
                Element element = new Element(
                        strings.get(bytes.i32(chunk.body() + 4)).orElse(""),
                        attributes(chunk),
                        Collections.unmodifiableList(children));
                if (root == null) {
                    root = element;
                } else {
                    open.element().add(element);
                }
                open.push(children);
                if (open.size() > DEEPEST) {
                    throw bytes.refuse("is nested deeper than the limit of " + DEEPEST + " elements");
                }
            } else if (chunk.type() == ELEMENT_END && root != null) {
                open.pop();
                if (open.isEmpty()) {
                    break;
                }
            }
        }
        if (root == null) {
            throw bytes.refuse("has no elements");
        }
        return root;
    }

    private List<Element.Attribute> attributes(Chunk element) {
        long first = element.body() + bytes.u16(element.body() + 8);
        long size = bytes.u16(element.body() + 10);
        int count = bytes.u16(element.body() + 12);
        if (count > 0 && (size < ATTRIBUTE_SIZE || first + size * count > element.end())) {
            throw bytes.damaged(element.start());
        }
        List<Element.Attribute> attributes = new ArrayList<>();
        for (long at = first; at < first + size * count; at += size) {
            int name = bytes.i32(at + 4);
            int id = resourceId(name);
            Optional<Value> typed = strings.value(bytes.u8(at + 15), bytes.i32(at + 16));
            if (id >>> 24 == FRAMEWORK_PACKAGE) {
                typed.ifPresent(value -> attributes.add(
                        new Element.Attribute(id, strings.get(name).orElse(""), value)));
            }
            if (strings.get(bytes.i32(at)).isEmpty()) {
                // Android reads attributes that have no namespace by name, and from their raw text.
                strings.get(bytes.i32(at + 8))
                        .<Value>map(Value.Text::new)
                        .or(() -> typed)
                        .ifPresent(value -> attributes.add(
                                new Element.Attribute(0, strings.get(name).orElse(""), value)));
            }
        }
        return List.copyOf(attributes);
    }

    private int resourceId(int name) {
        if (resourceMap == null || name < 0) {
            return 0;
        }
        long at = resourceMap.body() + (long) Integer.BYTES * name;
        return at + Integer.BYTES <= resourceMap.end() ? bytes.i32(at) : 0;
    }
}

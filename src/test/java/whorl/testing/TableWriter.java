package whorl.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes resources.arsc with strings and mipmaps. */
final class TableWriter {
    private static final List<String> TYPES = List.of("mipmap", "string");

    /** By type, name and locale. */
    private final Map<String, Map<String, Map<String, String>>> resources = new HashMap<>();

    private final Map<String, Integer> values = new LinkedHashMap<>();
    private final Map<String, Integer> keys = new LinkedHashMap<>();

    void put(String type, String name, String locale, String value) {
        ofType(type).computeIfAbsent(name, key -> new TreeMap<>()).put(locale, value);
    }

    /** The ID of "@type/name". */
    int id(String reference) {
        String[] parts = reference.substring(1).split("/");
        int entry = List.copyOf(ofType(parts[0]).keySet()).indexOf(parts[1]);
        if (entry < 0) {
            throw new IllegalArgumentException("no resource " + reference);
        }
        return 0x7f000000 | ((TYPES.indexOf(parts[0]) + 1) << 16) | entry;
    }

    byte[] write(String packageName, TestApk.Layout layout) {
        Packer chunks = new Packer();
        for (String type : TYPES) {
            int id = TYPES.indexOf(type) + 1;
            int count = ofType(type).size();
            if (count > 0) {
                chunks.put(
                        Packer.chunk(0x0202, new Packer().u32(id).u32(count), new Packer().put(new byte[4 * count])));
            }
            ofType(type).values().stream()
                    .flatMap(byLocale -> byLocale.keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(locale -> chunks.put(typeChunk(id, ofType(type), locale, layout)));
        }
        Packer typeNames = Packer.stringPool(TYPES, false);
        Packer header = new Packer()
                .u32(0x7f)
                .put(Arrays.copyOf(packageName.getBytes(UTF_16LE), 256))
                .u32(288)
                .u32(0)
                .u32(288L + typeNames.size())
                .u32(0)
                .u32(0);
        Packer owner = Packer.chunk(
                0x0200,
                header,
                typeNames.put(Packer.stringPool(keys.keySet(), true)).put(chunks));
        return Packer.chunk(
                        0x0002,
                        new Packer().u32(1),
                        Packer.stringPool(values.keySet(), true).put(owner))
                .bytes();
    }

    private Packer typeChunk(int id, Map<String, Map<String, String>> byName, String locale, TestApk.Layout layout) {
        Packer offsets = new Packer();
        Packer entries = new Packer();
        int index = 0;
        for (var resource : byName.entrySet()) {
            String value = resource.getValue().get(locale);
            if (layout == TestApk.Layout.PLAIN) {
                offsets.u32(value == null ? -1 : entries.size());
            } else if (layout == TestApk.Layout.COMPACT) {
                offsets.u16(value == null ? -1 : entries.size() / 4);
            } else if (value != null) {
                offsets.u16(index).u16(entries.size() / 4);
            }
            if (value != null) {
                entry(entries, pooled(keys, resource.getKey()), value, layout);
            }
            index++;
        }
        int flags = layout == TestApk.Layout.SPARSE ? 1 : layout == TestApk.Layout.COMPACT ? 2 : 0;
        int count = layout == TestApk.Layout.SPARSE ? offsets.size() / 4 : index;
        byte[] code = Arrays.copyOf(locale.replace("-", "").getBytes(US_ASCII), 56);
        Packer header = new Packer()
                .u8(id)
                .u8(flags)
                .u16(0)
                .u32(count)
                .u32(84L + offsets.alignTo(4).size())
                .u32(64)
                .u32(0)
                .put(code);
        return Packer.chunk(0x0201, header, offsets.put(entries));
    }

    private void entry(Packer out, int key, String value, TestApk.Layout layout) {
        int type = value.startsWith("@") ? 1 : 3;
        if (layout == TestApk.Layout.COMPACT) {
            out.u16(key).u8(0x08).u8(type);
        } else {
            out.u16(8).u16(0).u32(key).u16(8).u8(0).u8(type);
        }
        out.u32(type == 1 ? id(value) : pooled(values, value));
    }

    private Map<String, Map<String, String>> ofType(String type) {
        return resources.computeIfAbsent(type, key -> new LinkedHashMap<>());
    }

    private static int pooled(Map<String, Integer> pool, String string) {
        pool.putIfAbsent(string, pool.size());
        return pool.get(string);
    }
}

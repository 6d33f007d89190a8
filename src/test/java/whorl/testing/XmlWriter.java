package whorl.testing;

import java.util.ArrayList;
import java.util.List;

/** Compiles a manifest as aapt does. */
final class XmlWriter {
    private static final String NAMESPACE = "http://schemas.android.com/apk/res/android";

    private final TableWriter resources;
    private final List<String> strings = new ArrayList<>();
    private final Packer nodes = new Packer();
    private int mapped;

    private XmlWriter(TableWriter resources) {
        this.resources = resources;
    }

    static byte[] write(TestElement root, TableWriter resources) {
        return new XmlWriter(resources).document(root);
    }

    private byte[] document(TestElement root) {
        poolAttributeNames(root);
        mapped = strings.size();
        Packer ids = new Packer();
        strings.forEach(name -> ids.u32(TestElement.id(name)));
        Packer namespace = new Packer().u32(index("android")).u32(index(NAMESPACE));
        node(0x0100, namespace);
        element(root);
        node(0x0101, namespace);
        return Packer.chunk(
                        0x0003,
                        new Packer(),
                        Packer.stringPool(strings, false)
                                .put(Packer.chunk(0x0180, new Packer(), ids))
                                .put(nodes))
                .bytes();
    }

    private void poolAttributeNames(TestElement element) {
        element.android.keySet().forEach(this::index);
        element.children.forEach(this::poolAttributeNames);
    }

    private void element(TestElement element) {
        Packer start = new Packer()
                .u32(-1)
                .u32(index(element.name))
                .u16(20)
                .u16(20)
                .u16(element.android.size() + element.plain.size())
                .put(new byte[6]);
        element.android.forEach(
                (name, value) -> value(start.u32(index(NAMESPACE)).u32(strings.indexOf(name)), value));
        element.plain.forEach((name, value) -> value(start.u32(-1).u32(index(name)), value));
        node(0x0102, start);
        element.children.forEach(this::element);
        node(0x0103, new Packer().u32(-1).u32(index(element.name)));
    }

    private void value(Packer out, Object value) {
        if (value instanceof String text && !text.startsWith("@")) {
            out.u32(index(text)).u16(8).u8(0).u8(3).u32(index(text));
        } else if (value instanceof String reference) {
            out.u32(-1).u16(8).u8(0).u8(1).u32(resources.id(reference));
        } else if (value instanceof Boolean flag) {
            out.u32(-1).u16(8).u8(0).u8(0x12).u32(flag ? -1 : 0);
        } else {
            out.u32(-1).u16(8).u8(0).u8(0x10).u32(((Number) value).longValue());
        }
    }

    private void node(int type, Packer body) {
        nodes.put(Packer.chunk(type, new Packer().u32(1).u32(-1), body));
    }

    /** Strings that have a resource ID stand first, and are not shared with other uses. */
    private int index(String string) {
        if (strings.lastIndexOf(string) < mapped) {
            strings.add(string);
        }
        return strings.lastIndexOf(string);
    }
}

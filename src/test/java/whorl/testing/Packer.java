package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Collection;

/** Writes little-endian structures. */
final class Packer {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Packer u8(int value) {
        out.write(value);
        return this;
    }

    Packer u16(int value) {
        return u8(value).u8(value >> 8);
    }

    Packer u32(long value) {
        return u16((int) value).u16((int) (value >> 16));
    }

    Packer u64(long value) {
        return u32(value).u32(value >> 32);
    }

    Packer put(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    Packer put(Packer other) {
        return put(other.bytes());
    }

    /** With its length in front. */
    Packer sized(byte[] bytes) {
        return u32(bytes.length).put(bytes);
    }

    Packer sized(Packer other) {
        return sized(other.bytes());
    }

    Packer alignTo(int boundary) {
        return put(new byte[Math.floorMod(-size(), boundary)]);
    }

    int size() {
        return out.size();
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    /** A chunk of binary XML or of a resource table. */
    static Packer chunk(int type, Packer header, Packer body) {
        return new Packer()
                .u16(type)
                .u16(8 + header.size())
                .u32(8L + header.size() + body.size())
                .put(header)
                .put(body);
    }

    static Packer stringPool(Collection<String> strings, boolean utf8) {
        Packer offsets = new Packer();
        Packer data = new Packer();
        for (String string : strings) {
            offsets.u32(data.size());
            if (utf8) {
                byte[] bytes = string.getBytes(UTF_8);
                data.shortLength(string.length())
                        .shortLength(bytes.length)
                        .put(bytes)
                        .u8(0);
            } else {
                data.u16(string.length()).put(string.getBytes(UTF_16LE)).u16(0);
            }
        }
        Packer header = new Packer()
                .u32(strings.size())
                .u32(0)
                .u32(utf8 ? 0x100 : 0)
                .u32(28L + offsets.size())
                .u32(0);
        return chunk(0x0001, header, offsets.put(data.alignTo(4)));
    }

    private Packer shortLength(int length) {
        return length < 0x80 ? u8(length) : u8(0x80 | (length >> 8)).u8(length);
    }
}

package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes aligned archives, also ones that the JDK's writer would refuse. */
final class ZipWriter {
    private static final int DATE = 0x5021; // 1 January 2020

    private final OutputStream out;
    private final Packer directory = new Packer();
    private long position;
    private int count;

    ZipWriter(OutputStream out) {
        this.out = out;
    }

    void raw(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    void add(ZipItem item) throws IOException {
        CRC32 crc = new CRC32();
        item.writeTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
        byte[] deflated = item.compressed ? deflate(item) : new byte[0];
        byte[] name = item.name.getBytes(UTF_8);
        Packer common = new Packer()
                .u16(20)
                .u16(0x800)
                .u16(item.compressed ? 8 : 0)
                .u16(0)
                .u16(DATE)
                .u32(crc.getValue())
                .u32(item.compressed ? deflated.length : item.size)
                .u32(item.size)
                .u16(name.length);
        directory
                .u32(0x02014b50)
                .u16(20)
                .put(common)
                .put(new byte[12])
                .u32(position)
                .put(name);
        count++;
        int gap = item.compressed ? 0 : Math.floorMod(-(position + 30 + name.length), 4);
        raw(new Packer()
                .u32(0x04034b50)
                .put(common)
                .u16(gap)
                .put(name)
                .put(new byte[gap])
                .put(deflated)
                .bytes());
        if (!item.compressed) {
            item.writeTo(out);
            position += item.size;
        }
    }

    long position() {
        return position;
    }

    byte[] directory() {
        return directory.bytes();
    }

    /** For a directory that starts at the present position. */
    byte[] endRecord() {
        return new Packer()
                .u32(0x06054b50)
                .u32(0)
                .u16(count)
                .u16(count)
                .u32(directory.size())
                .u32(position)
                .u16(0)
                .bytes();
    }

    private static byte[] deflate(ZipItem item) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (OutputStream stream = new DeflaterOutputStream(bytes, deflater)) {
            item.writeTo(stream);
        }
        deflater.end();
        return bytes.toByteArray();
    }
}

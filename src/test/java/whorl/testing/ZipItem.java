package whorl.testing;

import java.io.IOException;
import java.io.OutputStream;

/** An entry to write. Its content is a pattern repeated up to its size, so that a huge one takes no memory. */
final class ZipItem {
    final String name;
    final long size;
    final boolean compressed;
    private final byte[] pattern;

    ZipItem(String name, byte[] pattern, long size, boolean compressed) {
        this.name = name;
        this.pattern = pattern;
        this.size = size;
        this.compressed = compressed;
    }

    static ZipItem of(String name, byte[] content, boolean compressed) {
        return new ZipItem(name, content, content.length, compressed);
    }

    void writeTo(OutputStream out) throws IOException {
        for (long left = size; left > 0; left -= pattern.length) {
            out.write(pattern, 0, (int) Math.min(left, pattern.length));
        }
    }
}

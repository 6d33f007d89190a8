package whorl.artifact.signing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;

/** Builds the Merkle tree of the verity digest, one mebibyte of content at a time. For one thread. */
final class VerityHasher {
    static final int PAGE = 4096;

    private static final int HASH = 32;
    private static final byte[] SALT = new byte[8];
    private static final byte[] PADDING = new byte[PAGE];

    private final MessageDigest digest = Crypto.digest(DigestKind.VERITY.hash);
    private final ByteArrayOutputStream leaves = new ByteArrayOutputStream();

    /** Takes whole pages; only the end of the content may fall short of one. */
    void update(byte[] bytes, int length) {
        hashPages(bytes, length, leaves);
    }

    /** The level above the leaves so far. A mebibyte's leaves fill two pages exactly, so they need not be kept. */
    byte[] finishChunk() {
        byte[] parents = parents(leaves.toByteArray());
        leaves.reset();
        return parents;
    }

    /** The root and the content's length, from what every chunk gave. */
    byte[] root(byte[][] chunks, long size) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(chunks).forEach(joined::writeBytes);
        byte[] level = joined.toByteArray();
        while (level.length > HASH) {
            level = parents(level);
        }
        byte[] value = Arrays.copyOf(level, HASH + Long.BYTES);
        ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).putLong(HASH, size);
        return value;
    }

    private byte[] parents(byte[] level) {
        ByteArrayOutputStream parents = new ByteArrayOutputStream();
        hashPages(level, level.length, parents);
        return parents.toByteArray();
    }

    private void hashPages(byte[] bytes, int length, ByteArrayOutputStream hashes) {
        for (int at = 0; at < length; at += PAGE) {
            int filled = Math.min(PAGE, length - at);
            digest.update(SALT);
            digest.update(bytes, at, filled);
            digest.update(PADDING, 0, PAGE - filled);
            hashes.writeBytes(digest.digest());
        }
    }
}

package whorl.artifact.zip;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The record that closes an archive and says where its central directory is.
 *
 * @param offset where the classic record starts, also in a ZIP64 archive
 */
public record EndRecord(long offset, long directoryOffset, long directorySize, long entryCount) {
    /** Where in the record the directory's offset stands. */
    public static final int DIRECTORY_OFFSET_FIELD = 16;

    private static final int MAGIC = 0x06054b50;
    private static final int SIZE = 22;
    private static final int LONGEST_COMMENT = 0xffff;
    private static final int LOCATOR_MAGIC = 0x07064b50;
    private static final int LOCATOR_SIZE = 20;
    private static final int ZIP64_MAGIC = 0x06064b50;
    private static final int ZIP64_SIZE = 56;

    /** The last record whose comment reaches exactly to the end of the file. */
    static Optional<EndRecord> find(Source source) {
        int length = (int) Math.min(source.size(), SIZE + LONGEST_COMMENT);
        long start = source.size() - length;
        ByteBuffer tail = source.fields(start, length);
        for (int at = length - SIZE; at >= 0; at--) {
            if (tail.get(at) == 'P' && tail.getInt(at) == MAGIC && tail.getChar(at + 20) == length - SIZE - at) {
                EndRecord classic = new EndRecord(
                        start + at,
                        Integer.toUnsignedLong(tail.getInt(at + DIRECTORY_OFFSET_FIELD)),
                        Integer.toUnsignedLong(tail.getInt(at + 12)),
                        tail.getChar(at + 10));
                return Optional.of(classic.adjoinsDirectory() ? classic : classic.widened(source));
            }
        }
        return Optional.empty();
    }

    public boolean adjoinsDirectory() {
        return directoryOffset + directorySize == offset;
    }

    private EndRecord widened(Source source) {
        if (offset < LOCATOR_SIZE + ZIP64_SIZE) {
            return this;
        }
        ByteBuffer locator = source.fields(offset - LOCATOR_SIZE, LOCATOR_SIZE);
        if (locator.getInt(0) != LOCATOR_MAGIC) {
            return this;
        }
        ByteBuffer wide = source.fields(locator.getLong(8), ZIP64_SIZE);
        return wide.getInt(0) == ZIP64_MAGIC
                ? new EndRecord(offset, wide.getLong(48), wide.getLong(40), wide.getLong(32))
                : this;
    }
}

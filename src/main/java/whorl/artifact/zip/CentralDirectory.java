package whorl.artifact.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** Parses the list of entries. */
final class CentralDirectory {
    /** A 32-bit field with this value has its real value in the ZIP64 extra field. */
    static final int WIDENED = -1;

    static final int STREAMED_FLAG = 8;

    private static final int MAGIC = 0x02014b50;
    private static final int HEADER = 46;
    private static final int ZIP64_EXTRA = 1;
    private static final int SIZE_LIMIT = 32 << 20;
    private static final int ENTRY_LIMIT = 200_000;

    private CentralDirectory() {}

    static List<ArchiveEntry> read(Source source, EndRecord end) {
        if (end.directoryOffset() < 0
                || end.directorySize() < 0
                || end.entryCount() < 0
                || end.directorySize() > end.offset() - end.directoryOffset()) {
            throw malformed();
        }
        if (end.directorySize() > SIZE_LIMIT || end.entryCount() > ENTRY_LIMIT) {
            throw new InputException("the archive's list of entries is past the limit of " + ENTRY_LIMIT
                    + " entries or " + FileAccess.size(SIZE_LIMIT));
        }
        byte[] bytes = source.read(end.directoryOffset(), (int) end.directorySize());
        ByteBuffer directory = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<ArchiveEntry> entries = new ArrayList<>();
        for (int at = 0; entries.size() < end.entryCount(); ) {
            if (bytes.length - at < HEADER || directory.getInt(at) != MAGIC) {
                throw malformed();
            }
            int nameLength = directory.getChar(at + 28);
            int extraLength = directory.getChar(at + 30);
            int next = at + HEADER + nameLength + extraLength + directory.getChar(at + 32);
            if (next > bytes.length) {
                throw malformed();
            }
            ByteBuffer wide = zip64Values(directory, at + HEADER + nameLength, extraLength);
            long size = widen(directory.getInt(at + 24), wide);
            long compressedSize = widen(directory.getInt(at + 20), wide);
            long headerOffset = widen(directory.getInt(at + 42), wide);
            entries.add(new ArchiveEntry(
                    new String(bytes, at + HEADER, nameLength, UTF_8),
                    directory.getChar(at + 10) == 0,
                    (directory.getChar(at + 8) & STREAMED_FLAG) != 0,
                    directory.getInt(at + 16),
                    compressedSize,
                    size,
                    headerOffset));
            at = next;
        }
        return entries;
    }

    private static @Nullable ByteBuffer zip64Values(ByteBuffer directory, int start, int length) {
        for (int at = start; at + 4 <= start + length; at += 4 + directory.getChar(at + 2)) {
            if (directory.getChar(at) == ZIP64_EXTRA) {
                return directory
                        .slice(at + 4, Math.min(directory.getChar(at + 2), start + length - at - 4))
                        .order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return null;
    }

    private static long widen(int narrow, @Nullable ByteBuffer wide) {
        long value = narrow == WIDENED && wide != null && wide.remaining() >= Long.BYTES
                ? wide.getLong()
                : Integer.toUnsignedLong(narrow);
        if (value < 0) {
            throw malformed();
        }
        return value;
    }

    private static InputException malformed() {
        return new InputException("the ZIP archive's list of entries is not where or what its end record says;"
                + " the download is probably cut off or bytes were added. Get the file again");
    }
}

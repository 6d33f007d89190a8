package whorl.artifact.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static whorl.artifact.code.FileCursor.u32;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.io.ByteSearch;
import whorl.model.InputException;

/** Reads a DEX file's string table, and whether the file defines a class. The code between the tables is skipped. */
final class DexReader {
    private static final int HEADER = 0x70;
    private static final int CONTAINER_VERSION = 41;
    private static final int FILE_SIZE = 0x20;
    private static final int STRINGS = 0x38;
    private static final int TYPES = 0x40;
    private static final int CLASSES = 0x60;
    private static final int CLASS_SIZE = 32;

    /** A constant of a class file has at most 65,535 bytes; its length and the closing zero come on top. */
    private static final int LONGEST_STRING = 65_541;

    private final FileCursor file;
    private final FileClues clues;
    private final byte @Nullable [] wantedType;

    private DexReader(FileCursor file, FileClues clues, @Nullable String wantedClass) {
        this.file = file;
        this.clues = clues;
        wantedType = wantedClass == null ? null : ("L" + wantedClass.replace('.', '/') + ";\0").getBytes(UTF_8);
    }

    static void read(FileCursor file, FileClues clues, @Nullable String wantedClass) throws IOException {
        DexReader reader = new DexReader(file, clues, wantedClass);
        for (long at = 0; at < file.size(); ) {
            at = reader.readOne(at);
        }
    }

    /** Returns where the next header starts: from version 41, a file may hold several. */
    private long readOne(long at) throws IOException {
        byte[] start = file.bytes(at, HEADER);
        ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        String magic = new String(start, 0, 8, ISO_8859_1);
        if (!magic.matches("dex\n[0-9]{3}\0")) {
            throw new InputException("is no DEX file; it may be encrypted");
        }
        int version = Integer.parseInt(magic.substring(4, 7));
        if (version > CONTAINER_VERSION) {
            throw new InputException("is of DEX version " + version + ", and Whorl reads up to " + CONTAINER_VERSION);
        }
        int[] offsets = numbers(header, STRINGS, 4);
        int[] types = wantedType == null ? new int[0] : numbers(header, TYPES, 4);
        int[] classes = wantedType == null ? new int[0] : numbers(header, CLASSES, CLASS_SIZE);
        if (offsets.length > 0) {
            int[] sorted = offsets.clone();
            Arrays.sort(sorted);
            int first = sorted[0];
            long end = Math.min(file.size(), (long) sorted[sorted.length - 1] + LONGEST_STRING);
            byte[] data = file.bytes(first, end - first);
            Map<Integer, String> named = readStrings(data, sorted);
            if (!named.isEmpty() && wantedType == null) {
                types = numbers(header, TYPES, 4);
                classes = numbers(header, CLASSES, CLASS_SIZE);
            }
            for (int type : classes) {
                clues.definesProvider |= isWanted(data, offsets[types[type]] - first);
                String mark = named.get(offsets[types[type]]);
                if (mark != null) {
                    clues.marks.add(mark);
                }
            }
        }
        return version < CONTAINER_VERSION ? file.size() : at + Math.max(HEADER, u32(header, FILE_SIZE));
    }

    /** The first number of each item of the table whose count and offset stand at this place of the header. */
    private int[] numbers(ByteBuffer header, int field, int itemSize) throws IOException {
        ByteBuffer table = file.table(u32(header, field + 4), u32(header, field) * itemSize);
        int[] numbers = new int[table.limit() / 4];
        table.asIntBuffer().get(numbers);
        int[] firsts = itemSize == 4 ? numbers : new int[table.limit() / itemSize];
        for (int i = 0; itemSize > 4 && i < firsts.length; i++) {
            firsts[i] = numbers[i * (itemSize / 4)];
        }
        return firsts;
    }

    /** Returns the markers of classes, by the offsets of the strings that hold them. */
    private Map<Integer, String> readStrings(byte[] data, int[] offsets) {
        Map<Integer, String> named = new HashMap<>();
        StringData strings = new StringData(data);
        int done = -1;
        for (ByteSearch.Match match : strings.matches()) {
            int found = Arrays.binarySearch(offsets, offsets[0] + match.start());
            int index = found < 0 ? -found - 2 : found;
            if (Marker.of(match).isClass()) {
                named.put(offsets[index], Marker.of(match).text());
            }
            if (index != done) {
                done = index;
                int start = afterLength(data, offsets[index] - offsets[0]);
                int limit = index + 1 < offsets.length
                        ? Math.min(data.length, offsets[index + 1] - offsets[0])
                        : data.length;
                int end = start;
                while (end < limit && data[end] != 0) {
                    end++;
                }
                strings.read(start, end - start, clues);
            }
        }
        return named;
    }

    private boolean isWanted(byte[] data, int offset) {
        int start = afterLength(data, offset);
        return wantedType != null
                && start + wantedType.length <= data.length
                && Arrays.equals(wantedType, 0, wantedType.length, data, start, start + wantedType.length);
    }

    /** A string starts with its length in ULEB128, whose last byte may look like a digit. */
    private static int afterLength(byte[] data, int offset) {
        int at = offset;
        while (data[at] < 0 && at < offset + 4) {
            at++;
        }
        return at + 1;
    }
}

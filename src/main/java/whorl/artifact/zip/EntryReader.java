package whorl.artifact.zip;

import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import whorl.model.Progress;

/** Streams entries through one pair of buffers. For one thread at a time. */
public final class EntryReader implements AutoCloseable {
    private static final int BUFFER = 64 << 10;

    /** Takes an entry's content piece by piece; the array is reused. */
    @FunctionalInterface
    public interface Sink {
        void accept(byte[] bytes, int offset, int length);
    }

    private final ZipArchive zip;
    private final Inflater inflater = new Inflater(true);
    private final byte[] input = new byte[BUFFER];
    private final byte[] output = new byte[BUFFER];

    public EntryReader(ZipArchive zip) {
        this.zip = zip;
    }

    /** Hands over exactly as many bytes as the directory states, or fails. */
    public void stream(ArchiveEntry entry, Sink sink) {
        stream(entry, sink, () -> false);
    }

    /** A stretch within the entry's content. What lies before it is unpacked and dropped. */
    public byte[] part(ArchiveEntry entry, long start, int length) {
        if (entry.stored()) {
            return zip.data(entry).read(start, length);
        }
        ByteBuffer part = ByteBuffer.allocate(length);
        stream(
                entry,
                (bytes, offset, count) -> {
                    long skipped = Math.max(0, start - (inflater.getBytesWritten() - count));
                    if (skipped < count) {
                        part.put(bytes, offset + (int) skipped, Math.min(count - (int) skipped, part.remaining()));
                    }
                },
                () -> !part.hasRemaining());
        return part.array();
    }

    private void stream(ArchiveEntry entry, Sink sink, BooleanSupplier enough) {
        Source data = zip.data(entry);
        inflater.reset();
        for (long at = 0; at < data.size() && !inflater.finished(); at += BUFFER) {
            Progress.stopIfCancelled();
            if (enough.getAsBoolean()) {
                return;
            }
            int length = (int) Math.min(BUFFER, data.size() - at);
            data.read(at, input, 0, length);
            if (entry.stored()) {
                sink.accept(input, 0, length);
            } else {
                inflater.setInput(input, 0, length);
                drain(entry, sink);
            }
        }
        if (!entry.stored() && inflater.getBytesWritten() != entry.size()) {
            throw entry.damaged("it is shorter than its stated size");
        }
    }

    private void drain(ArchiveEntry entry, Sink sink) {
        try {
            for (int length = inflater.inflate(output); length > 0; length = inflater.inflate(output)) {
                if (inflater.getBytesWritten() > entry.size()) {
                    throw entry.damaged("it is longer than its stated size");
                }
                sink.accept(output, 0, length);
            }
        } catch (DataFormatException e) {
            throw entry.damaged("it cannot be decompressed");
        }
    }

    @Override
    public void close() {
        inflater.end();
    }
}

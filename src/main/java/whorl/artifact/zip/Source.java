package whorl.artifact.zip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import whorl.model.InputException;

/** Bytes read by position, from any thread. A fault of the disk is an {@link UncheckedIOException}. */
public interface Source extends AutoCloseable {
    long size();

    /** Reads exactly {@code length} bytes. */
    void read(long position, byte[] into, int offset, int length);

    default byte[] read(long position, int length) {
        requireWithin(position, length);
        byte[] bytes = new byte[length];
        read(position, bytes, 0, length);
        return bytes;
    }

    /** A few bytes, ready to be taken apart as little-endian numbers. */
    default ByteBuffer fields(long position, int length) {
        return ByteBuffer.wrap(read(position, length)).order(ByteOrder.LITTLE_ENDIAN);
    }

    default void requireWithin(long position, long length) {
        if (position < 0 || length < 0 || length > size() - position) {
            throw new InputException("the archive is damaged: a part of it lies outside the file");
        }
    }

    /** A view that lives as long as this source; closing it does nothing. */
    default Source slice(long start, long size) {
        requireWithin(start, size);
        Source whole = this;
        return new Source() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long position, byte[] into, int offset, int length) {
                requireWithin(position, length);
                whole.read(start + position, into, offset, length);
            }
        };
    }

    @Override
    default void close() {}

    static Source of(byte[] bytes) {
        return new Source() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public void read(long position, byte[] into, int offset, int length) {
                requireWithin(position, length);
                System.arraycopy(bytes, (int) position, into, offset, length);
            }
        };
    }
}

package whorl.artifact.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;

/** An open file. Interrupting a thread that reads it cancels the work. */
public final class FileSource implements Source {
    /** The JDK keeps a native buffer as large as each thread's largest read. */
    private static final int LARGEST_READ = 256 << 10;

    private final FileChannel channel;
    private final long size;

    private FileSource(FileChannel channel, long size) {
        this.channel = channel;
        this.size = size;
    }

    public static FileSource open(Path file) {
        try {
            long size = Files.size(file);
            return new FileSource(FileChannel.open(file), size);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A scratch file of the given size, to be filled by {@link #append} and gone once closed. */
    static FileSource temporary(long size) {
        try {
            return new FileSource(
                    FileChannel.open(
                            Files.createTempFile("whorl", ".tmp"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE),
                    size);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void append(byte[] bytes, int offset, int length) {
        try {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) {
        requireWithin(position, length);
        try {
            for (int done = 0; done < length; ) {
                int count = channel.read(
                        ByteBuffer.wrap(into, offset + done, Math.min(length - done, LARGEST_READ)), position + done);
                if (count < 0) {
                    throw new EOFException("the file shrank while it was being read");
                }
                done += count;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** An interrupt closes the channel for every thread that shares it. */
    private static RuntimeException failure(IOException e) {
        return e instanceof ClosedChannelException ? new CancellationException() : new UncheckedIOException(e);
    }
}

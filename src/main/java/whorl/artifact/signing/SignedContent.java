package whorl.artifact.signing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import whorl.artifact.zip.EndRecord;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;

/** What schemes v2 and later sign: the file as it was before its signing block went in. */
final class SignedContent implements Source {
    private final List<Source> sections;

    SignedContent(ZipArchive zip, SigningBlock block) {
        Source file = zip.source();
        EndRecord end = zip.end();
        byte[] endRecord = file.read(end.offset(), (int) (file.size() - end.offset()));
        ByteBuffer.wrap(endRecord).order(ByteOrder.LITTLE_ENDIAN).putInt(EndRecord.DIRECTORY_OFFSET_FIELD, (int)
                block.offset());
        sections = List.of(
                file.slice(0, block.offset()),
                file.slice(end.directoryOffset(), end.directorySize()),
                Source.of(endRecord));
    }

    /** The entries, the central directory and the end record. */
    List<Source> sections() {
        return sections;
    }

    @Override
    public long size() {
        return sections.stream().mapToLong(Source::size).sum();
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) {
        long start = 0;
        for (Source section : sections) {
            long from = Math.max(position, start);
            long to = Math.min(position + length, start + section.size());
            if (from < to) {
                section.read(from - start, into, offset + (int) (from - position), (int) (to - from));
            }
            start += section.size();
        }
    }
}

package whorl.artifact;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.FileSource;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;
import whorl.model.InputException;

/** The files that one reading has opened, closed together at its end. */
final class OpenSources implements AutoCloseable {
    private static final int MEMORY = 32 << 20;
    private static final long UNPACKED_LIMIT = 16L << 30;
    private final List<Source> sources = new ArrayList<>();
    private long unpacked;

    Source open(Path file) {
        return keep(FileSource.open(file));
    }

    Source open(ZipArchive zip, ArchiveEntry entry, long limit) {
        unpacked += entry.stored() ? 0 : Math.min(entry.size(), limit);
        if (unpacked > UNPACKED_LIMIT) {
            throw new InputException("its APKs unpack to more than the limit of " + (UNPACKED_LIMIT >> 30) + " GB");
        }
        return keep(zip.open(entry, limit, unpacked <= MEMORY));
    }

    private Source keep(Source source) {
        sources.add(source);
        return source;
    }

    @Override
    public void close() {
        sources.forEach(Source::close);
    }
}

package whorl.testing;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes an archive of compressed entries. */
public final class TestZip {
    final List<ZipItem> items = new ArrayList<>();

    public TestZip entry(String name, byte[] content) {
        items.add(ZipItem.of(name, content, true));
        return this;
    }

    public Path writeTo(Path file) {
        return Unchecked.get(() -> {
            Files.createDirectories(file.toAbsolutePath().getParent());
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                ZipWriter zip = new ZipWriter(out);
                for (ZipItem item : items) {
                    zip.add(item);
                }
                out.write(zip.directory());
                out.write(zip.endRecord());
            }
            return file;
        });
    }
}

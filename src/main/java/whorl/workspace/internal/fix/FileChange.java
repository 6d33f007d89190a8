package whorl.workspace.internal.fix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** A file as it was read, and the text that it is to have. */
public final class FileChange {
    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252");
    private static final int LONGEST_MARK = 4;
    private final Path file;
    private final Path real;
    private final byte[] original;
    private final String before;
    private final String after;

    private FileChange(Path file, Path real, byte[] original, String before, String after) {
        this.file = file;
        this.real = real;
        this.original = original;
        this.before = before;
        this.after = after;
    }

    static FileChange read(Path file) {
        byte[] bytes = FileAccess.read(file, ProjectTree.LARGEST_FILE);
        String text = TextDecoder.decode(bytes)
                .orElseThrow(() -> new InputException(file + ": not a text file"))
                .text();
        return new FileChange(file, realPath(file), bytes, text, text);
    }

    static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }
    /** New lines end as the file's own do. */
    FileChange with(Edit edit) {
        String text = after.contains("\r\n") ? edit.text().replace("\r", "").replace("\n", "\r\n") : edit.text();
        return new FileChange(
                file, real, original, before, after.substring(0, edit.start()) + text + after.substring(edit.end()));
    }

    public Path file() {
        return file;
    }

    String text() {
        return after;
    }

    public String diff() {
        return Diffs.of(file, before, after);
    }
    /** The new text in the file's own encoding, between the marks that stood around the old one. */
    byte[] bytes() {
        for (String name : CHARSETS) {
            byte[] old = before.getBytes(Charset.forName(name));
            for (int start = 0; start <= LONGEST_MARK && start + old.length <= original.length; start++) {
                int end = start + old.length;
                if (Arrays.equals(original, start, end, old, 0, old.length)) {
                    byte[] fresh = after.getBytes(Charset.forName(name));
                    return ByteBuffer.allocate(original.length - old.length + fresh.length)
                            .put(original, 0, start)
                            .put(fresh)
                            .put(original, end, original.length - end)
                            .array();
                }
            }
        }
        throw new InputException(file + ": its encoding could not be kept");
    }
    /** Writes all of them or none. */
    public static void writeAll(List<FileChange> changes) {
        changes.forEach(FileChange::requireAsRead);
        List<FileChange> written = new ArrayList<>();
        try {
            for (FileChange change : changes) {
                FileAccess.write(change.real, change.bytes());
                written.add(change);
            }
        } catch (InputException e) {
            written.forEach(change -> FileAccess.write(change.real, change.original));
            throw e;
        }
    }

    private void requireAsRead() {
        if (!realPath(file).equals(real) || !Arrays.equals(original, FileAccess.read(real, ProjectTree.LARGEST_FILE))) {
            throw new InputException(file + ": changed since the check, so nothing was written; check again");
        }
        if (!Files.isWritable(real)) {
            throw new InputException(file + ": is read-only, so nothing was written");
        }
    }

    /** A file's lines, without those that may hold a secret. */
    public static List<String> shownLines(Path file, int line) {
        List<String> lines = read(file).before.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> Diffs.shown(file, lines.get(i), i + 1 == line))
                .toList();
    }
}

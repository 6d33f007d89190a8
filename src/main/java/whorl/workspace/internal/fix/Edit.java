package whorl.workspace.internal.fix;

import java.nio.file.Path;

/** Text that takes the place of a range in a file's current text. */
public record Edit(Path file, int start, int end, String text) {
    static Edit insert(Path file, int at, String text) {
        return new Edit(file, at, at, text);
    }
}

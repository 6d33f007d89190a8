package whorl.artifact.code;

import java.io.IOException;
import whorl.libraries.internal.Trait;
import whorl.model.FoundClientId;

/**
 * Reads the kernel file of a Flutter debug build. It holds the source text, comments included, and a table of the
 * strings that were compiled, with nothing between them. The table says which IDs count, the source where they start.
 */
final class DartKernelReader {
    private static final String ENDS_IN_SOURCE = "'\"` \r\n";

    private DartKernelReader() {}

    static void read(FileCursor file, FileClues clues, String place) throws IOException {
        FileClues source = new FileClues(place, FoundClientId.Origin.DART);
        FileClues table = new FileClues(place, FoundClientId.Origin.DART);
        RawReader.read(file, (match, bytes, length) -> {
            Marker marker = Marker.of(match);
            int end = match.start() + marker.text().length();
            if (marker.text().equals(Marker.ID_SUFFIX)) {
                boolean inSource = end < length && ENDS_IN_SOURCE.indexOf(bytes[end]) >= 0;
                (inSource ? source : table).add(match, bytes, 0, length, FileClues.Form.BINARY);
            } else if (marker.library() == null || !marker.library().has(Trait.Flag.MARKS_DEBUG_BUILDS)) {
                clues.add(match, bytes, 0, length, FileClues.Form.TEXT);
            }
        });
        for (FoundClientId compiled : table.ids) {
            clues.ids.add(source.ids.stream()
                    .filter(written -> compiled.id().endsWith(written.id()))
                    .findFirst()
                    .orElse(compiled));
        }
    }
}

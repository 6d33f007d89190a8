package whorl.artifact.zip;

import whorl.model.InputException;
import whorl.model.Texts;

/**
 * An entry as the central directory describes it.
 *
 * @param stored not compressed; Android inflates every other entry, whatever method it names
 * @param streamed its sizes follow its data instead of standing in its local header
 */
public record ArchiveEntry(
        String name, boolean stored, boolean streamed, int crc, long compressedSize, long size, long headerOffset) {
    public boolean isFolder() {
        return name.endsWith("/");
    }

    /** Without its folders. */
    public String fileName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** Whether a file manager put it there. */
    public boolean isLitter() {
        return name.startsWith("__MACOSX/")
                || fileName().startsWith(".")
                || fileName().equalsIgnoreCase("Thumbs.db")
                || fileName().equalsIgnoreCase("desktop.ini");
    }

    InputException damaged(String cause) {
        return new InputException("the entry " + Texts.quote(name) + " is damaged: " + cause);
    }
}

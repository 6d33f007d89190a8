package whorl.cli.internal.shared;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.model.Progress;

/** The streams of one call. The console is present only when a person is at both ends. */
public record Streams(InputStream in, PrintWriter out, PrintWriter err, java.io.@Nullable Console console) {
    private static final int LONGEST_INPUT = 48 << 20;

    /** Standard input as text. */
    public String readAll() {
        return TextDecoder.decode(readBytes())
                .orElseThrow(() -> new InputException("standard input is not text"))
                .text();
    }

    public byte[] readBytes() {
        try {
            byte[] bytes = in.readNBytes(LONGEST_INPUT + 1);
            if (bytes.length > LONGEST_INPUT) {
                throw new InputException(
                        "standard input is longer than the limit of " + FileAccess.size(LONGEST_INPUT));
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException("standard input cannot be read", e);
        }
    }

    /** A line that counts up, where a person is watching. */
    public Progress progress(String activity) {
        return console == null
                ? Progress.NONE
                : (done, total) -> {
                    err.print("whorl: " + activity + ", " + done + " of " + total + (done < total ? "\r" : "\n"));
                    err.flush();
                };
    }
}

package whorl.model.internal;

import java.util.Optional;
import whorl.model.BuildCheck;
import whorl.model.Gap;

/**
 * An app in a project folder that Whorl cannot read. It travels among the notes of what was passed over, and the check
 * makes a gap of it.
 *
 * @param what its file and kind, as a sentence
 * @param next the step that gives an answer, as a sentence
 */
public record UnreadApp(String what, String next) {
    private static final String START = "Not checked: ";
    private static final String NEXT = " Next: ";

    public String note() {
        return START + what + NEXT + next;
    }

    /** Nothing for any other note. */
    public static Optional<Gap> gapOf(String note) {
        int next = note.lastIndexOf(NEXT);
        return note.startsWith(START) && next > 0
                ? Optional.of(
                        new Gap(BuildCheck.Step.BUILD, note.substring(0, next), note.substring(next + NEXT.length())))
                : Optional.empty();
    }
}

package whorl.workspace.internal.fix;

import java.util.List;

/**
 * What might mend a finding. Whether an edit does is left to a new check.
 *
 * @param edits alternatives, the best first
 * @param value the ID or scheme that the variant must then have, or empty
 * @param choices where there is more than one right answer
 */
public record Proposal(List<Edit> edits, String value, List<String> choices) {
    static final Proposal NONE = of(List.of());

    static Proposal of(List<Edit> edits) {
        return new Proposal(edits, "", List.of());
    }

    static Proposal choose(List<String> choices) {
        return new Proposal(List.of(), "", choices);
    }
}

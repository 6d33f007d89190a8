package whorl.model;

import java.util.List;

/** What a check can say of a build, from best to worst. */
public enum Outcome {
    /** Every link of the chain that applies was checked and holds. */
    READY,
    /** No fault was proved, but something could not be checked. */
    UNPROVEN,
    /** The files prove an error. */
    BROKEN;

    /** Accepted findings do not count. */
    public static Outcome of(List<Finding> findings) {
        Outcome outcome = READY;
        for (Finding finding : findings) {
            if (finding.accepted() == null && (finding.unproven() || finding.blocks(false))) {
                outcome = outcome.worse(finding.unproven() ? UNPROVEN : BROKEN);
            }
        }
        return outcome;
    }

    public Outcome worse(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }
}

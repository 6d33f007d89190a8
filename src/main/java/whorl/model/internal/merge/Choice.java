package whorl.model.internal.merge;

/** Whose version of a difference counts. With LATER both sides keep their own, and the next merge offers it again. */
public enum Choice {
    OURS,
    THEIRS,
    LATER
}

package whorl.google.sync;

/** Where a fact stands between the registry and Google. */
public enum Side {
    ONLY_HERE,
    ONLY_AT_GOOGLE,
    CHANGED
}

package whorl.artifact.signing;

/**
 * The Android versions to verify for, and what the manifest makes them demand.
 *
 * @param minSdk the lowest API level; there is no highest, since Android ignores a stated maximum
 */
public record Platforms(int minSdk, int targetSdk, int sandboxVersion) {}

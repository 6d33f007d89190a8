package whorl.libraries.internal;

import whorl.libraries.internal.Probe.Kind;

/** What every Capacitor plugin needs to be part of the native app. */
final class CapacitorPlugins {
    private static final String SYMPTOM = "Sign-in fails, saying that the plugin is not implemented on this platform.";

    private CapacitorPlugins() {}

    /** A pipeline may sync before it builds, so an old list proves no fault. */
    static Switch needsSync(String npmName) {
        return Switch.offWhen(null, Probe.of(Kind.SYNCED, npmName).not().atBestLikely())
                .says(
                        npmName + " is not among the plugins that the native project builds in.",
                        SYMPTOM,
                        "Run npx cap sync, and rebuild.");
    }
}

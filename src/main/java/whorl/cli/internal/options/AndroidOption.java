package whorl.cli.internal.options;

import picocli.CommandLine.Option;
import whorl.links.android.Filters;
import whorl.model.InputException;

/** The Android version whose link rules apply. */
public final class AndroidOption {
    @Option(
            names = "--android",
            paramLabel = "API",
            description = "The Android version as an API level, such as 30 for Android 11. Default: the newest.")
    private int api = Filters.NEWEST;

    public int api() {
        if (api < 21) {
            throw new InputException("--android takes an API level from 21 up, not a version: 30 is Android 11, 31"
                    + " is Android 12, 35 is Android 15");
        }
        return api;
    }
}

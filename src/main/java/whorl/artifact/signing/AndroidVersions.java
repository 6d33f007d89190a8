package whorl.artifact.signing;

import java.util.List;

/** API levels in the words people know them by. */
final class AndroidVersions {
    static final int NO_END = Integer.MAX_VALUE;

    private static final int PREVIEW = 10_000;
    private static final List<String> NAMES = List.of(
            "1.0", "1.1", "1.5", "1.6", "2.0", "2.0.1", "2.1", "2.2", "2.3", "2.3.3", "3.0", "3.1", "3.2", "4.0",
            "4.0.3", "4.1", "4.2", "4.3", "4.4", "4.4W", "5.0", "5.1", "6", "7.0", "7.1", "8.0", "8.1", "9", "10", "11",
            "12", "12L", "13", "14", "15", "16", "17");

    private AndroidVersions() {}

    /** "Android 6", "Android 7.0 to 12L", "Android 13 and later". */
    static String range(int from, int to) {
        if (from >= PREVIEW) {
            return "preview releases of Android";
        }
        String first = "Android " + name(from);
        if (to >= PREVIEW - 1) {
            return first + " and later";
        }
        return from == to ? first : first + " to " + name(to);
    }

    private static String name(int level) {
        return level <= NAMES.size() ? NAMES.get(Math.max(level, 1) - 1) : "API " + level;
    }
}

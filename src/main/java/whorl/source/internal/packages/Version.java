package whorl.source.internal.packages;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.libraries.internal.Trait;

/** A version as npm and pub order them. */
public record Version(String text) implements Comparable<Version> {
    private static final Pattern LOWEST =
            Pattern.compile("(?:\\^|~|>=?|=|v)?\\s*+([0-9]{1,9}(?:\\.[0-9]{1,9}){0,2}(?:-[\\w.]{1,40})?)");

    /** The lowest version of a range. Nothing for "*", "any", a tag, a path or an address. */
    static Optional<Version> lowestOf(String range) {
        Matcher start = LOWEST.matcher(range.strip());
        return start.lookingAt() ? Optional.of(new Version(start.group(1))) : Optional.empty();
    }

    /** Whether the range surely rules this version out: by its lower bound, or by the major version that it keeps to. */
    boolean isOutside(String range) {
        Version lowest = range.contains("||") ? null : lowestOf(range).orElse(null);
        return lowest != null
                && (compareTo(lowest) < 0
                        || (!range.contains(">") && !range.contains(" - ") && numbers()[0] != lowest.numbers()[0]));
    }

    /** Whether an exact version, or a range with ^ or ~, allows nothing from the limit on. */
    static boolean keepsBelow(String range, String limit) {
        Matcher whole = LOWEST.matcher(range.strip());
        if (!whole.matches() || range.contains(">")) {
            return false;
        }
        int written = whole.group(1).split("-", 2)[0].split("\\.", -1).length;
        int fixed =
                switch (range.strip().charAt(0)) {
                    case '^' -> 1;
                    case '~' -> Math.min(2, written);
                    default -> written;
                };
        return Arrays.compare(new Version(whole.group(1)).numbers(), 0, fixed, new Version(limit).numbers(), 0, fixed)
                < 0;
    }

    public boolean isBelow(String other) {
        return compareTo(new Version(other)) < 0;
    }

    public boolean isIn(Trait.Dependency range) {
        return (range.from().isEmpty() || !isBelow(range.from()))
                && (range.below().isEmpty() || isBelow(range.below()));
    }

    @Override
    public int compareTo(Version other) {
        return Arrays.compare(numbers(), other.numbers());
    }

    /** A pre-release comes before its release, and is ordered by its last number. */
    private long[] numbers() {
        String[] halves = text.split("-", 2);
        long[] numbers = Arrays.copyOf(
                Stream.of(halves[0].split("\\.")).mapToLong(Long::parseLong).toArray(), 4);
        numbers[3] = halves.length == 1
                ? Long.MAX_VALUE
                : Long.parseLong("0" + halves[1].replaceFirst(".*?([0-9]{0,9})$", "$1"));
        return numbers;
    }
}

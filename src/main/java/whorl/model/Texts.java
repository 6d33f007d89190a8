package whorl.model;

import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Small pieces of wording that messages share. */
public final class Texts {
    private static final Pattern REMARK =
            Pattern.compile("(The|An?|Its?|This|That|They|Phones|Google|Play|Android|On Android|Checking|If not)\\b");
    private static final int LONGEST_QUOTE = 120;

    private Texts() {}

    /** A person's value inside a message, cut so that a pasted page does not drown the cause. */
    public static String quote(String value) {
        String text = value.strip();
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }

    /** A value as one word of a command that a person will paste into a shell. */
    public static String shellWord(String value) {
        return value.matches("[\\w./:=@+-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }

    /** "1 app", "2 apps". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a", "a and b", "a, b and c"; past eight items, the rest are counted. */
    public static String list(Collection<?> items) {
        List<String> all = items.stream().limit(8).map(String::valueOf).collect(toCollection(ArrayList::new));
        if (items.size() > all.size()) {
            all.add((items.size() - all.size()) + " more");
        }
        int last = all.size() - 1;
        return last <= 0 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** How long ago, in the roughest unit that fits: "today", "3 days ago", "2 years ago". */
    public static String age(Instant then, Instant now) {
        long days = Duration.between(then, now).toDays();
        if (days < 1) {
            return "today";
        }
        if (days < 60) {
            return count(days, "day") + " ago";
        }
        return (days < 730 ? count(days / 30, "month") : count(days / 365, "year")) + " ago";
    }

    /** Without the spaces, also non-breaking and zero-width ones, that copying from a page brings along. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** How many letters must be added, dropped, changed or swapped to make one word of the other. */
    public static int distance(String one, String other) {
        int[] older = new int[other.length() + 1];
        int[] old = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] row = new int[old.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                row[j] = Math.min(
                        Math.min(old[j], row[j - 1]) + 1,
                        old[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = old;
            old = row;
        }
        return old[other.length()];
    }

    /** With its first letter in upper case. */
    public static String capital(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** A text's sentences, such as the steps of a fix. */
    public static List<String> sentences(String text) {
        return List.of(text.split("(?<=[^.\\s]\\.) (?=[A-Z][a-z ])", -1));
    }

    /** A fix as steps. A sentence that explains, and does not ask for something, stays with the step before it. */
    public static List<String> steps(String fix) {
        List<String> steps = new ArrayList<>();
        for (String sentence : sentences(fix)) {
            if (!steps.isEmpty() && REMARK.matcher(sentence).lookingAt()) {
                steps.set(steps.size() - 1, steps.get(steps.size() - 1) + " " + sentence);
            } else {
                steps.add(sentence);
            }
        }
        return steps;
    }
}

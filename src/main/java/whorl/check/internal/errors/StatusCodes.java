package whorl.check.internal.errors;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds Play services' status code in a normalized text. A number counts only where libraries print a code, so times,
 * versions and line numbers do not. Every repeat in these patterns is bounded.
 */
final class StatusCodes {
    /** A whole number that does not go on as a time, version, date or amount. */
    private static final String NUMBER =
            "(\\d{1,5})(?![\\w\\-/%]|[:.,]\\d| (?:ms|s|sec|seconds|minutes|times|files|bytes|kb|mb|errors|tests|warnings)\\b)";

    /** Long enough to be told from other numbers anywhere. They are more exact than a short code beside them. */
    private static final Pattern LONG_CODE =
            Pattern.compile("(?<![\\w.\\-/#])(?<!\\w:)(?<!line )(?<!line: )(?<!port )(?=1250[012]|28444)" + NUMBER);

    /** Places that hold nothing but a status code. R8 renames ApiException to the likes of "w.b" or "h2". */
    private static final List<Pattern> CERTAIN = List.of(
            Pattern.compile("(?:api ?exception|one tap|reported an exception)[: ]{1,3}" + NUMBER),
            Pattern.compile(
                    "(?:sign_in_failed|network_error|platformexception\\(\\w{1,30}), ?[\\w.$]{1,80}: ?" + NUMBER),
            Pattern.compile("^" + NUMBER + "(?:$|:)"));

    /** Places that also hold other numbers, such as HTTP's. Only a known code counts there. */
    private static final List<Pattern> LIKELY = List.of(
            Pattern.compile("^" + NUMBER),
            Pattern.compile("(?<![\\w\\])])\\[" + NUMBER + "]"),
            Pattern.compile("(?<![a-z])(?<!version[ _])(?<!exit )(?<!exited with )"
                    + "(?:(?:status|error|result)_?code|code(?: to| is)?|status|error|exception|fail(?:ed|ure)(?: with)?)[\"'=:(# ]{1,5}"
                    + NUMBER),
            Pattern.compile("(?:[:,] |[\"'(])(\\d{1,2}):(?: ?[\"',)]| ?$| ?something went wrong| \\d{1,2}:| at )"));

    /** Apple's errors and Unity's plugin number their codes differently. */
    private static final Pattern OTHER_NUMBERING = Pattern.compile(
            "domain=[\\w.:\\-]{1,80},? code=\\d{1,6}|(?<!google)signinexception[^\\d]{0,80}[1-9](?!\\d)");

    private StatusCodes() {}

    static OptionalInt find(String text) {
        String own = OTHER_NUMBERING.matcher(text).replaceAll("");
        return Stream.of(
                        numbers(List.of(LONG_CODE), text),
                        numbers(CERTAIN, text),
                        numbers(LIKELY, own).filter(StatusCodes::isKnown))
                .flatMapToInt(numbers -> numbers)
                .findFirst();
    }

    private static IntStream numbers(List<Pattern> patterns, String text) {
        return patterns.stream()
                .flatMap(pattern -> pattern.matcher(text).results())
                .mapToInt(match -> Integer.parseInt(match.group(1)));
    }

    private static boolean isKnown(int code) {
        return ErrorRecognizer.named(String.valueOf(code)).isPresent();
    }
}

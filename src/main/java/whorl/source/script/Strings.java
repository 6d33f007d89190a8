package whorl.source.script;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.Texts;

/** The methods of strings, whose arguments are all proved. */
final class Strings {
    private static final int LONGEST_CHANGED = 8192;

    private Strings() {}

    static Value method(Value target, Invocation call, Language language) {
        if (target instanceof Value.Null) {
            return call.name().startsWith("isNullOr") ? new Value.Flag(true) : target;
        }
        if (!(target instanceof Value.Text value)) {
            return target.doubt().orElseGet(call::unknown);
        }
        String text = value.text();
        String first = call.argument(0).asText().orElse("");
        String second = call.argument(1).asText().orElse("");
        Function<String, Value> changed = result -> new Value.Text(result, value.location());
        // The languages disagree on which other characters are blank.
        boolean ascii = text.chars().allMatch(c -> (c >= ' ' && c < 127) || c == '\t' || c == '\n' || c == '\r');
        return switch (call.name() + "/" + call.arguments().size()) {
            case "trim/0" ->
                ascii ? changed.apply(text.strip()) : Values.likely(changed.apply(text.strip()), call.unknown());
            case "toLowerCase/0", "lowercase/0" -> changed.apply(Texts.lower(text));
            case "toUpperCase/0", "uppercase/0" -> changed.apply(text.toUpperCase(Locale.ROOT));
            case "capitalize/0" ->
                changed.apply(text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1));
            case "toBoolean/0" ->
                new Value.Flag(
                        language == Language.GROOVY
                                ? Set.of("true", "y", "1").contains(Texts.lower(text.trim()))
                                : text.equalsIgnoreCase("true"));
            case "isEmpty/0", "isNullOrEmpty/0" -> new Value.Flag(text.isEmpty());
            case "isBlank/0", "isNullOrBlank/0" -> new Value.Flag(text.isBlank());
            case "isNotEmpty/0" -> new Value.Flag(!text.isEmpty());
            case "isNotBlank/0" -> new Value.Flag(!text.isBlank());
            case "contains/1", "includes/1" -> new Value.Flag(text.contains(first));
            case "startsWith/1" -> new Value.Flag(text.startsWith(first));
            case "endsWith/1" -> new Value.Flag(text.endsWith(first));
            case "concat/1" -> Operators.join(target, call.argument(0), call.location());
            case "replace/2", "replaceAll/2" -> {
                boolean script = language == Language.JAVASCRIPT;
                boolean all = call.name().equals("replaceAll");
                if (first.isEmpty()
                        || (long) text.length() * second.length() > LONGEST_CHANGED
                        || ((script || all) && second.contains("$"))
                        || (all && !script && (!isPlain(first) || second.contains("\\")))) {
                    yield call.unknown();
                }
                yield changed.apply(
                        script && !all
                                ? text.replaceFirst(Pattern.quote(first), Matcher.quoteReplacement(second))
                                : text.replace(first, second));
            }
            case "split/1" -> {
                boolean byPattern = language == Language.GROOVY || language == Language.JAVA;
                if (first.isEmpty() || (byPattern && !isPlain(first) && !first.equals("\\."))) {
                    yield call.unknown();
                }
                yield Lists.of(Stream.of(byPattern ? text.split(first, 0) : text.split(Pattern.quote(first), -1))
                        .map(changed)
                        .toList());
            }
            default -> call.unknown();
        };
    }

    /** Whether a regular expression matches only itself. */
    private static boolean isPlain(String pattern) {
        return pattern.matches("[\\w ,:;/=@-]+");
    }
}

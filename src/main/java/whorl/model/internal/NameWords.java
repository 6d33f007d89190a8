package whorl.model.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.Texts;

/** The words of a name in code, so that "ios" is found in iOSClientId and not in studios. */
public final class NameWords {
    private static final Pattern BOUNDARY = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final Pattern GLUED = Pattern.compile("^(ios|web|server|android)(?=client)");

    private NameWords() {}

    /** In lower case. */
    public static List<String> of(String name) {
        return BOUNDARY.splitAsStream(name.replace("iOS", "Ios"))
                .map(Texts::lower)
                .flatMap(word ->
                        Stream.of(GLUED.matcher(word).replaceFirst("$1 ").split(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}

package whorl.ui.kit;

import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Words;

/** The window's texts. */
public final class Messages {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle("whorl.ui.messages");
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private Messages() {}

    /** The text with {0}, {1} and so on filled in. Values are never read as patterns. */
    public static String text(String key, Object... values) {
        String text = TEXTS.getString(key);
        return values.length == 0
                ? text
                : PLACE.matcher(text)
                        .replaceAll(place ->
                                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(place.group(1))])));
    }

    /** The text of an enum's constant, under "group.word". */
    public static String word(String group, Enum<?> value) {
        return text(group + "." + Words.of(value));
    }

    /** A message from the core, which is written to follow "whorl: ", as a sentence. */
    public static String sentence(String message) {
        return sentenceCase(message) + (message.endsWith(".") ? "" : ".");
    }

    /** With a capital first letter, unless it starts with a file's name or a word such as iOS. */
    public static String sentenceCase(String words) {
        int space = words.indexOf(' ');
        boolean plain = space > 0 && words.substring(0, space).chars().allMatch(Character::isLowerCase);
        return plain ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
    }
}

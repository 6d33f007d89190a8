package whorl.source.internal.env;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Cuts off what has run into a variable's value, since that may be its neighbour's secret. */
public final class SoughtValue {
    private static final Pattern CLIENT_IDS =
            Pattern.compile("(?:[\\s,]*+[\\w-]++\\.apps\\.googleusercontent\\.com)++[\\s,#;'\"]*+");
    private static final Pattern SECRET = Pattern.compile("(?i)(?:secret|password|token|key)\\w{0,40}+=");

    private SoughtValue() {}

    /** The ellipsis keeps such a value malformed, as it is in the app. */
    public static Value of(Value value) {
        return Values.map(value, option -> option instanceof Value.Text text ? cut(text) : option);
    }

    private static Value cut(Value.Text value) {
        String text = value.text();
        Matcher ids = CLIENT_IDS.matcher(text);
        Matcher secret = SECRET.matcher(text);
        int end = text.length();
        if (ids.lookingAt()) {
            end = ids.end();
        } else if (secret.find()) {
            end = secret.end();
        }
        return end == text.length() ? value : new Value.Text(text.substring(0, end) + "…", value.location());
    }
}

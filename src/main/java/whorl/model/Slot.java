package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The room for the sign-in button, in pixels. */
public record Slot(int width, int height) {
    /** The classic button's sizes. */
    private static final Map<String, String> PRESETS = Map.of("icon", "46x48", "standard", "226x48", "wide", "308x48");

    private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,3})(?:\\s*[x×]\\s*([1-9][0-9]{0,3}))?");

    public static Slot parse(String text) {
        Matcher size = SIZE.matcher(PRESETS.getOrDefault(Texts.lower(text), Texts.lower(text)));
        if (!size.matches()) {
            throw new InputException(
                    Texts.quote(text) + " is not a slot; write icon, standard, wide, or a size such as 280x48");
        }
        return new Slot(Integer.parseInt(size.group(1)), Integer.parseInt(requireNonNullElse(size.group(2), "48")));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}

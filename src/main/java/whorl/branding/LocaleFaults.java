package whorl.branding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Texts;

/**
 * What drawing one locale showed.
 *
 * @param missingFonts the packages that would supply the glyphs which no installed font has
 */
public record LocaleFaults(PreviewLocale locale, List<Overflow> overflows, Set<String> missingFonts) {
    /** Text that needs more room than it has. */
    public record Overflow(String element, String text, int pixels, String room) {}

    public boolean any() {
        return !overflows.isEmpty() || !missingFonts.isEmpty();
    }

    public List<Finding> findings(String project) {
        return overflows.stream()
                .map(over -> new Finding(
                        Rule.TEXT_OVERFLOW,
                        project + " " + locale.tag() + " " + over.element(),
                        "In " + locale.title() + " (" + locale.tag() + "), " + over.element() + " "
                                + Texts.quote(over.text()) + " is " + over.pixels() + " px over " + over.room() + ".",
                        "The text is cut short.",
                        over.element().startsWith("button")
                                ? "Give the button more room, let it size itself, or use a shorter label or the icon."
                                : "Look at Google's own screen in this language; its wording may be shorter."))
                .toList();
    }

    public Optional<String> fontNote() {
        return missingFonts.isEmpty()
                ? Optional.empty()
                : Optional.of("No installed font draws all of " + locale.tag()
                        + ", so it shows boxes and its widths are wrong. On Debian and Ubuntu, install "
                        + Texts.list(missingFonts) + ".");
    }

    /** With Noto's CJK fonts alone, JavaFX still draws boxes. */
    public static String fontPackage(int codePoint) {
        return switch (Character.UnicodeScript.of(codePoint)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL, BOPOMOFO -> "fonts-wqy-microhei";
            case COMMON -> {
                if (codePoint >= 0x3000 && codePoint <= 0xFFEF) {
                    yield "fonts-wqy-microhei";
                }
                yield codePoint >= 0x2190 ? "fonts-symbola" : "fonts-noto-core";
            }
            default -> "fonts-noto-core";
        };
    }
}

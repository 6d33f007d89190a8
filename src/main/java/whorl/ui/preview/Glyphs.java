package whorl.ui.preview;

import com.sun.javafx.font.CharToGlyphMapper;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.scene.text.FontHelper;
import java.util.stream.IntStream;
import javafx.scene.text.Font;

/** Finds the characters that would be drawn as boxes. JavaFX has no public way to ask, so this asks its font mapper. */
final class Glyphs {
    /** The top byte of a glyph code says which fallback font it is from. */
    private static final int GLYPH = 0xFFFFFF;

    private Glyphs() {}

    static IntStream missing(String text, Font font) {
        CharToGlyphMapper mapper = ((PGFont) FontHelper.getNativeFont(font)).getFontResource().getGlyphMapper();
        return text.codePoints().distinct().filter(c -> c > ' ' && Character.getType(c) != Character.FORMAT && (c < 0xFE00 || c > 0xFE0F))
                .filter(c -> (mapper.charToGlyph(c) & GLYPH) == 0);
    }
}

package whorl.branding;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.model.Bytes;

/** Draws the previews of one locale. It needs JavaFX, so it is implemented beside the window. */
public interface Painter {
    /** The screens as PNG files, and what was wrong in them. */
    record Painted(Map<PreviewScreen, Bytes> images, LocaleFaults faults) {}

    /** Blocks, so it is not for the window's thread. The mark is Google's own G, where the team has loaded it. */
    Painted paint(Brand brand, @Nullable Bytes mark, PreviewLocale locale, PreviewStyle style);
}

package whorl.ui.kit;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import javafx.scene.image.Image;
import whorl.model.Bytes;
import whorl.model.ImageHeader;

/** Decodes people's images for display. */
public final class Pictures {
    private Pictures() {}

    /** The image scaled while it is decoded; nothing if it is corrupt, enormous or in a format that JavaFX lacks. */
    public static Optional<Image> thumbnail(Bytes content, int size) {
        if (ImageHeader.read(content.toArray()).filter(ImageHeader::withinLimit).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Image(new ByteArrayInputStream(content.toArray()), size, size, true, true))
                .filter(image -> !image.isError());
    }
}

package whorl.ui.preview;

import java.util.Objects;
import java.util.Optional;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import whorl.branding.Brand;
import whorl.model.Bytes;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Pictures;
import whorl.ui.kit.Ui;

/** A brand with its images decoded once, for drawing it many times. */
public record Artwork(Brand brand, Optional<Image> logo, Optional<Image> mark) {
    private static final int SIZE = 120;

    public static Artwork of(Brand brand, @Nullable Bytes mark) {
        return new Artwork(brand, decode(brand.logo()), decode(mark));
    }

    /** The same images with edited texts. */
    public Artwork with(Brand edited) {
        return Objects.equals(edited.logo(), brand.logo())
                ? new Artwork(edited, logo, mark)
                : new Artwork(edited, decode(edited.logo()), mark);
    }

    private static Optional<Image> decode(@Nullable Bytes image) {
        return Optional.ofNullable(image).flatMap(bytes -> Pictures.thumbnail(bytes, SIZE));
    }

    /** Google allows no home-made G, so without the official one a dashed ring keeps its place. */
    Node markNode(double size) {
        return picture(mark, size, "g-mark");
    }

    Artwork withLogoIf(boolean shown) {
        return shown ? this : new Artwork(brand, Optional.empty(), mark);
    }

    Node logoNode(double size) {
        return picture(logo, size, "g-logo");
    }

    private static Node picture(Optional<Image> image, double size, String styleClass) {
        StackPane frame = Ui.styled(new StackPane(), styleClass);
        image.ifPresentOrElse(
                found -> frame.getChildren().add(AppIcon.view(found, size)),
                () -> frame.getStyleClass().add("g-placeholder"));
        frame.setMinSize(size, size);
        frame.setMaxSize(size, size);
        frame.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return frame;
    }
}

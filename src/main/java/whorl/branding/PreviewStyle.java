package whorl.branding;

/** How the previews are drawn. */
public record PreviewStyle(Width width, Theme theme) {
    /** The device's width in pixels. */
    public enum Width {
        PHONE(360),
        DESKTOP(840);

        private final int pixels;

        Width(int pixels) {
            this.pixels = pixels;
        }

        public int pixels() {
            return pixels;
        }
    }

    /** The device's colours. */
    public enum Theme {
        LIGHT,
        DARK
    }
}

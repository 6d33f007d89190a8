package whorl.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import whorl.io.Config;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.InputException;
import whorl.model.Words;

/** The window's size and look, kept from one start to the next. Losing them is no fault worth a message. */
record WindowSettings(double width, double height, boolean maximized, Look look, boolean wasDark) {
    private static final WindowSettings FIRST = new WindowSettings(1240, 800, false, Look.SYSTEM, false);

    private static Path file(Home home) {
        return home.folder().resolve("window.properties");
    }

    static WindowSettings load(Home home) {
        try {
            Config saved = new Config(file(home));
            return new WindowSettings(
                    saved.value("width", Double::parseDouble).orElse(FIRST.width),
                    saved.value("height", Double::parseDouble).orElse(FIRST.height),
                    saved.value("maximized", Boolean::parseBoolean).orElse(false),
                    saved.value("look", word -> Words.parse(Look.class, word)).orElse(Look.SYSTEM),
                    saved.value("wasDark", Boolean::parseBoolean).orElse(false));
        } catch (InputException | NumberFormatException e) {
            return FIRST;
        }
    }

    void save(Home home) {
        try {
            FileAccess.write(
                    file(home),
                    ("width=" + width + "\nheight=" + height + "\nmaximized=" + maximized + "\nlook=" + Words.of(look)
                                    + "\nwasDark=" + wasDark + "\n")
                            .getBytes(UTF_8));
        } catch (InputException e) {
            // a read-only home folder: the next start is like the first
        }
    }
}

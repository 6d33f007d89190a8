package whorl.ui.state.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.function.Function;
import whorl.io.FileAccess;
import whorl.ui.kit.Desktop;
import whorl.ui.kit.StatusBar;
import whorl.ui.kit.Tasks;

/** Asks where to put a file, then makes and writes it in the background. */
public record FileSaver(Desktop desktop, Tasks tasks, StatusBar status) {
    /** The content is given the chosen file, since it may build on what that holds. */
    public void save(String title, String name, Function<Path, String> content) {
        desktop.chooseTarget(title, name)
                .ifPresent(file -> tasks.run(
                        () -> {
                            FileAccess.write(file, content.apply(file).getBytes(UTF_8));
                            return file;
                        },
                        written -> status.say(text("saved", written))));
    }
}

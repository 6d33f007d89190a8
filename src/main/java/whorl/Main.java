package whorl;

import java.time.Clock;
import whorl.cli.Cli;
import whorl.cli.Context;
import whorl.cli.Terminal;
import whorl.ui.Launcher;
import whorl.ui.preview.FxPainter;

/** Starts Whorl. It is not a JavaFX Application, so that a command never loads the toolkit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.system();
        Context context = new Context(
                terminal,
                System.getenv(),
                Clock.systemUTC(),
                (home, sample, files) -> Launcher.open(home, sample, files),
                () -> new FxPainter());
        System.exit(new Cli(context).run(arguments));
    }
}

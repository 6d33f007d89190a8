package whorl.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import whorl.branding.Painter;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Streams;
import whorl.io.Home;

/** What a call of the command line is given from outside. */
public final class Context implements AutoCloseable {
    /** Opens the window and returns when it is closed. */
    public interface Window {
        /** Returns why there is no window, or nothing if there was one. */
        Optional<String> open(Home home, boolean sample, List<Path> files);
    }

    final CommandContext commands;
    final Window window;

    public Context(
            Terminal terminal, Map<String, String> environment, Clock clock, Window window, Supplier<Painter> painter) {
        Streams streams = new Streams(terminal.in(), terminal.out(), terminal.err(), terminal.console());
        this.commands = new CommandContext(streams, environment, clock, painter);
        this.window = window;
    }

    @Override
    public void close() {
        commands.close();
    }
}

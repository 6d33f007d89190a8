package whorl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import whorl.io.OperatingSystem;

/**
 * Where a command reads and writes. Results go to {@code out}, everything else to {@code err}.
 *
 * @param console present only when a person is at both ends
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, java.io.@Nullable Console console) {
    public static Terminal system() {
        java.io.Console console = interactiveConsole();
        if (console != null && OperatingSystem.current() == OperatingSystem.WINDOWS) {
            // A Windows console shows its own code page, whatever it is sent.
            return new Terminal(
                    System.in,
                    new PrintWriter(new ConsoleWriter(new FileOutputStream(FileDescriptor.out), console.charset())),
                    new PrintWriter(new ConsoleWriter(new FileOutputStream(FileDescriptor.err), console.charset())),
                    console);
        }
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), console);
    }

    /** Always UTF-8: a pipeline's locale is often plain ASCII, and JSON must not depend on it. */
    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    /** Some JDKs from 22 on give a console for a pipe too, and tell the two apart by a method that 17 lacks. */
    private static java.io.@Nullable Console interactiveConsole() {
        java.io.Console console = System.console();
        try {
            return Objects.isNull(console)
                            || Boolean.TRUE.equals(java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console))
                    ? console
                    : null;
        } catch (ReflectiveOperationException e) {
            return console;
        }
    }
}

package whorl.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.Arrays;
import whorl.model.internal.Secrets;

/** Where faults that are Whorl's own go, so that people get one line and we get the trace. */
public final class ErrorLog {
    private static final long LARGEST = 1 << 20;

    private final Path file;
    private final Clock clock;

    public ErrorLog(Home home, Clock clock) {
        this.file = home.folder().resolve("whorl.log");
        this.clock = clock;
    }

    /** Logs the fault and returns what to tell the person. */
    public String record(Throwable fault) {
        return record(fault, "the window");
    }

    /** The same, with what Whorl was doing in words that hold nothing of the person's. */
    public String record(Throwable fault, String activity) {
        String what = fault instanceof OutOfMemoryError
                ? "Whorl ran out of memory"
                : "Whorl met an unexpected error (" + fault.getClass().getSimpleName() + ")";
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            if (Files.exists(file) && Files.size(file) > LARGEST) {
                Files.move(file, file.resolveSibling("whorl.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    file,
                    clock.instant() + " Whorl " + Version.CURRENT + ", Java " + Runtime.version() + ", "
                            + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", in " + activity
                            + "\n" + Secrets.mask(trace(fault)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return what + ". The details are in " + file;
        } catch (IOException e) {
            return what + ", and " + file + " could not be written";
        }
    }

    /** The JVM's own messages name only code and sizes. Any other may quote a token or a password. */
    private static String safeMessage(Throwable fault) {
        boolean fromJvm = fault instanceof ArrayIndexOutOfBoundsException
                || fault instanceof StringIndexOutOfBoundsException
                || fault instanceof ClassCastException
                || fault instanceof ArithmeticException
                || fault instanceof NoClassDefFoundError
                || fault instanceof UnsatisfiedLinkError
                || fault instanceof VirtualMachineError
                || (fault instanceof NullPointerException
                        && String.valueOf(fault.getMessage()).matches("Cannot .* because .* is null"));
        return fromJvm && fault.getMessage() != null ? ": " + fault.getMessage() : "";
    }

    private static String trace(Throwable fault) {
        StringBuilder trace = new StringBuilder();
        Throwable cause = fault;
        for (int depth = 0; cause != null && depth < 10; depth++, cause = cause.getCause()) {
            trace.append(cause.getClass().getName()).append(safeMessage(cause)).append('\n');
            Arrays.stream(cause.getStackTrace())
                    .limit(60)
                    .forEach(frame -> trace.append("    ").append(frame).append('\n'));
        }
        return trace.toString();
    }
}

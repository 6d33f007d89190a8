package whorl.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;
import whorl.testing.Shell;

/**
 * The one JVM in which all cases call the command line. It is not the tests' own, because a case names its files by
 * relative paths and Java cannot change its working directory.
 */
final class Worker implements AutoCloseable {
    private record Call(List<String> arguments, Map<String, String> environment) {}

    private static final Gson GSON = new Gson();
    private static final int LONGEST_CALL_SECONDS = 300;

    private final Process process;
    private final Path log;

    /** @param log takes what the JVM itself prints */
    Worker(Path folder, Path log) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // With the coverage agent, so that the cases count in its report.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:") && option.contains("jacoco"))
                .forEach(command::add);
        command.addAll(List.of("-Xlog:disable", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", Worker.class.getName()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        if (OS.LINUX.isCurrentOs()) {
            // As the launcher does: in the C locale, Java cannot open a file whose name has an accent.
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        this.process = builder.start();
        this.log = log;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Shell.Result run(List<String> arguments, Map<String, String> environment) throws IOException {
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                process::destroyForcibly, CompletableFuture.delayedExecutor(LONGEST_CALL_SECONDS, TimeUnit.SECONDS));
        process.outputWriter(UTF_8)
                .append(GSON.toJson(new Call(arguments, environment)))
                .append('\n')
                .flush();
        String answer = process.inputReader(UTF_8).readLine();
        watchdog.cancel(false);
        if (answer == null) {
            process.destroyForcibly().onExit().join();
            throw new AssertionError("the JVM ended, or gave no answer in " + LONGEST_CALL_SECONDS + " seconds: "
                    + new String(Files.readAllBytes(log), UTF_8));
        }
        return GSON.fromJson(answer, Shell.Result.class);
    }

    /** Waits for the JVM to end by itself, which is when it writes its coverage. */
    @Override
    public void close() {
        try {
            process.getOutputStream().close();
        } catch (IOException alreadyEnded) {
            return;
        }
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
    }

    /** Answers each line of standard input with a line of standard output. */
    public static void main(String[] unused) throws IOException {
        PrintStream answers = new PrintStream(System.out, true, UTF_8);
        System.setOut(System.err);
        BufferedReader calls = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        int exit = 0;
        try {
            for (String line = calls.readLine(); line != null; line = calls.readLine()) {
                Call call = GSON.fromJson(line, Call.class);
                Shell shell = new Shell(Path.of("").toAbsolutePath());
                call.environment().forEach(shell::env);
                answers.println(GSON.toJson(shell.run(call.arguments().toArray())));
            }
        } catch (RuntimeException | Error e) {
            System.err.println(Throwables.getStackTraceAsString(e));
            exit = 1;
        }
        // JavaFX's thread would keep the JVM alive after a preview.
        System.exit(exit);
    }
}

package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.cli.Cli;
import whorl.cli.Context;
import whorl.cli.Terminal;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.ui.preview.FxPainter;

/** Runs the command line in this process, with its own home folder and no window. */
public final class Shell {
    /** What a call printed and returned. */
    public record Result(int exit, String out, String err) {
        public JsonNode json() {
            return Json.parse(out);
        }

        public List<String> rules() {
            return json().get("findings").items().stream()
                    .map(finding -> finding.get("rule").text())
                    .toList();
        }
    }

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String input = "";
    private Clock clock = Clock.systemUTC();

    public Shell(Path folder) {
        this.folder = folder;
        environment.put("WHORL_HOME", home().toString());
    }

    public Path home() {
        return folder.resolve("home");
    }

    public Shell env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Shell input(String text) {
        input = text;
        return this;
    }

    public Shell clock(Clock fixed) {
        clock = fixed;
        return this;
    }

    public Path file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public Path file(String name, byte[] content) {
        FileAccess.write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    public Result run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err), null);
        int exit = new Cli(new Context(
                        terminal,
                        environment,
                        clock,
                        (home, sample, files) -> Optional.of("there is no display"),
                        FxPainter::new))
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(exit, out.toString(), err.toString());
    }

    /** Runs a call that has to succeed. */
    public Result ok(Object... arguments) {
        Result result = run(arguments);
        assertThat(result.exit()).as(result.toString()).isZero();
        return result;
    }

    /** Runs a call that has to be refused in one line, and returns that line. */
    public String refused(Object... arguments) {
        Result result = run(arguments);
        assertThat(result.exit()).as(result.toString()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).doesNotContain("Exception", "unexpected error");
        return result.err();
    }
}

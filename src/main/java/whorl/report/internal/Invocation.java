package whorl.report.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Texts;

/**
 * How a run was called, so that the commands in its report work when pasted.
 *
 * @param inputs the files and folders that it was given
 * @param options those that decide what is checked, and against which facts
 * @param stored whether it used a registry that other commands can change
 * @param lacksSettings whether a whorl.toml was looked for and none was found
 */
public record Invocation(List<String> inputs, List<Argument> options, boolean stored, boolean lacksSettings) {
    /** Leaves each command as its rule wrote it. */
    public static final Invocation PLAIN = new Invocation(List.of(), List.of(), true, false);

    /** An option as it was given. A switch has no value. */
    public record Argument(String name, @Nullable String value) {
        String written() {
            return value == null ? name : name + " " + Texts.shellWord(value);
        }
    }

    /** Another command with this run's inputs and options. */
    public String command(String name) {
        return command(name, "");
    }

    /** The same with more options, each after a space. A channel among them replaces the run's. */
    public String command(String name, String more) {
        return Stream.of(
                                Stream.of("whorl", name),
                                inputs.stream().map(Texts::shellWord),
                                options.stream()
                                        .filter(option ->
                                                !(option.name().equals("--channel") && more.contains(" --channel ")))
                                        .map(Argument::written))
                        .flatMap(words -> words)
                        .collect(Collectors.joining(" "))
                + more;
    }
}

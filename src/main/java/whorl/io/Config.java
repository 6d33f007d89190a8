package whorl.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import whorl.model.InputException;
import whorl.model.Texts;

/** The settings in {@code config.properties}. A missing file means that all have their defaults. */
public final class Config {
    private static final int LARGEST = 1 << 20;

    private final Path file;
    private final Properties values = new Properties();

    public Config(Path file) {
        this.file = file;
        if (Files.exists(file)) {
            try {
                values.load(new StringReader(read(file)));
            } catch (IOException | IllegalArgumentException e) {
                throw new InputException(file + ": a backslash starts a broken escape; write \\\\ or /", e);
            }
        }
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key)).map(Texts::trim).filter(value -> !value.isEmpty());
    }

    public Map<String, String> all() {
        return values.stringPropertyNames().stream()
                .collect(Collectors.toMap(key -> key, key -> Texts.trim(values.getProperty(key))));
    }

    /** A setting read by a parser, whose faults then name the file and the key. */
    public <T> Optional<T> value(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (InputException e) {
            throw e.at(file + ": " + key);
        }
    }

    /** A file or folder. A relative one lies beside {@code config.properties}. */
    public Optional<Path> path(String key) {
        return value(key, text -> {
            try {
                return file.resolveSibling(text);
            } catch (InvalidPathException e) {
                throw new InputException(Texts.quote(text) + " is not a path", e);
            }
        });
    }

    /** Sets keys to values that need no escapes, keeps every other line, and leaves the file to its owner alone. */
    public static void update(Path file, Map<String, String> settings) {
        String text = Files.exists(file) ? read(file) : "";
        String end = text.contains("\r\n") ? "\r\n" : "\n";
        for (Map.Entry<String, String> setting : new TreeMap<>(settings).entrySet()) {
            String line = setting.getKey() + "=" + setting.getValue();
            // A value goes on past a line that ends in a backslash.
            Matcher old = Pattern.compile(
                            "(?m)^[ \\t]*" + Pattern.quote(setting.getKey()) + "(?=[=:\\s]|$)(?:.*\\\\\\R)*.*")
                    .matcher(text);
            text = old.find()
                    ? old.replaceAll(Matcher.quoteReplacement(line))
                    : text + (text.isEmpty() || text.endsWith("\n") ? "" : end) + line + end;
        }
        PrivateFile.write(file, text.getBytes(UTF_8));
    }

    private static String read(Path file) {
        return TextDecoder.decode(FileAccess.read(file, LARGEST))
                .orElseThrow(() -> new InputException(file + ": not a text file"))
                .text();
    }
}

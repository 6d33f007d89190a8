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

    private static final Pattern COMMENT = Pattern.compile("\\h#\\h");
    private final Path file;
    private final Properties values = new Properties();
    private String written = "";

    public Config(Path file) {
        this.file = file;
        if (Files.exists(file)) {
            try {
                TextDecoder.Decoded decoded = read(file);
                written = decoded.text();
                values.load(new StringReader(written));
                // A backslash escape may stand for any letter, so only letters that the file itself holds are doubtful.
                if (decoded.guessed()
                        && decoded.text()
                                .lines()
                                .anyMatch(line -> !line.strip().startsWith("#")
                                        && line.chars().anyMatch(c -> c > 0x7f))) {
                    throw new InputException(file + ": it is not saved as Unicode, so its letters outside ASCII"
                            + " are unclear; save it as UTF-8");
                }
            } catch (IOException | IllegalArgumentException e) {
                throw new InputException(file + ": a backslash starts a broken escape; write \\\\ or /", e);
            }
        }
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key))
                .or(() -> values.stringPropertyNames().stream()
                        .filter(key::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .map(values::getProperty))
                .map(Config::bare)
                .filter(value -> !value.isEmpty());
    }

    /** Without the quotes or the closing comment that other kinds of settings file allow. */
    private static String bare(String written) {
        String value = Texts.trim(COMMENT.split(written, 2)[0]);
        return value.matches("\"[^\"]*+\"") ? value.substring(1, value.length() - 1) : value;
    }

    public Map<String, String> all() {
        return values.stringPropertyNames().stream()
                .collect(Collectors.toMap(key -> key, key -> bare(values.getProperty(key))));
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
        Matcher line =
                Pattern.compile("(?im)^\\h*+" + Pattern.quote(key) + "\\b.*").matcher(written);
        boolean losesBackslash = line.find()
                && line.group()
                        .replaceAll("\\\\([\\\\:= #!]|u\\p{XDigit}{4}|$)", "")
                        .contains("\\");
        return value(key, text -> {
            if (losesBackslash) {
                throw new InputException(
                        "a single backslash is an escape in this file; write the path with / or with \\\\");
            }
            try {
                return file.resolveSibling(text);
            } catch (InvalidPathException e) {
                throw new InputException(Texts.quote(text) + " is not a path", e);
            }
        });
    }

    /** Sets keys to values that need no escapes, keeps every other line, and leaves the file to its owner alone. */
    public static void update(Path file, Map<String, String> settings) {
        String text = Files.exists(file) ? read(file).text() : "";
        String end = text.contains("\r\n") ? "\r\n" : "\n";
        for (Map.Entry<String, String> setting : new TreeMap<>(settings).entrySet()) {
            String line = setting.getKey() + "=" + setting.getValue();
            // A value goes on past a line that ends in a backslash.
            Matcher old = Pattern.compile(
                            "(?m)^[ \\t]*" + Pattern.quote(setting.getKey()) + "(?=[=:\\s]|$)(?:.*\\\\\\R)*.*")
                    .matcher(text);
            String separator = text.isEmpty() || text.endsWith("\n") ? "" : end;
            text = old.find() ? old.replaceAll(Matcher.quoteReplacement(line)) : text + separator + line + end;
        }
        FileAccess.writePrivate(file, text.getBytes(UTF_8));
    }

    private static TextDecoder.Decoded read(Path file) {
        return TextDecoder.decode(FileAccess.read(file, LARGEST))
                .orElseThrow(() -> new InputException(file + ": not a text file"));
    }
}

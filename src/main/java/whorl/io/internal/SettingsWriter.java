package whorl.io.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** Creates whorl.toml, or changes one value in it. Nothing is written that does not read back, or through a link. */
public final class SettingsWriter {
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "([^=#]*=[ \\t]*)(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*'|true|false)(\\s*(?:#.*)?)", Pattern.DOTALL);

    private SettingsWriter() {}

    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append("\\U%08X".formatted(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    public static String header(String variant) {
        return "[variants." + (variant.matches("[A-Za-z0-9_-]+") ? variant : quote(variant)) + "]";
    }

    /** Refuses a text that the file could not hold. */
    public static void validate(Path file, String text) {
        new SettingsReader(file).read(text);
    }

    public static void requireNoLink(Path file) {
        if (Files.isSymbolicLink(file)) {
            throw new InputException(file + ": is a link, and Whorl does not write through one");
        }
    }

    /** Fails if anything has that name. */
    public static void create(Path file, String text) {
        requireNoLink(file);
        validate(file, text);
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file + ": is there already, and was left as it is", e);
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }

    /**
     * Sets a value in the first of the tables where it takes effect, which a later pattern may prevent.
     *
     * @param value as TOML
     */
    public static void set(Path file, List<String> tables, String key, String value, Predicate<ProjectSettings> holds) {
        requireNoLink(file);
        SettingsReader reader = new SettingsReader(file);
        reader.read();
        byte[] bytes = FileAccess.read(file, SettingsReader.LARGEST);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (!Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8)) || text.indexOf(0) >= 0) {
            throw new InputException(file + ": is not in UTF-8; set " + key + " there by hand");
        }
        String mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
        for (String table : tables) {
            String edited = edited(text.substring(mark.length()), table, key, value);
            if (readsAs(reader, edited, holds)) {
                FileAccess.write(file, (mark + edited).getBytes(StandardCharsets.UTF_8));
                return;
            }
        }
        throw new InputException(file + ": a later or inline table decides " + key + "; set it there by hand");
    }

    private static boolean readsAs(SettingsReader reader, String text, Predicate<ProjectSettings> holds) {
        try {
            return holds.test(reader.read(text));
        } catch (InputException e) {
            return false; // the table is written in a form that a line cannot be added to
        }
    }

    private static String edited(String text, String table, String key, String value) {
        String end = text.contains("\r\n") ? "\r\n" : "\n";
        TomlTable root = TomlFile.parse(text);
        TomlPosition old = root.inputPositionOf(List.of("variants", table, key));
        if (old != null) {
            List<String> lines = linesOf(text);
            Matcher line = ASSIGNMENT.matcher(lines.get(old.line() - 1));
            if (line.matches()) {
                lines.set(old.line() - 1, line.group(1) + value + line.group(2));
            }
            return String.join("", lines);
        }
        List<String> lines = linesOf(text.isEmpty() || text.endsWith("\n") ? text : text + end);
        TomlPosition header = root.inputPositionOf(List.of("variants", table));
        String assignment = key + " = " + value + end;
        if (header == null) {
            lines.add(end + header(table) + end + assignment);
        } else {
            lines.add(header.line(), assignment);
        }
        return String.join("", lines);
    }

    /** Each with its line end. */
    private static List<String> linesOf(String text) {
        return new ArrayList<>(List.of(text.split("(?<=\n)", -1)));
    }
}

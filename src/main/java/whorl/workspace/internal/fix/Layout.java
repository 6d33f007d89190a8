package whorl.workspace.internal.fix;

import java.nio.file.Path;

/** Adds to the lists and objects of JSON and JavaScript, laid out as their neighbours are. */
final class Layout {
    private Layout() {}
    /** The white space that starts the line of an offset. */
    static String indentAt(String text, int offset) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }
    /** As the first item after the bracket that ends at {@code inside}, which needs no search for the closing one. */
    static Edit prepend(Path file, String text, int inside, String item) {
        int next = inside;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        if (text.startsWith("]", next) || text.startsWith("}", next)) {
            return Edit.insert(file, inside, item);
        }
        if (!text.substring(inside, next).contains("\n")) {
            return Edit.insert(file, next, item + ", ");
        }
        String line = "\n" + indentAt(text, next);
        return Edit.insert(file, next, item.replace("\n", line) + "," + line);
    }
    /** As the last item of a JSON array, whose bracket ends at {@code inside}. */
    static Edit append(Path file, String text, int inside, String item) {
        int last = inside
                + text.substring(inside, closing(text, inside)).stripTrailing().length();
        if (last == inside) {
            return Edit.insert(file, inside, item);
        }
        int first = last - text.substring(inside, last).stripLeading().length();
        boolean ownLines = text.substring(inside, first).contains("\n");
        String line = "\n" + indentAt(text, first);
        return Edit.insert(file, last, (ownLines ? "," + line : ", ") + item.replace("\n", line));
    }
    /** The offset of the JSON bracket that closes the one before {@code inside}. */
    static int closing(String text, int inside) {
        int depth = 0;
        boolean quoted = false;
        int at = inside;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '[' || c == '{')) {
                depth++;
            } else if (!quoted && (c == ']' || c == '}') && --depth < 0) {
                return at;
            }
            at += c == '\\' ? 2 : 1;
        }
        return text.length();
    }
    /** The pattern of a key and its colon, with or without quotes. */
    static String key(String name) {
        return "(?<![\\w.])[\"']?" + name + "[\"']?\\s*+:\\s*+";
    }
    /** A member in the file's own language. */
    static String member(Path file, String name, String value) {
        return (isJson(file) ? '"' + name + '"' : name) + ": " + value;
    }

    static String quoted(Path file, String text, String value) {
        boolean single = !isJson(file)
                && text.chars().filter(c -> c == '\'').count()
                        > text.chars().filter(c -> c == '"').count();
        return single ? "'" + value + "'" : '"' + value + '"';
    }

    private static boolean isJson(Path file) {
        return file.toString().endsWith(".json");
    }
}

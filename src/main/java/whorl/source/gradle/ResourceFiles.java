package whorl.source.gradle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.source.files.ProjectTree;
import whorl.source.files.XmlElement;
import whorl.source.script.Table;
import whorl.source.script.Value;

/** Reads Android's resource files as its resource compiler does. */
final class ResourceFiles {
    private static final Pattern PIECE = Pattern.compile("\\\\u([0-9a-fA-F]{4})|\\\\(.)|\"|\\s++", Pattern.DOTALL);

    private ResourceFiles() {}

    /** The default language's strings of a res folder. */
    static Table strings(ProjectTree tree, Path res) {
        Table strings = new Table();
        Path values = res.resolve("values");
        if (Files.exists(values) && !tree.isInside(values)) {
            strings.open(new Value.Unknown(tree.shown(values) + ", which lies outside the folder", tree.at(values, 1)));
        }
        for (Path file : tree.under(values)) {
            if (ProjectTree.name(file).endsWith(".xml") && values.equals(file.getParent())) {
                stringsOf(parse(tree, file)).forEach(string -> strings.put(string.attribute("name"), value(string)));
            }
        }
        return strings;
    }

    /** What the folders for other languages and devices, such as values-de, give for one string. */
    static Stream<Value.Text> alternatives(ProjectTree tree, Path res, String name) {
        return tree.under(res).stream()
                .filter(file -> ProjectTree.name(file).endsWith(".xml")
                        && ProjectTree.name(ProjectTree.parent(file)).startsWith("values-")
                        && tree.textOrEmpty(file).contains(name))
                .flatMap(file -> stringsOf(parse(tree, file)))
                .filter(string -> string.attribute("name").equals(name))
                .flatMap(string -> value(string) instanceof Value.Text text ? Stream.of(text) : Stream.empty());
    }

    private static Stream<XmlElement> stringsOf(XmlElement resources) {
        return resources.children().stream()
                .filter(each -> each.name().equals("string")
                        || (each.name().equals("item") && each.attribute("type").equals("string")));
    }

    static XmlElement parse(ProjectTree tree, Path file) {
        return tree.once(
                XmlElement.class, file, () -> tree.parse(file, text -> XmlElement.parse(text, tree.shown(file))));
    }

    private static Value value(XmlElement string) {
        return string.children().isEmpty()
                ? decode(new Value.Text(string.content().toString(), string.location()))
                : new Value.Unknown("a string with markup", string.location());
    }

    /** Applies escapes and quotes. Outside quotes, a run of white space is one space. */
    static Value decode(Value.Text written) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        Matcher piece = PIECE.matcher(written.text().strip());
        while (piece.find()) {
            piece.appendReplacement(text, "");
            if (piece.group(1) != null) {
                text.append((char) Integer.parseInt(piece.group(1), 16));
            } else if (piece.group(2) != null) {
                text.append(piece.group(2).replace('n', '\n').replace('t', '\t'));
            } else if (piece.group().equals("\"")) {
                quoted = !quoted;
            } else {
                text.append(quoted ? piece.group() : " ");
            }
        }
        return new Value.Text(piece.appendTail(text).toString(), written.location());
    }

    /** Whether a keep rule names a string, or a manifest or resource refers to it. */
    static boolean keeps(XmlElement element, String name) {
        String reference = "@string/" + name;
        return Stream.of(element.attribute("tools:keep").split(",", -1))
                        .map(String::strip)
                        .anyMatch(rule -> rule.equals(reference)
                                || (rule.endsWith("*") && reference.startsWith(rule.substring(0, rule.length() - 1))))
                || element.attributes().entrySet().stream()
                        .anyMatch(attribute -> !attribute.getKey().startsWith("tools:")
                                && attribute.getValue().equals(reference))
                || element.children().stream().anyMatch(child -> keeps(child, name));
    }
}

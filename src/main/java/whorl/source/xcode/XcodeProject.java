package whorl.source.xcode;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.Location;
import whorl.source.files.ProjectTree;

/** The objects of a project.pbxproj. */
final class XcodeProject {
    private static final int DEEPEST_GROUP = 64;

    private final ProjectTree tree;
    private final Path file;
    private final String text;
    private final JsonNode objects;
    private final JsonNode root;
    private final Map<String, String> parents = new HashMap<>();

    XcodeProject(ProjectTree tree, Path file) {
        this.tree = tree;
        this.file = file;
        text = tree.text(file);
        JsonNode top = tree.parse(file, Plist::parseOldStyle);
        objects = top.get("objects");
        root = object(top.get("rootObject"));
        for (String id : objects.names()) {
            objects.get(id).get("children").texts().forEach(child -> parents.put(child, id));
        }
    }

    Path file() {
        return file;
    }

    /** SRCROOT. */
    Path folder() {
        return ProjectTree.parent(ProjectTree.parent(file));
    }

    JsonNode root() {
        return root;
    }

    JsonNode object(JsonNode id) {
        return objects.get(requireNonNullElse(id.optionalText(), ""));
    }

    List<JsonNode> objects(JsonNode ids) {
        return ids.items().stream().map(this::object).toList();
    }

    /** The IDs of a target's or the project's configurations. */
    List<JsonNode> configurations(JsonNode owner) {
        return object(owner.get("buildConfigurationList"))
                .get("buildConfigurations")
                .items();
    }

    /** The path of a file or group. */
    Optional<Path> path(JsonNode id) {
        return id.isPresent() ? path(id.text(), 0) : Optional.empty();
    }

    private Optional<Path> path(String id, int depth) {
        JsonNode item = objects.get(id);
        String base = requireNonNullElse(item.get("sourceTree").optionalText(), "<group>");
        String parent = parents.get(id);
        if (depth > DEEPEST_GROUP || base.matches("BUILT_PRODUCTS_DIR|SDKROOT")) {
            return Optional.empty();
        }
        Optional<Path> start =
                base.equals("<group>") && parent != null ? path(parent, depth + 1) : Optional.of(folder());
        return start.flatMap(folder ->
                ProjectTree.resolve(folder, requireNonNullElse(item.get("path").optionalText(), "")));
    }

    /** The files of a target's build phases of one kind. */
    Stream<Path> files(JsonNode target, String kind) {
        return phases(target, kind)
                .flatMap(phase -> objects(phase.get("files")).stream())
                .flatMap(entry -> path(entry.get("fileRef")).stream());
    }

    Stream<JsonNode> phases(JsonNode target, String kind) {
        return objects(target.get("buildPhases")).stream()
                .filter(phase -> kind.equals(phase.get("isa").optionalText()));
    }

    /** The files of the folders that Xcode 16 builds into a target whole. */
    Stream<Path> synchronisedFiles(JsonNode target) {
        return target.get("fileSystemSynchronizedGroups").items().stream()
                .flatMap(id -> path(id).stream().flatMap(folder -> {
                    Set<Path> left = objects(object(id).get("exceptions")).stream()
                            .filter(set -> object(set.get("target")).path().equals(target.path()))
                            .flatMap(set -> set.get("membershipExceptions").texts().stream())
                            .flatMap(name -> ProjectTree.resolve(folder, name).stream())
                            .collect(toSet());
                    return tree.under(folder).stream().filter(each -> !left.contains(each));
                }));
    }

    /** The line of a word within an object. */
    Location find(String id, String word) {
        Matcher start = Pattern.compile(Pattern.quote(id) + "\\s*+(/\\*[^*]*+\\*/)?\\s*+=\\s*+\\{")
                .matcher(text);
        return tree.at(file, ProjectTree.lineOf(text, text.indexOf(word, start.find() ? start.start() : 0)));
    }
}

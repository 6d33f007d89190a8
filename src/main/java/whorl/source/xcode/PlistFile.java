package whorl.source.xcode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;

/**
 * A target's Info.plist or entitlements, with build settings filled in. All is unknown of one that is not in the
 * folder.
 */
final class PlistFile {
    private final ProjectTree tree;
    private final @Nullable Path file;
    private final BuildSettings settings;
    private final Location namedAt;
    private final JsonNode root;
    /** Why the target may use another file. */
    private final Value.@Nullable Unknown doubt;

    PlistFile(
            ProjectTree tree,
            @Nullable Path file,
            BuildSettings settings,
            Location namedAt,
            Value.@Nullable Unknown doubt) {
        this.doubt = doubt;
        this.tree = tree;
        this.file = file;
        this.settings = settings;
        this.namedAt = namedAt;
        byte[] content = file != null && tree.has(file) ? tree.bytes(file) : null;
        root = content == null ? Json.parse("{}") : named(() -> Plist.parse(content));
    }

    private <T> T named(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(start().file());
        }
    }

    Location start() {
        return file != null && tree.has(file) ? tree.at(file, 1) : namedAt;
    }

    Optional<Value> missing() {
        return file == null || tree.has(file)
                ? Optional.empty()
                : Optional.of(new Value.Unknown(tree.shown(file) + ", which is not in the folder", namedAt));
    }

    Value value(String key) {
        JsonNode entry = named(() -> root.get(key));
        if (entry.isString()) {
            return expand(entry.text());
        }
        return key.equals("CFBundleIdentifier")
                ? Value.NULL
                : missing()
                        .orElseGet(() -> settings.written("INFOPLIST_KEY_" + key)
                                .<Value>map(text -> new Value.Text(text, namedAt))
                                .filter(text -> key.startsWith("CF"))
                                .orElse(Value.NULL));
    }

    List<Value> values(String key) {
        return missing().map(List::of).orElseGet(() -> named(() -> texts(root.get(key))));
    }

    List<Value> schemes() {
        return missing()
                .map(List::of)
                .orElseGet(() -> named(() -> root.get("CFBundleURLTypes").items().stream()
                        .flatMap(type -> texts(type.get("CFBundleURLSchemes")).stream())
                        .toList()));
    }

    private List<Value> texts(JsonNode list) {
        return (list.isString() ? List.of(list.text()) : list.texts())
                .stream().map(this::expand).toList();
    }

    private Value expand(String text) {
        return BuildSettings.lowered(
                settings.expand(text, file == null ? namedAt : tree.find(file, ">" + text + "<")), doubt);
    }
}

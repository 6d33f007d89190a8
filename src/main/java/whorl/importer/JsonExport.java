package whorl.importer;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.RecordedRelease;
import whorl.model.Registry;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.report.JsonReport;

/** The registry as one JSON file, sorted so that it can live in git, and read back without loss. */
final class JsonExport implements JsonFormat {
    private static final int VERSION = 1;

    static String write(Registry registry, boolean withSources) {
        Map<String, @Nullable Object> root = Json.object("whorl", VERSION);
        for (FactKind kind : ExportFormat.kindsIn(registry)) {
            root.put(
                    kind.plural(),
                    registry.entries(kind).stream()
                            .map(entry -> withSources ? FactJson.write(entry) : FactJson.write(entry.fact()))
                            .toList());
        }
        return Json.pretty(root) + "\n";
    }

    @Override
    public String kind() {
        return "export";
    }

    @Override
    public boolean recognises(JsonNode root) {
        return root.has("whorl");
    }

    @Override
    public void read(JsonNode root, Collected found) {
        String version = root.get("whorl").text();
        if (!version.matches("[1-9][0-9]{0,3}") || Integer.parseInt(version) > VERSION) {
            throw new InputException("this export has format " + Texts.quote(version) + ", and this Whorl reads up to "
                    + VERSION + "; update Whorl");
        }
        Set<String> unread = new LinkedHashSet<>(root.names());
        unread.remove("whorl");
        for (FactKind kind : FactKind.values()) {
            unread.remove(kind.plural());
            for (JsonNode node : root.get(kind.plural()).items()) {
                Fields fields = FactJson.fields(kind, node);
                Source source = node.has("source") ? FactJson.source(node.get("source")) : found.source();
                node.at(() -> {
                    if (kind == FactKind.RELEASE) {
                        JsonReport.restore((RecordedRelease) kind.parse(fields));
                    }
                    return found.fact(kind, fields, source);
                });
            }
        }
        if (!unread.isEmpty()) {
            throw root.get(unread.iterator().next()).fault("is not part of an export");
        }
    }
}

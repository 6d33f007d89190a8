package whorl.source.variant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.io.JsonNode;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.ProjectTree;

/** Names the copies of google-services.json that list more for an app than the one that it is built with. */
record OtherConfigFiles(ProjectTree tree, VariantBuilder variant, String appId) {
    private static final int MOST_NAMED = 20;

    /** What a file lists: its project, its web clients, and the SHA-1s of each package. */
    private record Listing(String project, Set<String> webClients, Map<String, Set<String>> keys) {
        Stream<String> of(String appId) {
            return Stream.concat(keys.getOrDefault(appId, Set.of()).stream(), webClients.stream());
        }
    }

    private record Copies(List<Path> files) {}

    void compareWith(Path used) {
        Listing own = listing(used);
        Set<String> known = own.of(appId).collect(Collectors.toSet());
        for (Path file : copies()) {
            Listing other = listing(file);
            List<String> more = other.of(appId)
                    .filter(value -> !known.contains(value))
                    .limit(MOST_NAMED)
                    .toList();
            if (other.project().equals(own.project()) && own.keys().containsKey(appId) && !more.isEmpty()) {
                variant.note(tree.shown(file) + " lists a SHA-1 or web client that " + tree.shown(used)
                        + " lacks. Only the latter is built in.");
                more.forEach(value -> variant.unknown(
                        Setting.OTHER_CONFIG_FILE,
                        tree.shown(file) + " lists " + value + ", but " + tree.shown(used)
                                + ", which the variant is built with, does not. One of them is out of date.",
                        tree.at(file, 1)));
            }
        }
    }

    private List<Path> copies() {
        return tree.once(
                        Copies.class,
                        tree.root(),
                        () -> new Copies(tree.under(tree.root()).stream()
                                .filter(file -> ProjectTree.name(file).matches("(?i).*google-services.*\\.json"))
                                .toList()))
                .files();
    }

    private Listing listing(Path file) {
        return tree.once(Listing.class, file, () -> {
            try {
                return listing(Json.parse(JsonComments.blank(tree.text(file))));
            } catch (InputException e) {
                return new Listing("", Set.of(), Map.of()); // the project's notes name a file that cannot be read
            }
        });
    }

    private static Listing listing(JsonNode root) {
        Set<String> web = new TreeSet<>();
        Map<String, Set<String>> keys = new HashMap<>();
        for (JsonNode app : root.get("client").items()) {
            Set<String> own = keys.computeIfAbsent(
                    app.get("client_info")
                            .get("android_client_info")
                            .get("package_name")
                            .text(),
                    name -> new TreeSet<>());
            List<JsonNode> clients = new ArrayList<>(app.get("oauth_client").items());
            clients.addAll(app.get("services")
                    .get("appinvite_service")
                    .get("other_platform_oauth_client")
                    .items());
            for (JsonNode client : clients) {
                String hash = client.get("android_info").get("certificate_hash").optionalText();
                if (hash != null) {
                    own.add(Fingerprint.parse(hash).toString());
                } else if ("3".equals(client.get("client_type").optionalText())) {
                    web.add(client.get("client_id").text());
                }
            }
        }
        return new Listing(root.get("project_info").get("project_id").text(), web, keys);
    }
}

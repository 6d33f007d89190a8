package whorl.importer;

import java.util.List;
import whorl.io.JsonNode;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Platform;
import whorl.model.Texts;

/** Firebase's config file for Android: one project, its apps and their clients. */
final class GoogleServicesJson implements JsonFormat {
    static final String KIND = "google-services";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean recognises(JsonNode root) {
        return root.has("project_info") || (root.has("client") && root.has("configuration_version"));
    }

    @Override
    public void read(JsonNode root, Collected found) {
        JsonNode info = root.get("project_info");
        Fields fields = new Fields()
                .set("id", info.get("project_id").text())
                .set("number", info.get("project_number").optionalText())
                .set("name", info.get("name").optionalText());
        String project = info.at(() -> found.fact(FactKind.PROJECT, fields)).project();
        if (root.get("client").items().isEmpty()) {
            found.note("It lists no app. Add an Android app to the Firebase project and download the file again.");
        }
        for (JsonNode entry : root.get("client").items()) {
            readApp(entry, project, found);
        }
    }

    private static void readApp(JsonNode entry, String project, Collected found) {
        JsonNode name = entry.get("client_info").get("android_client_info").get("package_name");
        String packageName = name.text();
        name.at(() -> found.fact(
                FactKind.APP,
                new Fields()
                        .set("project", project)
                        .set("platform", Platform.ANDROID)
                        .set("id", packageName)));
        List<JsonNode> clients = entry.get("oauth_client").items();
        if (clients.isEmpty()) {
            found.note(packageName + " has no OAuth client in this file."
                    + " Enable Google as a sign-in provider in Firebase, add the SHA-1, and download the file again.");
        }
        clients.forEach(client -> readClient(client, project, found));
        for (JsonNode key : entry.get("api_key").items()) {
            Fields fields = new Fields()
                    .set("id", key.get("current_key").optionalText())
                    .set("project", project);
            if (!fields.text("id").isBlank()) {
                key.at(() -> found.fact(FactKind.API_KEY, fields));
            }
        }
        entry.get("services")
                .get("appinvite_service")
                .get("other_platform_oauth_client")
                .items()
                .forEach(client -> readClient(client, project, found));
    }

    private static void readClient(JsonNode client, String project, Collected found) {
        Fields fields = new Fields().set("id", client.get("client_id").text()).set("project", project);
        String type = client.get("client_type").text();
        switch (type) {
            case "1" -> {
                JsonNode android = client.get("android_info");
                fields.set("type", ClientType.ANDROID)
                        .set("app", android.get("package_name").optionalText())
                        .set("sha1", android.get("certificate_hash").optionalText());
            }
            case "2" ->
                fields.set("type", ClientType.IOS)
                        .set("app", client.get("ios_info").get("bundle_id").optionalText());
            case "3" -> fields.set("type", ClientType.WEB);
            default -> {
                found.note(client.path() + " was left out: client_type " + Texts.quote(type)
                        + " is not Android (1), iOS (2) or web (3).");
                return;
            }
        }
        client.at(() -> found.fact(FactKind.CLIENT, fields));
    }
}

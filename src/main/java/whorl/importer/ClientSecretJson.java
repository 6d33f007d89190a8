package whorl.importer;

import java.util.List;
import whorl.io.JsonNode;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.GooglePages;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Texts;

/** The file that Google Cloud offers for one OAuth client. Only the presence of its secret is looked at. */
final class ClientSecretJson implements JsonFormat {
    static final String KIND = "client-secret";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean recognises(JsonNode root) {
        return root.get("web").isObject() || root.get("installed").isObject() || isServiceAccount(root);
    }

    private static boolean isServiceAccount(JsonNode root) {
        return root.get("type").isString() && root.get("type").text().equals("service_account");
    }

    @Override
    public void read(JsonNode root, Collected found) {
        if (isServiceAccount(root)) {
            throw new InputException(
                    "this is a service account's private key, which says nothing about sign-in, and none of it"
                            + " was kept. Keep it out of source control, and download an OAuth"
                            + " client's JSON from the Credentials page instead");
        }
        for (String section : List.of("web", "installed")) {
            if (root.get(section).isObject()) {
                readClient(root.get(section), section.equals("web"), found);
            }
        }
    }

    private static void readClient(JsonNode client, boolean web, Collected found) {
        String typed = Texts.trim(client.get("client_id").text());
        // Not quoted in the message: a secret pasted into the wrong member would be shown.
        String number = Names.numberInClientId(Texts.lower(typed))
                .orElseThrow(() -> client.get("client_id")
                        .fault("is not a client ID, which looks like 1234567890-abc123.apps.googleusercontent.com"));
        JsonNode projectId = client.get("project_id");
        if (!projectId.isPresent()) {
            throw projectId.fault("is missing, as in files downloaded long ago; download it again, or add that member");
        }
        Fields project = new Fields().set("id", projectId.text());
        JsonNode secret = client.get("client_secret");
        if (!web && !(secret.isString() && !secret.text().isBlank())) {
            String id = projectId
                    .at(() -> found.fact(FactKind.PROJECT, project.set("number", number)))
                    .project();
            if (client.get("redirect_uris").isPresent()) {
                found.note(typed
                        + " was left out: with no secret, the file does not show whether it is an"
                        + " Android, iOS or desktop client. Add it with its type, or import google-services.json.");
            } else {
                client.at(() -> found.fact(
                        FactKind.CLIENT,
                        new Fields().set("id", typed).set("project", id).set("type", ClientType.ANDROID)));
                found.note("It has no secret, so it was taken for an Android client."
                        + " Google leaves the package name and SHA-1 out of this"
                        + " file. Check a build next: Whorl then gives the two values to compare at "
                        + GooglePages.clients(id) + " .");
            }
            return;
        }
        Fields fields = new Fields()
                .set("id", typed)
                .set(
                        "project",
                        projectId
                                .at(() -> found.fact(FactKind.PROJECT, project))
                                .project())
                .set("type", web ? ClientType.WEB : ClientType.DESKTOP);
        if (web) {
            fields.setAll("origins", client.get("javascript_origins").texts())
                    .setAll("redirects", client.get("redirect_uris").texts());
        }
        client.at(() -> found.fact(FactKind.CLIENT, fields));
    }
}

package whorl.importer;

import java.util.stream.Stream;
import whorl.io.JsonNode;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Texts;

/**
 * Firebase's config file for iOS, or Google Cloud's download of an iOS client: one project, one app and its clients.
 */
final class GoogleServiceInfo {
    private GoogleServiceInfo() {}

    static Collected read(JsonNode root, Origin origin) {
        if (Stream.of("GOOGLE_APP_ID", "PROJECT_ID", "CLIENT_ID").noneMatch(root::has)) {
            throw new InputException("this property list is not a GoogleService-Info.plist: it has no PROJECT_ID,"
                    + " GOOGLE_APP_ID or CLIENT_ID");
        }
        boolean fromCloud = !root.has("PROJECT_ID") && !root.has("GOOGLE_APP_ID");
        // Google Cloud's file is of one client, so it says nothing of the app's others.
        Collected found = origin.as(fromCloud ? "ios-client" : "google-service-info");
        Fields fields = fromCloud
                ? numbered(root.get("CLIENT_ID")).fields()
                : new Fields()
                        .set("id", root.get("PROJECT_ID").text())
                        .set("number", root.get("GCM_SENDER_ID").optionalText());
        String project = found.fact(FactKind.PROJECT, fields).project();
        JsonNode bundle = root.get("BUNDLE_ID");
        String app = bundle.text();
        bundle.at(() -> found.fact(
                FactKind.APP,
                new Fields()
                        .set("project", project)
                        .set("platform", Platform.IOS)
                        .set("id", app)));
        if (!client(
                root.get("CLIENT_ID"),
                new Fields().set("project", project).set("type", ClientType.IOS).set("app", app),
                found)) {
            found.note(Texts.trim(app) + " has no OAuth client in this file."
                    + " Enable Google as a sign-in provider in Firebase, and download the file again.");
        }
        client(
                root.get("SERVER_CLIENT_ID"),
                new Fields().set("project", project).set("type", ClientType.WEB),
                found);
        return found;
    }

    private static Project numbered(JsonNode clientId) {
        String id = clientId.text();
        return clientId.at(() -> Project.numbered(
                Names.numberInClientId(Names.clientId(Texts.trim(id))).orElseThrow()));
    }

    private static boolean client(JsonNode id, Fields fields, Collected found) {
        if (!id.isPresent() || Texts.trim(id.text()).isEmpty()) {
            return false;
        }
        id.at(() -> found.fact(FactKind.CLIENT, fields.set("id", id.text())));
        return true;
    }
}

package whorl.importer;

import java.util.stream.Stream;
import whorl.io.JsonNode;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Texts;

/** Firebase's config file for iOS: one project, one app and its clients. */
final class GoogleServiceInfo {
    private GoogleServiceInfo() {}

    static Collected read(JsonNode root, Origin origin) {
        if (Stream.of("GOOGLE_APP_ID", "PROJECT_ID", "CLIENT_ID").noneMatch(root::has)) {
            throw new InputException(
                    "this property list is not a GoogleService-Info.plist: it has no PROJECT_ID, GOOGLE_APP_ID or CLIENT_ID");
        }
        Collected found = origin.as("google-service-info");
        Fields fields = new Fields()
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
            found.note(
                    Texts.trim(app)
                            + " has no OAuth client in this file. Enable Google as a sign-in provider in Firebase, and download the file again.");
        }
        client(
                root.get("SERVER_CLIENT_ID"),
                new Fields().set("project", project).set("type", ClientType.WEB),
                found);
        return found;
    }

    private static boolean client(JsonNode id, Fields fields, Collected found) {
        if (!id.isPresent() || Texts.trim(id.text()).isEmpty()) {
            return false;
        }
        id.at(() -> found.fact(FactKind.CLIENT, fields.set("id", id.text())));
        return true;
    }
}

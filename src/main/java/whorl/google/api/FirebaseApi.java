package whorl.google.api;

import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.App;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Texts;

/** The Firebase Management API, v1beta1. It has no call that deletes. */
public final class FirebaseApi {
    /** An app as Firebase lists it, not yet checked; {@code appId} is Firebase's own ID for it. */
    public record Listed(
            String project,
            Platform platform,
            String appId,
            String id,
            @Nullable String name,
            @Nullable String teamId) {
        public App app() {
            return (App) FactKind.APP.parse(new Fields()
                    .set("project", project)
                    .set("platform", platform)
                    .set("id", id)
                    .set("name", name)
                    .set("teamId", teamId));
        }
    }

    private final ApiClient client;
    private final String projects;

    public FirebaseApi(GoogleSettings settings, ApiClient client) {
        this.client = client;
        this.projects = settings.firebase() + "/v1beta1/projects";
    }
    /** Each project's fields, unchecked, so that an odd one need not stop the others. */
    public List<Fields> projects() {
        return client.list(projects, "results", Permission.READ_FIREBASE).stream()
                .filter(FirebaseApi::isLive)
                .map(FirebaseApi::fields)
                .toList();
    }

    public Project project(String id) {
        JsonNode project = client.get(url(id), Permission.READ_FIREBASE);
        if (!isLive(project)) {
            throw new InputException("project " + id + " is deleted at Google");
        }
        return (Project) FactKind.PROJECT.parse(fields(project));
    }

    public List<Listed> apps(String project, Platform platform) {
        boolean ios = platform == Platform.IOS;
        return client.list(url(project, platform), "apps", Permission.READ_FIREBASE).stream()
                .filter(FirebaseApi::isLive)
                .map(app -> new Listed(
                        project,
                        platform,
                        app.get("appId").text(),
                        app.get(ios ? "bundleId" : "packageName").text(),
                        app.get("displayName").optionalText(),
                        ios ? app.get("teamId").optionalText() : null))
                .toList();
    }
    /** The SHA-1s and SHA-256s of an Android app. */
    public List<Fingerprint> hashes(Listed app) {
        return client.get(url(app) + "/sha", Permission.READ_FIREBASE).get("certificates").items().stream()
                .map(entry -> Fingerprint.parse(entry.get("shaHash").text()))
                .toList();
    }

    public void addHash(Listed app, Fingerprint hash) {
        client.send(
                "POST",
                url(app) + "/sha",
                Permission.WRITE_FIREBASE,
                Json.object("shaHash", Texts.lower(hash.hex()), "certType", hash.isSha1() ? "SHA_1" : "SHA_256"));
    }
    /** The content of the app's google-services.json or GoogleService-Info.plist. */
    public byte[] config(Listed app) {
        JsonNode content =
                client.get(url(app) + "/config", Permission.READ_FIREBASE).get("configFileContents");
        try {
            return Base64.getDecoder().decode(content.text().replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw new InputException(content.path() + " is not base64", e);
        }
    }

    private static boolean isLive(JsonNode item) {
        return !"DELETED".equals(item.get("state").optionalText());
    }

    private static Fields fields(JsonNode project) {
        return new Fields()
                .set("id", project.get("projectId").text())
                .set("number", project.get("projectNumber").optionalText())
                .set("name", project.get("displayName").optionalText());
    }

    private String url(String project) {
        return projects + "/" + ApiClient.segment(project);
    }

    private String url(String project, Platform platform) {
        return url(project) + (platform == Platform.IOS ? "/iosApps" : "/androidApps");
    }

    private String url(Listed app) {
        return url(app.project(), app.platform()) + "/" + ApiClient.segment(app.appId());
    }
}

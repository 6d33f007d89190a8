package whorl.testing;

import static whorl.testing.TestGoogle.error;
import static whorl.testing.TestGoogle.json;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.QueryParameter;
import com.github.tomakehurst.wiremock.http.Request;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Fingerprint;
import whorl.model.Texts;

/** The projects, apps and API keys behind {@link TestGoogle}. */
final class FirebaseState {
    /** An app with a team ID is an iOS app. */
    private record Held(String project, String id, @Nullable String teamId, List<Fingerprint> hashes) {}

    record RestrictedKey(String key, Map<String, Fingerprint> allowed) {}
    /** Page tokens hold characters that a careless client would garble. */
    private static final String TOKEN = "a+b/&=";

    final Map<String, String> numbers = new LinkedHashMap<>();
    final Map<String, RestrictedKey> keys = new HashMap<>();
    /** The restrictions of the key "ios-key", which each project's iOS config files then carry. */
    final Map<String, Object> iosKeys = new HashMap<>();

    final Set<String> deleted = new HashSet<>();
    final Set<String> forbidden = new HashSet<>();
    final Set<Fingerprint> heldElsewhere = new HashSet<>();
    int pageSize = 100;
    private final Map<String, Held> apps = new LinkedHashMap<>();

    void put(String project, String id, @Nullable String teamId, List<Fingerprint> hashes) {
        Held app = new Held(project, id, teamId, new ArrayList<>(hashes));
        apps.put(appId(app), app);
    }

    private String appId(Held app) {
        return "1:" + numbers.get(app.project()) + (app.teamId() == null ? ":android:" : ":ios:") + digest(app.id());
    }

    private static String digest(String text) {
        return Texts.lower(
                Fingerprint.sha1Of(text.getBytes(StandardCharsets.UTF_8)).hex().substring(0, 16));
    }

    ResponseDefinitionBuilder answer(Request request, List<String> path) {
        if (path.size() < 2
                || !path.get(1).equals("projects")
                || !Set.of("v1beta1", "v2").contains(path.get(0))) {
            return error(404, "No such call.", "");
        }
        if (path.size() == 2) {
            return page(
                    request,
                    "results",
                    numbers.keySet().stream().map(this::project).toList());
        }
        String project = numbers.keySet().stream()
                .filter(id -> id.equals(path.get(2)) || path.get(2).equals(numbers.get(id)))
                .findFirst()
                .orElse(null);
        if (project == null || forbidden.contains(project)) {
            return error(403, "The caller does not have permission", "");
        }
        if (path.get(0).equals("v2")) {
            return keys(request, project, path);
        }
        if (path.size() == 3) {
            return json().withBody(Json.compact(project(project)));
        }
        boolean ios = path.get(3).equals("iosApps");
        if (path.size() == 4) {
            return page(
                    request,
                    "apps",
                    apps.values().stream()
                            .filter(app -> app.project().equals(project) && ios == (app.teamId() != null))
                            .map(this::listing)
                            .toList());
        }
        Held app = apps.get(path.get(4));
        if (app == null || path.size() != 6) {
            return error(404, "Requested entity was not found.", "");
        }
        return switch (request.getMethod() + " " + path.get(5)) {
            case "GET config" ->
                json(
                        "configFilename",
                        ios ? "GoogleService-Info.plist" : "google-services.json",
                        "configFileContents",
                        Base64.getEncoder()
                                .encodeToString(
                                        (ios ? plist(app) : googleServices(project)).getBytes(StandardCharsets.UTF_8)));
            case "GET sha" ->
                json(
                        "certificates",
                        app.hashes().stream().map(FirebaseState::certificate).toList());
            case "POST sha" -> add(app, Json.parse(request.getBodyAsString()));
            default -> error(404, "No such call.", "");
        };
    }

    private ResponseDefinitionBuilder page(Request request, String member, List<Object> items) {
        QueryParameter token = request.queryParameter("pageToken");
        int from = token != null && token.isPresent()
                ? Integer.parseInt(token.firstValue().replace(TOKEN, ""))
                : 0;
        int to = Math.min(items.size(), from + pageSize);
        return json(member, items.subList(from, to), "nextPageToken", to < items.size() ? TOKEN + to : null);
    }

    private Object project(String id) {
        return Json.object(
                "name", "projects/" + id, "projectId", id, "projectNumber", numbers.get(id), "state", "ACTIVE");
    }

    private Object listing(Held app) {
        Map<String, @Nullable Object> listing = new LinkedHashMap<>(Json.object(
                "appId",
                appId(app),
                "projectId",
                app.project(),
                "state",
                deleted.contains(app.id()) ? "DELETED" : "ACTIVE"));
        listing.putAll(
                app.teamId() == null
                        ? Json.object("packageName", app.id())
                        : Json.object("bundleId", app.id(), "teamId", app.teamId()));
        return listing;
    }

    private static Object certificate(Fingerprint hash) {
        return Json.object("shaHash", Texts.lower(hash.hex()), "certType", hash.isSha1() ? "SHA_1" : "SHA_256");
    }

    private ResponseDefinitionBuilder add(Held app, JsonNode body) {
        Fingerprint hash = Fingerprint.parse(body.get("shaHash").text());
        if (body.get("shaHash").text().contains(":")
                || !body.get("certType").text().equals(hash.isSha1() ? "SHA_1" : "SHA_256")) {
            return error(400, "Invalid argument.", "");
        }
        if (heldElsewhere.contains(hash)) {
            return error(
                    409,
                    "OAuth client already exists in a different project for " + app.id() + " and " + hash.hex(),
                    "");
        }
        if (app.hashes().contains(hash)) {
            return error(409, "Requested entity already exists", "");
        }
        app.hashes().add(hash);
        return json().withBody(Json.compact(certificate(hash)));
    }

    private String clientId(String project, String suffix) {
        return Facts.clientId(Objects.requireNonNull(numbers.get(project)), suffix);
    }
    /** As at Google, the file describes every Android app of the project. */
    private String googleServices(String project) {
        return Json.compact(Json.object(
                "project_info",
                Json.object("project_number", numbers.get(project), "project_id", project),
                "client",
                apps.values().stream()
                        .filter(app ->
                                app.project().equals(project) && app.teamId() == null && !deleted.contains(app.id()))
                        .map(this::entry)
                        .toList(),
                "configuration_version",
                "1"));
    }

    private Object entry(Held app) {
        List<Object> clients = new ArrayList<>();
        app.hashes().stream()
                .filter(Fingerprint::isSha1)
                .forEach(sha1 -> clients.add(Json.object(
                        "client_id",
                        clientId(app.project(), digest(app.id() + sha1)),
                        "client_type",
                        1,
                        "android_info",
                        Json.object("package_name", app.id(), "certificate_hash", Texts.lower(sha1.hex())))));
        clients.add(Json.object("client_id", clientId(app.project(), "web"), "client_type", 3));
        RestrictedKey key = keys.get(app.project());
        return Json.object(
                "client_info",
                Json.object(
                        "mobilesdk_app_id", appId(app), "android_client_info", Json.object("package_name", app.id())),
                "oauth_client",
                clients,
                "api_key",
                key == null ? List.of() : List.of(Json.object("current_key", key.key())));
    }

    private String plist(Held app) {
        return Json.object(
                        "CLIENT_ID",
                        clientId(app.project(), "ios" + digest(app.id())),
                        "API_KEY",
                        iosKeys.containsKey(app.project()) ? "ios-key" : "unlisted-key",
                        "BUNDLE_ID",
                        app.id(),
                        "PROJECT_ID",
                        app.project(),
                        "GCM_SENDER_ID",
                        numbers.get(app.project()),
                        "GOOGLE_APP_ID",
                        appId(app))
                .entrySet()
                .stream()
                .map(entry -> "<key>" + entry.getKey() + "</key><string>" + entry.getValue() + "</string>")
                .collect(Collectors.joining(
                        "",
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><plist version=\"1.0\"><dict>",
                        "</dict></plist>"));
    }
    /** Every project also has a server's key, which no config file carries. */
    private ResponseDefinitionBuilder keys(Request request, String project, List<String> path) {
        RestrictedKey key = keys.get(project);
        if (path.contains("ios")) {
            return json("keyString", "ios-key");
        }
        if (path.get(path.size() - 1).equals("keyString")) {
            return json("keyString", key != null && path.contains("android") ? key.key() : "server-secret");
        }
        String folder = "projects/" + numbers.get(project) + "/locations/global/keys/";
        List<Object> all = new ArrayList<>(List.of(Json.object("name", folder + "server")));
        if (key != null) {
            List<?> allowed = key.allowed().entrySet().stream()
                    .map(pair -> Json.object(
                            "packageName",
                            pair.getKey(),
                            "sha1Fingerprint",
                            pair.getValue().hex()))
                    .toList();
            all.add(Json.object(
                    "name",
                    folder + "android",
                    "displayName",
                    "Android key",
                    "restrictions",
                    Json.object(
                            "androidKeyRestrictions",
                            allowed.isEmpty() ? Map.of() : Json.object("allowedApplications", allowed))));
        }
        if (iosKeys.containsKey(project)) {
            all.add(Json.object("name", folder + "ios", "restrictions", iosKeys.get(project)));
        }
        return page(request, "keys", all);
    }
}

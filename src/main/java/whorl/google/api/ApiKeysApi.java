package whorl.google.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.io.JsonNode;
import whorl.model.ApiKey;
import whorl.model.ApiKeyLimit;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.Project;

/** The API Keys API, v2. */
public final class ApiKeysApi {
    private final ApiClient client;
    private final String projects;

    public ApiKeysApi(GoogleSettings settings, ApiClient client) {
        this.client = client;
        this.projects = settings.apiKeys() + "/v2/projects/";
    }
    /** Those of the wanted keys that the project has. Its other keys may be a server's secrets, so none is returned. */
    public List<ApiKey> keys(Project project, Set<String> wanted) {
        return facts(project, wanted).stream()
                .filter(ApiKey.class::isInstance)
                .map(ApiKey.class::cast)
                .toList();
    }

    /** The same keys, each followed by its limits if it has any. */
    public List<Fact> facts(Project project, Set<String> wanted) {
        String url = projects + ApiClient.segment(Objects.requireNonNullElse(project.number(), project.id()))
                + "/locations/global/keys";
        List<Fact> found = new ArrayList<>();
        Set<String> left = new HashSet<>(wanted);
        for (JsonNode key : client.list(url, "keys", Permission.READ_API_KEYS)) {
            if (left.isEmpty()) {
                break;
            }
            String name = key.get("name").text();
            String id = client.get(
                            url + "/" + ApiClient.segment(name.substring(name.lastIndexOf('/') + 1)) + "/keyString",
                            Permission.READ_API_KEYS)
                    .get("keyString")
                    .text();
            if (left.remove(id)) {
                ApiKey parsed = parse(id, project, key);
                found.add(parsed);
                limit(parsed, key.get("restrictions")).ifPresent(found::add);
            }
        }
        return found;
    }

    private static ApiKey parse(String id, Project project, JsonNode key) {
        JsonNode limits = key.get("restrictions");
        ApiKey.Restriction restriction = restriction(limits);
        List<String> allowed = limits.get("androidKeyRestrictions").get("allowedApplications").items().stream()
                .map(app -> ApiKey.pair(
                        app.get("packageName").text(),
                        Fingerprint.parseSha1(app.get("sha1Fingerprint").text())))
                .sorted()
                .toList();
        return (ApiKey) FactKind.API_KEY.parse(
                new ApiKey(id, project.id(), key.get("displayName").optionalText(), restriction, allowed).fields());
    }

    private static Optional<ApiKeyLimit> limit(ApiKey key, JsonNode limits) {
        return ApiKeyLimit.of(
                key,
                new Fields()
                        .setAll(
                                "bundleIds",
                                limits.get("iosKeyRestrictions").get("allowedBundleIds").texts().stream()
                                        .sorted()
                                        .toList())
                        .setAll(
                                "apiTargets",
                                limits.get("apiTargets").items().stream()
                                        .map(target -> target.get("service").text())
                                        .sorted()
                                        .toList()));
    }

    private static ApiKey.Restriction restriction(JsonNode limits) {
        if (limits.has("androidKeyRestrictions")) {
            return ApiKey.Restriction.ANDROID;
        }
        if (limits.has("iosKeyRestrictions")) {
            return ApiKey.Restriction.IOS;
        }
        return limits.has("browserKeyRestrictions") || limits.has("serverKeyRestrictions")
                ? ApiKey.Restriction.OTHER
                : ApiKey.Restriction.NONE;
    }
}

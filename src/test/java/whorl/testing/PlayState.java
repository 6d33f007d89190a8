package whorl.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static whorl.testing.TestGoogle.error;
import static whorl.testing.TestGoogle.json;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import whorl.io.Json;
import whorl.model.Bytes;
import whorl.model.Fingerprint;

/** The apps on Play behind {@link TestGoogle}. */
final class PlayState {
    record Published(Fingerprint sha256, Bytes apk) {}

    final Map<String, Published> apps = new HashMap<>();

    ResponseDefinitionBuilder answer(Request request, List<String> path) {
        Published app = path.size() > 4 ? apps.get(path.get(3)) : null;
        if (app == null) {
            return error(404, "Package not found.", "");
        }
        return switch (request.getMethod() + " " + String.join("/", path.subList(4, path.size()))) {
            case "POST edits" -> json("id", "edit1");
            case "DELETE edits/edit1" -> aResponse().withStatus(204);
            case "GET edits/edit1/tracks" ->
                json("tracks", List.of(track("production", "6"), track("internal", "7"), Json.object("track", "beta")));
            case "GET generatedApks/7" ->
                json(
                        "generatedApks",
                        List.of(Json.object(
                                "certificateSha256Hash",
                                app.sha256().toString(),
                                "generatedUniversalApk",
                                Json.object("downloadId", "universal"))));
            case "GET generatedApks/7/downloads/universal:download" ->
                aResponse().withBody(app.apk().toArray());
            default -> error(404, "Not found.", "");
        };
    }

    private static Object track(String name, String version) {
        return Json.object("track", name, "releases", List.of(Json.object("versionCodes", List.of(version))));
    }
}

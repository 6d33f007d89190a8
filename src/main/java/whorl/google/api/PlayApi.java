package whorl.google.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.io.JsonNode;
import whorl.model.Fingerprint;
import whorl.model.InputException;

/** The Play Developer API, v3. */
public final class PlayApi {
    /** A key with which Play signs a version, and the download of the universal APK that it signed. */
    public record Signed(
            String packageName,
            long version,
            Fingerprint sha256,
            @Nullable String downloadId) {}

    private final ApiClient client;
    private final String applications;

    public PlayApi(GoogleSettings settings, ApiClient client) {
        this.client = client;
        this.applications = settings.play() + "/androidpublisher/v3/applications/";
    }
    /** The highest version code on any track. Tracks are visible only inside an edit, which is never committed. */
    public OptionalLong newestVersion(String packageName) {
        String edits = applications + ApiClient.segment(packageName) + "/edits";
        String edit = edits + "/"
                + ApiClient.segment(ApiClient.object(client.send("POST", edits, Permission.READ_PLAY, Map.of()))
                        .get("id")
                        .text());
        try {
            return client.get(edit + "/tracks", Permission.READ_PLAY).get("tracks").items().stream()
                    .flatMap(track -> track.get("releases").items().stream())
                    .flatMap(release -> release.get("versionCodes").items().stream())
                    .mapToLong(PlayApi::versionCode)
                    .max();
        } finally {
            discard(edit);
        }
    }

    public List<Signed> signingKeys(String packageName, long version) {
        return client.get(generated(packageName, version), Permission.READ_PLAY).get("generatedApks").items().stream()
                .map(apks -> new Signed(
                        packageName,
                        version,
                        Fingerprint.parseSha256(
                                apks.get("certificateSha256Hash").text()),
                        apks.get("generatedUniversalApk").get("downloadId").optionalText()))
                .toList();
    }

    public void downloadUniversalApk(Signed signed, Path file, long limit) {
        if (signed.downloadId() == null) {
            throw new InputException("Play has no universal APK of version " + signed.version());
        }
        client.download(
                generated(signed.packageName(), signed.version()) + "/downloads/"
                        + ApiClient.segment(signed.downloadId()) + ":download?alt=media",
                Permission.READ_PLAY,
                file,
                limit);
    }

    private String generated(String packageName, long version) {
        return applications + ApiClient.segment(packageName) + "/generatedApks/" + version;
    }

    private static long versionCode(JsonNode code) {
        if (!code.text().matches("[0-9]{1,18}")) {
            throw code.fault("is not a version code");
        }
        return Long.parseLong(code.text());
    }
    /** Runs even when the work was cancelled. */
    private void discard(String edit) {
        boolean cancelled = Thread.interrupted();
        try {
            client.send("DELETE", edit, Permission.READ_PLAY, null);
        } catch (InputException e) {
            // An edit that changed nothing expires by itself, and this fault must not hide the result or an earlier
            // fault.
        } finally {
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

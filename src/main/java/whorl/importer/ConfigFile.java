package whorl.importer;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import whorl.io.Json;
import whorl.io.Plist;
import whorl.model.Platform;

/** Reads the content of a Firebase config file that came from Google's API and not from a disk. */
public final class ConfigFile {
    private ConfigFile() {}
    /** The content as google-services.json or GoogleService-Info.plist, whichever the platform has. */
    public static Document read(Platform platform, byte[] content, Instant fetched) {
        String name = platform == Platform.IOS ? "GoogleService-Info.plist" : "google-services.json";
        Origin origin = new Origin(name, name, fetched);
        if (platform == Platform.IOS) {
            return GoogleServiceInfo.read(Plist.parse(content), origin).document(null);
        }
        Collected found = origin.as(GoogleServicesJson.KIND);
        new GoogleServicesJson().read(Json.parse(new String(content, StandardCharsets.UTF_8)), found);
        return found.document(null);
    }

    /** The API key in a GoogleService-Info.plist. */
    public static Optional<String> iosApiKey(byte[] content) {
        return Optional.ofNullable(Plist.parse(content).get("API_KEY").optionalText());
    }
}

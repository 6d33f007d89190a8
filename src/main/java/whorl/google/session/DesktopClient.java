package whorl.google.session;

import static java.util.Objects.requireNonNullElse;

import com.google.api.client.googleapis.auth.oauth2.GoogleClientSecrets;
import com.google.api.client.json.gson.GsonFactory;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.google.GoogleSettings;
import whorl.io.Config;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.model.Texts;

/** The person's own OAuth client, as {@code config.properties} names it. */
record DesktopClient(String issuer, String id, @Nullable String secret) {
    private static final String ID = "oauth.clientId";
    private static final String SECRET = "oauth.clientSecret";
    private static final String MAKE =
            "Make a client of type Desktop app at https://console.cloud.google.com/auth/clients and download its JSON";
    private static final int LARGEST = 1 << 16;

    static Optional<DesktopClient> find(Home home) {
        Config config = new Config(home.config());
        return config.text(ID)
                .map(id -> new DesktopClient(
                        GoogleSettings.from(config).issuer(),
                        id,
                        config.text(SECRET).orElse(null)));
    }
    /** The client, checked so that the person is not sent to the browser in vain. */
    static DesktopClient forSignIn(Home home) {
        DesktopClient client = find(home)
                .orElseThrow(() -> new InputException("signing in needs your own OAuth client. " + MAKE
                        + ", then run 'whorl login --client FILE', or set " + ID + " and " + SECRET + " in "
                        + home.config()));
        if (client.secret == null && client.issuer.equals(GoogleSettings.GOOGLE)) {
            throw new InputException(home.config() + ": " + Refusals.NO_SECRET);
        }
        return client;
    }
    /** Copies the ID and secret from a file downloaded from Google. */
    static void install(Path file, Home home) {
        byte[] bytes = FileAccess.read(file, LARGEST);
        Map<String, String> settings;
        try {
            settings = settings(Json.parse(TextDecoder.decode(bytes)
                    .orElseThrow(() -> new InputException("not a text file. " + MAKE))
                    .text()));
        } catch (InputException e) {
            throw e.at(file);
        }
        Config.update(home.config(), settings);
    }

    private static Map<String, String> settings(JsonNode root) {
        if (!root.isObject() || !root.has("installed")) {
            throw new InputException("this " + describeOther(root) + ". " + MAKE);
        }
        GoogleClientSecrets.Details client;
        try {
            client = GoogleClientSecrets.load(GsonFactory.getDefaultInstance(), new StringReader(Json.compact(root)))
                    .getDetails();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("this is not a client's file as Google writes it. " + MAKE, e);
        }
        if (requireNonNullElse(client.getClientSecret(), "").isBlank()) {
            throw new InputException("this client has no secret: it is an Android or iOS client, or was downloaded"
                    + " after its secret was hidden. " + MAKE + " at once");
        }
        return Map.of(
                ID, word("client_id", client.getClientId()), SECRET, word("client_secret", client.getClientSecret()));
    }

    private static String describeOther(JsonNode root) {
        if (root.isObject() && root.has("web")) {
            return "is a web client, which cannot return to a free port on this machine";
        }
        if (root.isObject()
                && (root.has("private_key")
                        || "service_account".equals(root.get("type").optionalText()))) {
            return "is a service account's key, which signs in no person";
        }
        return "is no OAuth client's file";
    }

    private static String word(String key, @Nullable String value) {
        String text = Texts.trim(requireNonNullElse(value, ""));
        if (!text.matches("[\\p{Graph}&&[^\\\\]]+")) {
            throw new InputException("installed." + key
                    + " is empty or holds characters that Google never uses; download the file again");
        }
        return text;
    }

    @Override
    public String toString() {
        return id + " at " + issuer;
    }
}

package whorl.google.credentials.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auth.http.HttpTransportFactory;
import com.google.auth.oauth2.GoogleCredentials;
import com.google.auth.oauth2.ServiceAccountCredentials;
import com.google.auth.oauth2.UserCredentials;
import com.google.common.base.Strings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import whorl.google.Backoff;
import whorl.google.Discovery;
import whorl.google.GoogleSettings;
import whorl.google.Http;
import whorl.google.Permission;
import whorl.io.Browser;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Names;

/**
 * Reads a service account's key or gcloud's authorized_user file. Each is built by its own type, since the library's
 * general loaders also run commands and ask a metadata server.
 */
public final class CredentialsFile {
    private static final int LARGEST = 64 << 10;
    private static final String GOOGLE_TOKENS = "https://oauth2.googleapis.com/token";

    private CredentialsFile() {}

    /** Sends nothing yet. The quota project, if given, replaces the file's. */
    public static GivenAccess read(Path file, @Nullable String quotaProject, String issuer, Backoff backoff) {
        byte[] content = FileAccess.read(file, LARGEST);
        try {
            return parse(content, String.valueOf(file.getFileName()), quotaProject, issuer, backoff);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public static GivenAccess parse(
            byte[] content, String name, @Nullable String quotaProject, String issuer, Backoff backoff) {
        JsonNode root = json(content);
        HttpTransportFactory transport = () -> new TokenTransport(name, backoff);
        Function<Permission, GoogleCredentials> credentials =
                switch (optional(root, "type")) {
                    case "service_account" -> serviceAccount(root, issuer, transport);
                    case "authorized_user" -> user(root, issuer, transport);
                    case "external_account", "external_account_authorized_user", "impersonated_service_account" ->
                        throw new InputException("a file of type " + optional(root, "type")
                                + " names addresses to ask and commands to run, so Whorl does not use it."
                                + " Get a token from it, as with 'gcloud auth print-access-token', and give that in "
                                + GivenToken.VARIABLE);
                    default ->
                        throw new InputException(
                                root.has("installed") || root.has("web")
                                        ? "this is an OAuth client's file. Sign in with it: whorl login --client FILE"
                                        : "not a credentials file: its type is neither service_account nor authorized_user");
                };
        return new FileTokens(name, quotaProject == null ? quotaProject(root) : quotaProject, credentials);
    }

    private static JsonNode json(byte[] content) {
        try {
            JsonNode root = Json.parse(new String(content, UTF_8));
            if (root.isObject()) {
                return root;
            }
        } catch (InputException mayQuoteASecret) {
            // Reported below, without the parser's words.
        }
        throw new InputException("not a credentials file: it is not a JSON object");
    }

    private static Function<Permission, GoogleCredentials> serviceAccount(
            JsonNode root, String issuer, HttpTransportFactory transport) {
        ServiceAccountCredentials.Builder account = ServiceAccountCredentials.newBuilder()
                .setClientEmail(required(root, "client_email"))
                .setPrivateKeyId(Strings.emptyToNull(optional(root, "private_key_id")))
                .setHttpTransportFactory(transport);
        String key = required(root, "private_key");
        try {
            account.setPrivateKeyString(key);
        } catch (IOException | IllegalArgumentException mayQuoteTheKey) {
            throw new InputException("private_key is not an RSA key in PKCS #8 form. Download a new key file");
        }
        Supplier<URI> endpoint = tokenEndpoint(root, issuer);
        return needed -> account.setTokenServerUri(endpoint.get())
                .setScopes(List.of(needed.scope()))
                .build();
    }

    /** Its scopes were fixed when the person signed in to gcloud. */
    private static Function<Permission, GoogleCredentials> user(
            JsonNode root, String issuer, HttpTransportFactory transport) {
        UserCredentials.Builder user = UserCredentials.newBuilder()
                .setClientId(required(root, "client_id"))
                .setClientSecret(required(root, "client_secret"))
                .setRefreshToken(required(root, "refresh_token"))
                .setHttpTransportFactory(transport);
        Supplier<URI> endpoint = tokenEndpoint(root, issuer);
        return needed -> user.setTokenServerUri(endpoint.get()).build();
    }

    private static Supplier<URI> tokenEndpoint(JsonNode root, String issuer) {
        String named = optional(root, "token_uri");
        if (named.isEmpty() && !issuer.equals(GoogleSettings.GOOGLE)) {
            return () -> Browser.safe(Discovery.fetch(issuer, new Http()).token());
        }
        try {
            URI address = Browser.safe(named.isEmpty() ? GOOGLE_TOKENS : named);
            return () -> address;
        } catch (InputException e) {
            throw e.at("token_uri");
        }
    }

    private static @Nullable String quotaProject(JsonNode root) {
        String named = optional(root, "quota_project_id");
        try {
            return named.isEmpty() ? null : Names.projectId(named);
        } catch (InputException e) {
            throw e.at("quota_project_id");
        }
    }

    private static String required(JsonNode root, String member) {
        String value = optional(root, member);
        if (value.isEmpty()) {
            throw new InputException(member + " is missing");
        }
        return value;
    }

    private static String optional(JsonNode root, String member) {
        return Strings.nullToEmpty(root.get(member).optionalText());
    }
}

package whorl.google.internal.online;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.internal.online.AuthError;
import whorl.model.internal.online.Reply;

/** Reads Google's replies. Only a known status with a known body means anything. */
public final class Replies {
    private Replies() {}

    /** To a question about an app or its SHA-1. */
    public static Reply ofProject(int status, String body, @Nullable String projectNumber) {
        return read(
                body,
                root -> status == 200
                        ? ofProjectNumber(root.get("projectId").text(), projectNumber)
                        : refusal(status, root, "INVALID_CERT_HASH"));
    }

    /** Despite its name, the reply's projectId holds the number. */
    private static Reply ofProjectNumber(String given, @Nullable String expected) {
        return expected != null && given.matches("[0-9]+") && !given.equals(expected)
                ? Reply.KEY_OF_OTHER_PROJECT
                : Reply.YES;
    }

    public static Reply ofProvider(int status, String body) {
        return read(
                body,
                root -> status == 200 && root.get("authUri").isString()
                        ? Reply.YES
                        : refusal(status, root, "OPERATION_NOT_ALLOWED"));
    }

    public static Reply ofVerification(int status, String body) {
        if (status == 429) {
            return Reply.QUOTA_SPENT;
        }
        return read(
                body,
                root -> status != 200
                        ? refusal(status, root, null)
                        : switch (root.get("state").text()) {
                            case "REGISTERED" -> Reply.YES;
                            case "NOT_REGISTERED" -> Reply.NO;
                            case "REGISTERED_WITH_ANOTHER_CERTIFICATE_FINGERPRINT" -> Reply.OTHER_CERTIFICATE;
                            default -> Reply.NOT_UNDERSTOOD;
                        });
    }

    /** From where the authorization endpoint sends the browser. */
    public static Reply ofAuthorization(int status, String location, String endpoint) {
        String origin = endpoint.replaceFirst("(?<=[^/])/(?!/).*", "").replaceFirst("\\?.*", "");
        String path =
                (location.startsWith(origin + "/") ? location.substring(origin.length()) : location).split("\\?", 2)[0];
        if (status != 302) {
            return Reply.NOT_UNDERSTOOD;
        }
        if (path.equals("/v3/signin/identifier")) {
            return Reply.YES;
        }
        String code = (path + "/").startsWith("/signin/oauth/error/")
                ? AuthError.in(location).map(AuthError::code).orElse("")
                : "";
        return switch (code) {
            case "redirect_uri_mismatch" -> Reply.NO;
            case "invalid_client" -> Reply.CLIENT_UNKNOWN;
            case "deleted_client" -> Reply.CLIENT_DELETED;
            case "disabled_client" -> Reply.CLIENT_DISABLED;
            case "invalid_request" -> Reply.INVALID_REQUEST;
            default -> Reply.NOT_UNDERSTOOD;
        };
    }

    private static Reply read(String body, Function<JsonNode, Reply> meaning) {
        try {
            return meaning.apply(Json.parse(body));
        } catch (InputException otherShape) {
            return Reply.NOT_UNDERSTOOD;
        }
    }

    /** {@code no} is the code by which this request is answered with a plain no. */
    private static Reply refusal(int status, JsonNode root, @Nullable String no) {
        JsonNode error = root.get("error");
        for (JsonNode detail : error.get("details").items()) {
            Reply reply =
                    switch (status + " " + detail.get("reason").optionalText()) {
                        case "400 API_KEY_INVALID" -> Reply.KEY_INVALID;
                        case "403 API_KEY_ANDROID_APP_BLOCKED", "403 API_KEY_IOS_APP_BLOCKED" -> Reply.KEY_BLOCKS_APP;
                        case "403 API_KEY_HTTP_REFERRER_BLOCKED", "403 API_KEY_IP_ADDRESS_BLOCKED" ->
                            Reply.KEY_NOT_FOR_APPS;
                        case "403 CONSUMER_SUSPENDED", "403 CONSUMER_INVALID", "400 CONSUMER_INVALID" ->
                            Reply.PROJECT_GONE;
                        case "403 API_KEY_SERVICE_BLOCKED", "403 SERVICE_DISABLED" -> Reply.API_CLOSED;
                        default -> null;
                    };
            if (reply != null) {
                return reply;
            }
        }
        // A message may read "CODE : prose".
        String code = status == 400 ? error.get("message").text().split(" *:", 2)[0] : "";
        return switch (code) {
            case "INVALID_APP_ID" -> Reply.NO_SUCH_APP;
            case "CONFIGURATION_NOT_FOUND" -> Reply.AUTH_NOT_STARTED;
            default -> code.equals(no) ? Reply.NO : Reply.NOT_UNDERSTOOD;
        };
    }
}

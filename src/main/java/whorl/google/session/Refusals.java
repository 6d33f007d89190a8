package whorl.google.session;

import org.jspecify.annotations.Nullable;
import whorl.google.Http;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** Puts the issuer's error codes into words that say what to do. */
final class Refusals {
    static final String NO_SECRET = "oauth.clientSecret is not set, and Google wants the secret even from a Desktop"
            + " client. Add a secret on the client's page and set it there";

    private Refusals() {}

    static String lacking(Permission permission) {
        return "Whorl has no permission to " + permission.purpose();
    }

    static InputException explain(String code, @Nullable String description) {
        if (code.equals("invalid_request") && description != null && description.contains("client_secret")) {
            return new InputException(NO_SECRET);
        }
        return switch (code) {
            case "access_denied" ->
                new MustSignIn(
                        "the sign-in was declined (access_denied)."
                                + " If you did not decline, add your account as a test user of the client's project",
                        null);
            case "invalid_grant" ->
                new MustSignIn(
                        "Google no longer accepts this sign-in (invalid_grant): it was revoked or"
                                + " has expired, as it does after 7 days while the client's project is in"
                                + " testing. Sign in again",
                        null);
            case "invalid_client", "unauthorized_client" ->
                new InputException("Google does not accept the client (" + code
                        + "). Check oauth.clientId and oauth.clientSecret in config.properties");
            case "deleted_client" ->
                new InputException("the OAuth client was deleted (deleted_client), by hand or after six idle"
                        + " months. Restore it within 30 days, or make a new Desktop client");
            case "admin_policy_enforced" ->
                new InputException("your Workspace administrator blocks this client or a permission"
                        + " (admin_policy_enforced). Ask them to trust the client's ID");
            case "org_internal" ->
                new InputException("the client's project admits only accounts of its organization"
                        + " (org_internal). Use one of those, or make its audience External");
            case "server_error", "temporarily_unavailable" ->
                new Unavailable("Google cannot sign you in just now (" + code + "); try again later");
            default ->
                new InputException("Google refused the sign-in with " + Texts.quote(code)
                        + (description == null ? "" : ": " + Texts.quote(description)));
        };
    }
    /** The fault in a failed reply of the token or revocation endpoint. */
    static InputException explain(Http.Reply reply) {
        if (reply.status() >= 500 || reply.status() == 429 || reply.status() == 408) {
            return new Unavailable(reply.url() + " answered with status " + reply.status() + "; try again later");
        }
        String code = field(reply, "error");
        if (code == null && reply.status() == 401) {
            // The JDK's connection discards the body of a 401 to a POST, so the two causes cannot be told apart.
            return new InputException("Google does not accept the client."
                    + " Either oauth.clientId or oauth.clientSecret in config.properties is wrong"
                    + " (invalid_client), or the client was deleted, by hand or after six idle"
                    + " months (deleted_client); it can be restored for 30 days");
        }
        return code == null
                ? new InputException(reply.url() + " answered with status " + reply.status() + " and gave no reason")
                : explain(code, field(reply, "error_description"));
    }

    static @Nullable String field(Http.Reply reply, String name) {
        try {
            return reply.json().get(name).optionalText();
        } catch (InputException e) {
            return null; // not an OAuth error, so the status has to do
        }
    }
}

package whorl.check.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.check.SignInError;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Message;

/**
 * The words by which Google, servers and browsers name an error, in lower case; a library declares its own. The first
 * row that matches wins. Parts joined by " &amp; " must all be in the text.
 */
final class ErrorPhrases {
    private record Row(Reading reading, List<String> phrases) {
        /** Names the causes that these words leave, in place of the error's usual ones. */
        Row because(String... causes) {
            return new Row(new Reading(reading.error(), List.of(causes)), phrases);
        }
    }

    /** These say more than a status code beside them: "16: Cannot find a matching credential" is no cancellation. */
    private static final List<Row> SPECIFIC = List.of(
            row(
                            SignInError.SCRIPT_BLOCKED,
                            "accounts.google.com/gsi & content security policy",
                            "accounts.google.com/gsi & content-security-policy",
                            "apis.google.com & content security policy")
                    .because("contentPolicy"),
            row(SignInError.LIBRARY_CALL, "must be used within googleoauthprovider")
                    .because("reactProvider"),
            row(SignInError.SCRIPT_BLOCKED, "gapi is not defined", "referenceerror: google is not defined")
                    .because("scriptNotLoaded", "contentPolicy"),
            row(SignInError.API_DISABLED, "api has not been used in project"),
            row(SignInError.REDIRECT_NOT_RECEIVED, "subclass the webauthenticatorcallbackactivity")
                    .because("mauiCallback"),
            row(
                            SignInError.REDIRECT_NOT_RECEIVED,
                            "safari cannot open the page & address is invalid",
                            "safari can't open the page & address is invalid")
                    .because("iosReturn"),
            row(SignInError.REDIRECT_URI_MISMATCH, "redirect_uri_mismatch & redirect_uri=storagerelay")
                    .because("origin", "localOrigin", "otherClient"),
            row(SignInError.DELETED_CLIENT, "deleted_client", "oauth client was deleted"),
            row(SignInError.DISABLED_CLIENT, "disabled_client", "oauth client was disabled"),
            row(SignInError.URL_SCHEME_MISSING, "register custom url scheme"),
            row(
                    SignInError.WEB_CLIENT_ID_MISSING,
                    "serverclientid should not be empty",
                    "server client id cannot be blank",
                    "default_web_client_id string wasn't populated",
                    "default_web_client_id & unresolved reference",
                    "default_web_client_id & cannot find symbol",
                    "default_web_client_id & cannot resolve",
                    "string/default_web_client_id not found"),
            row(
                    SignInError.INVALID_AUDIENCE,
                    "invalid_audience",
                    "invalid audience value",
                    "audience is not a valid client id",
                    "client need to be in the same project"),
            row(SignInError.WRONG_TOKEN, "firebase id token has incorrect & audience")
                    .because("googleForFirebase", "otherBackend"),
            row(SignInError.WRONG_TOKEN, "wrong number of segments", "token must have three segments")
                    .because("notIdToken"),
            row(SignInError.WRONG_TOKEN, "no pem found for envelope", "could not find matching cert keyid")
                    .because("firebaseForGoogle", "staleToken"),
            row(SignInError.TOKEN_TIME, "token used too early").because("serverClock"),
            row(SignInError.TOKEN_TIME, "token used too late"),
            row(SignInError.ID_TOKEN_MISSING, "verifyidtoken method requires an id token"),
            row(SignInError.AUDIENCE_REFUSED, "audience mismatch").because("audienceList", "audience", "appAudience"),
            row(
                    SignInError.AUDIENCE_REFUSED,
                    "does not match aud claim",
                    "expected audience does not match",
                    "untrusted 'aud' claim",
                    "unacceptable audience",
                    "audience is not for this project",
                    "id_token is not allowed to be used with this application",
                    "token audience is not found",
                    "does not match the expected audience",
                    "wrong recipient",
                    "wrong audience",
                    "jwt audience invalid"),
            row(
                    SignInError.NONCE_MISMATCH,
                    "nonce in id_token",
                    "nonces mismatch",
                    "nonce mismatch",
                    "missing-or-invalid-nonce",
                    "invalid nonce"),
            row(SignInError.PROVIDER_DISABLED, "missing oauth client id", "unsupported provider: missing redirect uri")
                    .because("providerFields", "otherBackend"),
            row(
                    SignInError.PROVIDER_DISABLED,
                    "provider is not enabled",
                    "provider (issuer & is not enabled",
                    "provider_disabled",
                    "operation-not-allowed",
                    "operation_not_allowed",
                    "provider is disabled",
                    "identity provider configuration is & not found",
                    "missing oauth secret"),
            row(SignInError.CONFIGURATION_NOT_FOUND, "configuration-not-found", "configuration_not_found"),
            row(
                    SignInError.FLOW_STATE_LOST,
                    "flow state not found",
                    "flow_state_",
                    "invalid flow state",
                    "bad_oauth_state",
                    "bad_code_verifier",
                    "code verifier should be non-empty"),
            row(SignInError.SIGNUPS_DISABLED, "signups not allowed", "signup_disabled", "admin-restricted-operation"),
            row(SignInError.CODE_EXCHANGE_FAILED, "unable to exchange external code"),
            row(
                    SignInError.API_KEY_BLOCKED,
                    "requests from & are blocked",
                    "requests to this api & are blocked",
                    "requests-from- & -are-blocked",
                    "requests-to-this-api",
                    "api_key_android_app_blocked",
                    "api_key_ios_app_blocked",
                    "api_key_http_referrer_blocked",
                    "api_key_service_blocked",
                    "restrictions configured on your api key"),
            row(
                    SignInError.API_KEY_INVALID,
                    "api key not valid",
                    "api-key-not-valid",
                    "invalid-api-key",
                    "api_key_invalid",
                    "api key expired",
                    "api-key-expired"),
            row(
                    SignInError.UNAUTHORIZED_DOMAIN,
                    "unauthorized-domain",
                    "domain is not authorized for oauth",
                    "oauth redirect domains list"),
            row(
                    SignInError.APP_NOT_AUTHORIZED,
                    "app-not-authorized",
                    "app_not_authorized",
                    "not authorized to use firebase authentication",
                    "invalid_cert_hash",
                    "invalid-cert-hash",
                    "package certificate hash"),
            row(
                    SignInError.ACCOUNT_EXISTS,
                    "account-exists-with-different-credential",
                    "account_exists_with_different_credential",
                    "account already exists with the same email",
                    "credential-already-in-use"),
            row(SignInError.MISSING_INITIAL_STATE, "missing initial state"),
            row(SignInError.CUSTOM_SCHEME_DISABLED, "custom uri scheme is not enabled"),
            row(
                    SignInError.ORIGIN_MISMATCH,
                    "origin_mismatch",
                    "origin is not allowed",
                    "not a valid origin for the client",
                    "no registered origin",
                    "unregistered_origin",
                    "register the javascript origin"),
            row(SignInError.REDIRECT_URI_MISMATCH, "redirect_uri_mismatch"),
            row(
                    SignInError.WRONG_CLIENT_TYPE,
                    "not allowed for & client type",
                    "custom uri scheme is not supported",
                    "loopback flow has been blocked"),
            row(
                    SignInError.DISALLOWED_USERAGENT,
                    "disallowed_useragent",
                    "browser or app may not be secure",
                    "use secure browsers",
                    "sign you in safely inside this app",
                    "embedded user-agent",
                    "secure browsers policy"),
            row(
                    SignInError.ORG_INTERNAL,
                    "org_internal",
                    "restricted to users within its organization",
                    "only be used within its organization"),
            row(SignInError.ADMIN_POLICY_ENFORCED, "admin_policy_enforced", "access_not_configured"),
            row(SignInError.UNAUTHORIZED_CLIENT, "unauthorized_client"),
            row(
                    SignInError.INVALID_CLIENT,
                    "invalid_client",
                    "oauth client was not found",
                    "given client id is not found"),
            row(
                    SignInError.CLIENT_ID_MISSING,
                    "missing required parameter client_id",
                    "missing required parameter 'client_id'",
                    "missing required parameter \"client_id\""),
            row(SignInError.INVALID_REQUEST, "missing required parameter: client_id")
                    .because("unsetVariable"),
            row(SignInError.INVALID_SCOPE, "invalid_scope"),
            row(SignInError.INVALID_GRANT, "invalid_grant"),
            row(SignInError.DEVELOPER_ERROR, "unregistered_on_api_console", "not registered to use oauth2")
                    .because("sha1", "playKey", "pairTaken", "delay"),
            row(SignInError.DEVELOPER_ERROR, "wrong oauth2 related configurations"),
            row(SignInError.NETWORK_ERROR, "[7] network error"),
            row(SignInError.CONSOLE_NOT_SET_UP, "console is not set up"),
            row(
                    SignInError.NO_CREDENTIAL,
                    "[28433]",
                    "cannot find a matching credential",
                    "nocredentialexception",
                    "type_no_credential",
                    "no credentials available",
                    "no credential available",
                    "no matching credentials"),
            row(
                    SignInError.PROMPT_BLOCKED,
                    "[28436]",
                    "too many canceled sign-in prompts",
                    "caller has been temporarily bl"),
            row(
                    SignInError.CREDENTIAL_PROVIDER_MISSING,
                    "no provider dependencies found",
                    "providerconfigurationexception",
                    "providerconfigurationerror",
                    "provider_configuration_exception",
                    "doesn't support credential manager",
                    "getcredentialunsupportedexception"),
            row(
                    SignInError.GAMES_APP_ID,
                    "com.google.android.gms.games.app_id & requires a meta",
                    "com.google.android.gms.games.app_id & missing",
                    "application id ( & is not associated"),
            row(
                    SignInError.KEYCHAIN_ERROR,
                    "keychain error",
                    "keychain-error",
                    "gidsignin code=-2",
                    "gidsignin error -2",
                    "reading or writing to the application keychain",
                    "error occurred when accessing the keychain"));

    /** These count only in a text with no status code, since libraries put several codes under one name. */
    private static final List<Row> GENERAL = List.of(
            row(
                    SignInError.GAMES_SIGN_IN_FAILED,
                    "app not correctly configured to use google play game",
                    "error_not_authorized",
                    "signinstatus.canceled",
                    "authentication canceled",
                    "non-ok result: 1000"),
            row(SignInError.DEVELOPER_ERROR, "developer_error", "developererror", "developer error"),
            row(SignInError.CANCELED, "reauth failed", "statuscode=canceled", "[error: canceled]"),
            row(
                    SignInError.SIGN_IN_FAILED,
                    "non-recoverable sign in",
                    "non recoverable sign in",
                    "statuscode=sign_in_failed"),
            row(SignInError.SIGN_IN_CANCELLED, "sign_in_cancel", "sign in action cancel"),
            row(
                    SignInError.SIGN_IN_IN_PROGRESS,
                    "sign_in_currently_in_progress",
                    "sign-in in progress",
                    "sign in in progress",
                    "async_op_in_progress"),
            row(SignInError.SIGN_IN_REQUIRED, "sign_in_required", "gidsignin code=-4", "gidsignin error -4"),
            row(SignInError.INVALID_ACCOUNT, "invalid_account"),
            row(
                    SignInError.PLAY_SERVICES_MISSING,
                    "play_services_not_available",
                    "play services not available",
                    "service_version_update_required",
                    "service_missing",
                    "service_invalid",
                    "play services out of date"),
            row(SignInError.FEDCM_FAILED, "fedcm get() rejects", "fedcm was disabled", "error retrieving a token"),
            row(
                    SignInError.NETWORK_ERROR,
                    "network_error",
                    "networkerror",
                    "network-request-failed",
                    "firebasenetworkexception",
                    "failed host lookup",
                    "nsurlerrordomain code=-100"),
            row(SignInError.INTERNAL_ERROR, "statuscode=internal_error", "error: internal_error"),
            row(
                    SignInError.INVALID_CREDENTIAL,
                    "invalid-credential",
                    "error_invalid_credential",
                    "supplied auth credential is",
                    "invalid_idp_response",
                    "bad id token"),
            row(SignInError.INVALID_CREDENTIAL, "invalid id token")
                    .because("audienceList", "audience", "staleToken", "swapped"),
            row(
                            SignInError.STATE_MISMATCH,
                            "state cookie was missing",
                            "mismatching_state",
                            "mismatchingstateerror",
                            "invalid state returned",
                            "oauth state parameter")
                    .because("stateCookie", "otherRequest"),
            row(
                            SignInError.WRONG_TOKEN,
                            "token & invalid issuer",
                            "wrong issuer",
                            "invalid token signature",
                            "signature verification raised")
                    .because("firebaseForGoogle", "googleForFirebase", "oldSigningKeys"),
            row(
                    SignInError.ACCESS_DENIED,
                    "access_denied",
                    "has not completed the google verification process",
                    "developer-approved testers"),
            row(SignInError.APP_NOT_VERIFIED, "hasn't verified this app", "app isn't verified", "this app is blocked"),
            row(
                    SignInError.INVALID_REQUEST,
                    "invalid_request",
                    "comply with google's oauth 2.0 policy",
                    "sent an invalid request",
                    "request is invalid & access blocked"),
            row(
                    SignInError.COOKIES_BLOCKED,
                    "idpiframe_initialization_failed",
                    "cookies are not enabled",
                    "web-storage-unsupported"),
            row(SignInError.FIREBASE_INTERNAL_ERROR, "auth/internal-error"),
            row(SignInError.AUTH_ARGUMENT_ERROR, "auth/argument-error"),
            row(
                    SignInError.POPUP_FAILED,
                    "popup_closed",
                    "popup-closed",
                    "popup closed",
                    "popup window closed",
                    "popup_blocked",
                    "popup-blocked",
                    "popup_failed_to_open",
                    "cancelled-popup-request",
                    "cross-origin-opener-policy",
                    "popup has been closed"),
            row(
                    SignInError.USER_CANCELLED,
                    "getcredentialcancellationexception",
                    "type_user_canceled",
                    "cancelled by the user",
                    "cancelled by user",
                    "user canceled the sign",
                    "user cancelled the",
                    "sign-in was cancelled",
                    "googlesigninexceptioncode.canceled",
                    "gidsignin code=-5",
                    "gidsignin error -5",
                    "signinexception & canceled"),
            row(
                    SignInError.ID_TOKEN_MISSING,
                    "must specify an idtoken or an accesstoken",
                    "at least one of id token and access token is required",
                    "id_token required",
                    "no id token"),
            row(SignInError.IOS_UNKNOWN_ERROR, "gidsignin code=-1", "gidsignin error -1"));

    /** These say the least. */
    private static final List<Row> LAST = List.of(
            row(
                    SignInError.REDIRECT_URI_MISMATCH,
                    "redirect uri in the request",
                    "accounts.google.com/ & redirect_uri=",
                    "request details & redirect_uri="),
            row(SignInError.ORIGIN_MISMATCH, "javascript origin in the request", "request details & origin="),
            row(SignInError.NO_CODE, "_flowrunner] flow failed").because("nextLine", "sha1", "playKey", "webClient"),
            row(
                    SignInError.NO_CODE,
                    "sign_in_failed",
                    "signinexception",
                    "something went wrong & capacitor",
                    "something went wrong & androidbridge",
                    "something went wrong & googleauth",
                    "\"message\":\"something went wrong\""),
            row(SignInError.FEDCM_FAILED, "prompt ui status methods").because("fedcmStatus"),
            row(
                    SignInError.UNRELATED_LOG,
                    "failed to get service from broker",
                    "unknown calling package name 'com.google.android.gms'",
                    "phenotype.api is not available"));

    private ErrorPhrases() {}

    static Optional<Reading> specific(String text) {
        return first(Stream.concat(ofLibraries(false), SPECIFIC.stream()), text);
    }

    static Optional<Reading> general(String text) {
        return first(
                Stream.of(GENERAL.stream(), ofLibraries(true), LAST.stream()).flatMap(rows -> rows), text);
    }

    static boolean isIn(String text, String phrase) {
        return Arrays.stream(phrase.split(" & ", -1)).allMatch(text::contains);
    }

    private static Stream<Row> ofLibraries(boolean vague) {
        return Libraries.ALL.stream()
                .flatMap(library -> library.all(Message.class).stream())
                .filter(message -> message.vague() == vague)
                .map(message -> new Row(
                        new Reading(ErrorRecognizer.named(message.error()).orElseThrow(), message.causes()),
                        message.phrases()));
    }

    private static Optional<Reading> first(Stream<Row> rows, String text) {
        return rows.filter(row -> row.phrases().stream().anyMatch(phrase -> isIn(text, phrase)))
                .map(Row::reading)
                .findFirst();
    }

    private static Row row(SignInError error, String... phrases) {
        return new Row(new Reading(error), List.of(phrases));
    }
}

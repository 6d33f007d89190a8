package whorl.check;

import java.util.Optional;
import java.util.OptionalInt;
import whorl.check.internal.errors.ErrorRecognizer;
import whorl.check.internal.errors.ErrorTexts;

/** The errors that people bring when sign-in fails. Their titles, causes and fixes are in errors.properties. */
public enum SignInError {
    DEVELOPER_ERROR("10"),
    SIGN_IN_FAILED("12500"),
    SIGN_IN_CANCELLED("12501"),
    CANCELED("16"),
    CONSOLE_NOT_SET_UP("28444"),
    REDIRECT_URI_MISMATCH("redirect_uri_mismatch"),
    ORIGIN_MISMATCH("origin_mismatch"),

    // Android
    SIGN_IN_REQUIRED("4"),
    INVALID_ACCOUNT("5"),
    NETWORK_ERROR("7"),
    INTERNAL_ERROR("8"),
    API_NOT_CONNECTED("17"),
    SIGN_IN_IN_PROGRESS("12502"),
    NO_CREDENTIAL("no_credential"),
    PROMPT_BLOCKED("prompt_blocked"),
    CREDENTIAL_PROVIDER_MISSING("credential_provider_missing"),
    PLAY_SERVICES_MISSING("play_services_missing"),
    WEB_CLIENT_ID_MISSING("web_client_id_missing"),
    GAMES_SIGN_IN_FAILED("games_sign_in_failed"),
    GAMES_APP_ID("games_app_id"),

    // iOS
    IOS_CLIENT_ID_MISSING("ios_client_id_missing"),
    URL_SCHEME_MISSING("url_scheme_missing"),
    INVALID_AUDIENCE("invalid_audience"),
    KEYCHAIN_ERROR("keychain_error"),
    NO_PRESENTER("no_presenter"),
    IOS_UNKNOWN_ERROR("ios_unknown_error"),

    // Google's pages and token endpoint
    INVALID_CLIENT("invalid_client"),
    DELETED_CLIENT("deleted_client"),
    DISABLED_CLIENT("disabled_client"),
    UNAUTHORIZED_CLIENT("unauthorized_client"),
    DISALLOWED_USERAGENT("disallowed_useragent"),
    ACCESS_DENIED("access_denied"),
    ORG_INTERNAL("org_internal"),
    ADMIN_POLICY_ENFORCED("admin_policy_enforced"),
    APP_NOT_VERIFIED("app_not_verified"),
    CUSTOM_SCHEME_DISABLED("custom_scheme_disabled"),
    WRONG_CLIENT_TYPE("wrong_client_type"),
    INVALID_REQUEST("invalid_request"),
    INVALID_SCOPE("invalid_scope"),
    INVALID_GRANT("invalid_grant"),
    POPUP_FAILED("popup_failed"),
    COOKIES_BLOCKED("cookies_blocked"),
    FEDCM_FAILED("fedcm_failed"),

    // Firebase Auth, Supabase and other servers
    AUDIENCE_REFUSED("audience_refused"),
    NONCE_MISMATCH("nonce_mismatch"),
    PROVIDER_DISABLED("provider_disabled"),
    CODE_EXCHANGE_FAILED("code_exchange_failed"),
    INVALID_CREDENTIAL("invalid_credential"),
    ID_TOKEN_MISSING("id_token_missing"),
    UNAUTHORIZED_DOMAIN("unauthorized_domain"),
    API_KEY_BLOCKED("api_key_blocked"),
    API_KEY_INVALID("api_key_invalid"),
    APP_NOT_AUTHORIZED("app_not_authorized"),
    ACCOUNT_EXISTS("account_exists"),
    MISSING_INITIAL_STATE("missing_initial_state"),
    AUTH_ARGUMENT_ERROR("auth_argument_error"),
    FIREBASE_INTERNAL_ERROR("firebase_internal_error"),
    FLOW_STATE_LOST("flow_state_lost"),
    SIGNUPS_DISABLED("signups_disabled"),

    // React Native
    NOT_CONFIGURED("not_configured"),
    NATIVE_MODULE_MISSING("native_module_missing"),

    /** A cancellation with no status code, on any platform. */
    USER_CANCELLED("user_cancelled"),
    /** A library's own failure message that leaves Google's code out. */
    NO_CODE("no_code"),

    // Libraries, servers and sites
    LIBRARY_SETTING("library_setting"),
    LIBRARY_CALL("library_call"),
    PLATFORM_UNSUPPORTED("platform_unsupported"),
    CLIENT_ID_MISSING("client_id_missing"),
    REDIRECT_NOT_RECEIVED("redirect_not_received"),
    STATE_MISMATCH("state_mismatch"),
    NO_BROWSER("no_browser"),
    TOKEN_TIME("token_time"),
    WRONG_TOKEN("wrong_token"),
    API_DISABLED("api_disabled"),
    SCRIPT_BLOCKED("script_blocked"),
    /** A line that looks like a fault, and that apps log whether or not sign-in works. */
    UNRELATED_LOG("unrelated_log"),
    /** Firebase Authentication was never started, which says nothing of any provider. */
    CONFIGURATION_NOT_FOUND("configuration_not_found");

    private final String code;

    SignInError(String code) {
        this.code = code;
    }

    /** Play services' number, Google's own word, or else a name of Whorl's. */
    public String code() {
        return code;
    }

    /** What the error means, in a few words. */
    public String title() {
        return ErrorTexts.title(this);
    }

    /** The error in a code or a pasted message. A code outranks words: Flutter wraps code 10 in "sign_in_failed". */
    public static Optional<SignInError> find(String pasted) {
        return ErrorRecognizer.find(pasted);
    }

    /** The Play services status code in a pasted message, whether or not Whorl knows it. */
    public static OptionalInt statusIn(String pasted) {
        return ErrorRecognizer.status(pasted);
    }
}

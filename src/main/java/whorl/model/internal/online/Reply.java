package whorl.model.internal.online;

/** What one of Google's replies means. */
public enum Reply {
    /** The question was not put, or not yet. */
    NOT_ASKED,
    YES,
    NO,
    /** A reply of another shape than the known ones, or a control that was accepted. It proves nothing. */
    NOT_UNDERSTOOD,
    /** Firebase has no app with this package name or bundle ID. */
    NO_SUCH_APP,
    AUTH_NOT_STARTED,
    KEY_INVALID,
    KEY_BLOCKS_APP,
    /** The API key is restricted to sites or servers. */
    KEY_NOT_FOR_APPS,
    /** The key's project is suspended, deleted or unknown. */
    PROJECT_GONE,
    /** The key is that of another project than the app's, so Firebase's answers are not about this app. */
    KEY_OF_OTHER_PROJECT,
    QUOTA_SPENT,
    /** The API is off, or the key may not call it. */
    API_CLOSED,
    CLIENT_UNKNOWN,
    CLIENT_DELETED,
    CLIENT_DISABLED,
    /** The redirect breaks Google's rules. */
    INVALID_REQUEST,
    /** The package is verified, with another certificate. */
    OTHER_CERTIFICATE;

    public boolean isNotListed() {
        return this == NO || this == NO_SUCH_APP;
    }

    public boolean isKeyRefused() {
        return this == KEY_INVALID || this == KEY_BLOCKS_APP || this == KEY_NOT_FOR_APPS || this == PROJECT_GONE;
    }

    public boolean isDeadClient() {
        return this == CLIENT_UNKNOWN || this == CLIENT_DELETED || this == CLIENT_DISABLED;
    }
}

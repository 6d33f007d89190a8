package whorl.model;

/** What a key does for an app. */
public enum Role {
    DEBUG,
    RELEASE,
    UPLOAD,
    PLAY,
    INTERNAL_SHARING
}

package whorl.model;

/** How a build reaches people, which decides the certificates that count. */
public enum Channel {
    DIRECT,
    PLAY,
    INTERNAL_SHARING,
    DEBUG
}

package whorl.model;

/** How a build reaches people, which decides the certificates that count. */
public enum Channel {
    DIRECT,
    DEBUG
}

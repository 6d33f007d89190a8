package whorl.model;

import org.jspecify.annotations.Nullable;

/** The kinds of OAuth client that Google issues. */
public enum ClientType {
    ANDROID,
    IOS,
    WEB,
    DESKTOP;

    /** The platform of the app that such a client is tied to, if it is tied to one. */
    public @Nullable Platform platform() {
        return switch (this) {
            case ANDROID -> Platform.ANDROID;
            case IOS -> Platform.IOS;
            case WEB, DESKTOP -> null;
        };
    }

    /** "an Android client", "a web client". */
    public String phrase() {
        return switch (this) {
            case ANDROID -> "an Android client";
            case IOS -> "an iOS client";
            case WEB -> "a web client";
            case DESKTOP -> "a desktop client";
        };
    }
}

package whorl.libraries.internal;

import org.jspecify.annotations.Nullable;
import whorl.model.Platform;

/** What a library does with a value that it is given. */
public enum Purpose {
    ANDROID_WEB_CLIENT(Platform.ANDROID),
    IOS_WEB_CLIENT(Platform.IOS),
    IOS_CLIENT(Platform.IOS),
    /** The name of a property list that has the iOS client. */
    IOS_CLIENT_FILE(Platform.IOS),
    ANDROID_BROWSER_CLIENT(Platform.ANDROID),
    IOS_BROWSER_CLIENT(Platform.IOS),
    /** The client of a browser flow that may as well be another provider's. */
    OAUTH_CLIENT(null),
    REDIRECT(null);

    private final @Nullable Platform platform;

    Purpose(@Nullable Platform platform) {
        this.platform = platform;
    }

    public static Purpose webClientOn(Platform platform) {
        return platform == Platform.IOS ? IOS_WEB_CLIENT : ANDROID_WEB_CLIENT;
    }

    public boolean appliesTo(Platform target) {
        return platform == null || platform == target;
    }

    public boolean isWebClient() {
        return this == ANDROID_WEB_CLIENT || this == IOS_WEB_CLIENT;
    }
}

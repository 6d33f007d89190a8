package whorl.model;

/** Where an app runs. */
public enum Platform {
    ANDROID,
    IOS;

    /** The spelling under which two IDs are the same app: Apple ignores letter case, Android does not. */
    public String canonical(String appId) {
        return this == IOS ? Texts.lower(appId) : appId;
    }

    public String title() {
        return this == IOS ? "iOS" : "Android";
    }
}

package whorl.libraries.internal;

/**
 * A place where a library looks for a client ID.
 *
 * @param since the first version of the library that looks there, or empty
 */
public record IdSource(Kind kind, String key, String since) {
    public static final IdSource CODE = new IdSource(Kind.CODE, "");
    public static final IdSource DEFAULT_RESOURCE = resource("default_web_client_id");
    public static final IdSource INFO_PLIST = new IdSource(Kind.INFO_PLIST, "");
    public static final IdSource FIREBASE_PLIST = new IdSource(Kind.FIREBASE_PLIST, "");
    public static final IdSource URL_SCHEME = new IdSource(Kind.URL_SCHEME, "");

    /** CONFIG is Capacitor's config file. */
    public enum Kind {
        CODE,
        RESOURCE,
        CONFIG,
        INFO_PLIST,
        FIREBASE_PLIST,
        /** The app's code may pass that file's client on, which a build does not show. */
        FIREBASE_PLIST_BY_CODE,
        URL_SCHEME
    }

    public IdSource(Kind kind, String key) {
        this(kind, key, "");
    }

    IdSource from(String version) {
        return new IdSource(kind, key, version);
    }

    static IdSource resource(String name) {
        return new IdSource(Kind.RESOURCE, name);
    }

    static IdSource config(String path) {
        return new IdSource(Kind.CONFIG, path);
    }

    /** The last part of the key. */
    public String name() {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    /** Whether it is a setting of this library alone. */
    public boolean isOwnSetting() {
        return kind == Kind.CONFIG || (kind == Kind.RESOURCE && !key.equals(DEFAULT_RESOURCE.key));
    }
}

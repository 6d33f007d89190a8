package whorl.libraries.internal;

/** A question about an app's set-up. It holds if the setting has the value, or with none given, if it is set. */
public final class Probe {
    /** Where the setting is. */
    public enum Kind {
        /** A path in Capacitor's config file. */
        CONFIG
    }

    private final Kind kind;
    private final String key;
    private final String value;

    private Probe(Kind kind, String key, String value) {
        this.kind = kind;
        this.key = key;
        this.value = value;
    }

    static Probe config(String path, String value) {
        return new Probe(Kind.CONFIG, path, value);
    }

    public Kind kind() {
        return kind;
    }

    public String key() {
        return key;
    }

    public String value() {
        return value;
    }
}

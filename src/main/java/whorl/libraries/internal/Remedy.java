package whorl.libraries.internal;

/** The edit that turns a switch on, in the file where its fault is placed. */
public record Remedy(Kind kind, String key, String value) {
    /** How the file changes. */
    public enum Kind {
        /** The key's false becomes true. */
        SET_TRUE,
        /** The same, and a key that is absent joins Gradle's ext block. */
        GRADLE_FLAG,
        /** The value joins the list at the key, which is a path with dots. */
        ADD_TO_LIST,
        /** The pod that the key names is taken once more, with the value as its subspec. */
        ADD_SUBSPEC
    }
}

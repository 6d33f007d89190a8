package whorl.model;

/** What an app is built with, which decides where it takes its client IDs from. */
public enum Framework {
    NATIVE("native"),
    FLUTTER("Flutter"),
    REACT_NATIVE("React Native"),
    CAPACITOR("Capacitor"),
    CORDOVA("Cordova"),
    UNITY("Unity"),
    DOTNET(".NET"),
    EXPO("Expo");

    private final String title;

    Framework(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The one whose libraries it uses. */
    public Framework base() {
        return this == EXPO ? REACT_NATIVE : this;
    }
}

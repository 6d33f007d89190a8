package whorl.artifact.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.io.ByteSearch;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Probe;
import whorl.libraries.internal.Switch;
import whorl.libraries.internal.Trait;

/** A piece of text that is looked for in code, and the library that it shows, if any. */
record Marker(String text, @Nullable Library library, boolean wide) {
    static final String ID_SUFFIX = ".apps.googleusercontent.com";
    /** Finds an ID whose suffix is misspelt or cut short. */
    static final String SUFFIX_START = ".apps.";

    static final String REVERSED_PREFIX = "com.googleusercontent.apps.";
    static final String REDIRECT_PATH = ":/oauth";
    static final String IOS_APP_ID = ":ios:";
    static final String ANDROID_APP_ID = ":android:";
    static final String AUTO_DETECT = "autoDetect";
    /** What the sample scene of Unity's sign-in plugin has in place of an ID. */
    static final String UNITY_SAMPLE_ID = "<your client id here>";

    /** Keys of google-services.json, and of either plist from Google. */
    static final String JSON_PROJECT = "project_info";

    static final String JSON_CLIENTS = "oauth_client";
    static final String PLIST_CLIENT = "REVERSED_CLIENT_ID";

    static final List<Marker> ALL = withLibraries(
            plain(ID_SUFFIX),
            plain(SUFFIX_START),
            plain(REVERSED_PREFIX),
            plain(REDIRECT_PATH),
            // Dart, Hermes, .NET and Kotlin/Native keep some or all of their strings as UTF-16.
            new Marker(ID_SUFFIX, null, true),
            new Marker(REVERSED_PREFIX, null, true),
            plain(IOS_APP_ID),
            plain(ANDROID_APP_ID),
            plain(AUTO_DETECT),
            plain(UNITY_SAMPLE_ID),
            plain(JSON_PROJECT),
            plain(JSON_CLIENTS),
            plain(PLIST_CLIENT));

    static final ByteSearch SEARCH =
            new ByteSearch(ALL.stream().map(Marker::bytes).toList());

    private static Marker plain(String text) {
        return new Marker(text, null, false);
    }

    private static List<Marker> withLibraries(Marker... general) {
        List<Marker> all = new ArrayList<>(List.of(general));
        for (Library library : Libraries.ALL) {
            for (Trait.Mark mark : library.all(Trait.Mark.class)) {
                all.add(new Marker(mark.text(), library, false));
            }
            for (Switch each : library.all(Switch.class)) {
                for (Probe probe : each.offWhen()) {
                    if (probe.kind() == Probe.Kind.CLASS) {
                        all.add(plain(probe.key()));
                    }
                }
            }
        }
        return List.copyOf(all);
    }

    static Marker of(ByteSearch.Match match) {
        return ALL.get(match.pattern());
    }

    /** Whether it is the start of a class's descriptor, of which only a definition counts. */
    boolean isClass() {
        return library == null && text.startsWith("L") && text.contains("/");
    }

    byte[] bytes() {
        return text.getBytes(wide ? UTF_16LE : ISO_8859_1);
    }
}

package whorl.check.internal.errors;

import java.util.Arrays;
import java.util.List;
import whorl.model.Texts;

/** The library that printed an error, so that a fix can name its parameters. Wrappers come before what they wrap. */
enum ErrorLibrary {
    FLUTTER("platformexception", "googlesigninexception", "flutter", "[firebase_auth/", "serverclientid must be"),
    CAPACITOR_GOOGLE_AUTH("codetrix", "googleauth signin", "pluginid: googleauth", "something went wrong"),
    CAPACITOR("capacitor", "capgo", "sociallogin"),
    REACT_NATIVE("rngooglesignin", "react-native", "reactnative", "googlesigninerror", "[error: "),
    UNITY("googlesignin+", "developererror", "unityengine", "/unity", " unity ", "play games plugin"),
    CREDENTIAL_MANAGER("androidx.credentials", "getcredential", "nocredentialexception", "from one tap"),
    PLAY_SERVICES("gms.common.api"),
    UNKNOWN;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> marks;

    ErrorLibrary(String... marks) {
        this.marks = List.of(marks);
    }

    static ErrorLibrary of(String pasted) {
        String text = Texts.lower(pasted);
        return Arrays.stream(values())
                .filter(library -> library.marks.stream().anyMatch(text::contains))
                .findFirst()
                .orElse(UNKNOWN);
    }
}

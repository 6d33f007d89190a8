package whorl.check.internal.errors;

import java.util.List;
import java.util.ResourceBundle;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.libraries.internal.Purpose;

/** Reads errors.properties: each error's title and causes, and each cause's fix. */
public final class ErrorTexts {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle("whorl.errors");

    // For a text that shows no library.
    private static final String AS_SERVER_CLIENT =
            "as your library's server client ID (often serverClientId or webClientId)";
    private static final String AS_IOS_CLIENT =
            "as your library's iOS client ID (for Google's own SDK, GIDClientID in Info.plist)";

    private ErrorTexts() {}

    public static String title(SignInError error) {
        return TEXTS.getString(error.name());
    }

    /** The names of the causes, likeliest first: the message's own or else the error's, less those of files not read. */
    static List<String> causesOf(SignInError error, String pasted, PastedLibraries libraries) {
        return ErrorRecognizer.read(pasted)
                .filter(reading -> reading.error() == error && !reading.causes().isEmpty())
                .map(Reading::causes)
                .orElseGet(
                        () -> List.of(TEXTS.getString(error.name() + ".causes").split(" ", -1)))
                .stream()
                .filter(name -> switch (name) {
                    case "oldPlist" -> libraries.mayReadFirebasePlist();
                    case "oldConfig", "gradlePlugin", "shrunk" -> libraries.mayReadDefaultResource();
                    default -> true;
                })
                .toList();
    }

    static Diagnosis.Cause cause(String name, PastedLibraries libraries) {
        return possible(
                TEXTS.getString(name),
                TEXTS.getString(name + ".fix")
                        .replace(
                                "{web}",
                                libraries.advice(Purpose.ANDROID_WEB_CLIENT).orElse(AS_SERVER_CLIENT))
                        .replace(
                                "{iosServer}",
                                libraries.advice(Purpose.IOS_WEB_CLIENT).orElse(AS_SERVER_CLIENT))
                        .replace("{ios}", libraries.advice(Purpose.IOS_CLIENT).orElse(AS_IOS_CLIENT)));
    }

    static Diagnosis.Cause possible(String cause, String fix) {
        return new Diagnosis.Cause(false, cause, fix, List.of());
    }
}

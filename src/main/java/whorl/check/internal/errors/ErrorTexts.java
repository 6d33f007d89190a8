package whorl.check.internal.errors;

import java.util.List;
import java.util.ResourceBundle;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.model.Texts;

/** Reads errors.properties: each error's title and causes, and each cause's fix. */
public final class ErrorTexts {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle("whorl.errors");

    private ErrorTexts() {}

    public static String title(SignInError error) {
        return TEXTS.getString(error.name());
    }

    /** The names of the error's causes, likeliest first. */
    static List<String> causesOf(SignInError error) {
        return List.of(TEXTS.getString(error.name() + ".causes").split(" ", -1));
    }

    static Diagnosis.Cause cause(String name, ErrorLibrary library) {
        return possible(
                TEXTS.getString(name),
                TEXTS.getString(name + ".fix")
                        .replace("{web}", parameter("web", library))
                        .replace("{ios}", parameter("ios", library))
                        .replace("{iosServer}", parameter("iosServer", library)));
    }

    private static String parameter(String name, ErrorLibrary library) {
        String key = "parameter." + name;
        String own = key + "." + Texts.lower(library.name());
        return TEXTS.getString(TEXTS.containsKey(own) ? own : key);
    }

    static Diagnosis.Cause possible(String cause, String fix) {
        return new Diagnosis.Cause(false, cause, fix, List.of());
    }
}

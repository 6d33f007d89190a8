package whorl.libraries.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Platform;
import whorl.model.SignInLibrary;

/** One thing that is known of a library. */
public interface Trait {
    /** Its name at npm, pub or Maven, and the versions that the declaration holds for. An empty bound is open. */
    record Dependency(String name, String from, String below) implements Trait {
        Dependency(String name) {
            this(name, "", "");
        }
    }

    /** The package that holds the library. It serves other providers too, so having it shows no Google sign-in. */
    record PartOf(String name) implements Trait {}

    /** A name in an app's source that shows the library. With no platform, on both. */
    record Word(String text, @Nullable Platform platform) implements Trait {}

    /** A name in an app's source that shows Google sign-in, though not which library does it. */
    record Sign(String text) implements Trait {}

    /** A text in a build's code that shows the library. */
    record Mark(String text) implements Trait {}

    /** Texts, in lower case, that show the library in a pasted error. Those of its framework count too. */
    record LogMarks(List<String> texts) implements Trait {
        LogMarks(String... texts) {
            this(List.of(texts));
        }
    }

    /** The constant by which released interfaces know it, or with a probe, know that the probe holds. */
    record Released(SignInLibrary constant, @Nullable Probe probe) implements Trait {
        Released(SignInLibrary constant) {
            this(constant, null);
        }
    }

    /** Where both show, the other one does not count. */
    record Replaces(Library other) implements Trait {}

    /** For a library of many providers: it signs in with Google if one such probe holds, or none can be seen. */
    record UsedIf(Probe probe) implements Trait {}

    /** Where it takes the web client from on Android. The first that is set wins. */
    record OnAndroid(List<IdSource> webClient) implements Trait {
        OnAndroid(IdSource... webClient) {
            this(List.of(webClient));
        }
    }

    /** Where it can take the iOS client from, and the web client then. The first such trait whose client is set wins. */
    record OnIos(IdSource client, List<IdSource> webClient) implements Trait {
        OnIos(IdSource client, IdSource... webClient) {
            this(client, List.of(webClient));
        }
    }

    /** How to give it an ID, as words that follow "Pass it"; for a redirect, the whole fix. */
    record Advice(Purpose purpose, String text) implements Trait {}

    /** Its browser flow returns to the package name or bundle ID as a scheme, with this path. */
    record ReturnsToAppId(String path) implements Trait {}

    /** In these versions, resource shrinking can remove the string that it looks up by name. */
    record LosesResource(Dependency versions) implements Trait {}

    /** What is simply so or not. */
    enum Flag implements Trait {
        /** Its advice is given where the app shows no library. */
        USUAL,
        /** It cannot sign in on Android without a web client. */
        NEEDS_WEB_CLIENT,
        /** It has no parameter for an Android client, so a key of that name is not meant for it. */
        TAKES_NO_ANDROID_CLIENT,
        /** Its calls have names that other libraries use too, so they count only beside the dependency. */
        HAS_COMMON_NAMES,
        /** A Flutter debug build holds its mark even where it is not used. */
        MARKS_DEBUG_BUILDS
    }
}

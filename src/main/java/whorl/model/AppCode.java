package whorl.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an app's code, assets and settings show of its sign-in.
 *
 * @param redirects the redirect URIs of browser flows, as far as they are written out
 * @param dartIosProjects the numbers of the projects whose iOS app ID is in Dart code, as in firebase_options.dart
 * @param unread code that could not be read, each as a sentence that names the file and the cause
 * @param missingProvider the Credential Manager provider that the manifest names and no DEX file defines
 */
public record AppCode(
        Framework framework,
        List<FoundClientId> clientIds,
        Set<SignInLibrary> libraries,
        List<String> redirects,
        Set<String> dartIosProjects,
        List<String> unread,
        @Nullable String missingProvider,
        @Nullable GamesAppId gamesAppId) {
    public static final AppCode NONE =
            new AppCode(Framework.NATIVE, List.of(), Set.of(), List.of(), Set.of(), List.of(), null, null);

    /** Play Games' meta-data. The text is absent where the value was compiled as a number. */
    public record GamesAppId(@Nullable String text) {}

    public boolean has(SignInLibrary library) {
        return libraries.contains(library);
    }

    public AppCode withClientIds(List<FoundClientId> ids) {
        return new AppCode(framework, ids, libraries, redirects, dartIosProjects, unread, missingProvider, gamesAppId);
    }
}

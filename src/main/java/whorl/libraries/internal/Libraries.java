package whorl.libraries.internal;

import java.util.List;
import java.util.stream.Stream;
import whorl.model.SignInLibrary;

/** Every declaration. A library comes before one that it wraps. */
public final class Libraries {
    public static final List<Library> ALL = Stream.of(
                    FlutterLibraries.ALL,
                    ReactNativeLibraries.ALL,
                    List.of(
                            CapacitorGoogleAuth.LIBRARY,
                            CapacitorSocialLogin.LIBRARY,
                            CapacitorFirebase.LIBRARY,
                            CapacitorGoogleSignIn.LIBRARY,
                            CordovaGooglePlus.LIBRARY),
                    NativeLibraries.ALL)
            .flatMap(List::stream)
            .toList();

    private Libraries() {}

    /** For the few signs that no declaration can describe. */
    public static Library of(SignInLibrary constant) {
        return ALL.stream()
                .filter(library -> library.all(Trait.Released.class).stream()
                        .anyMatch(released -> released.constant() == constant))
                .reduce((first, last) -> last)
                .orElseThrow();
    }
}

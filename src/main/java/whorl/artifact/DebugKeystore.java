package whorl.artifact;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the keystore with which Android's tools sign debug builds on this computer. */
public final class DebugKeystore {
    private DebugKeystore() {}

    /** The first that exists, looking where the environment points before the home folder. */
    public static Optional<Path> find(Map<String, String> environment, Path userHome) {
        // With ANDROID_USER_HOME set, Android's tools look nowhere else.
        Optional<Path> named = folder(environment.get("ANDROID_USER_HOME"), "");
        if (named.isPresent()) {
            return named.map(folder -> folder.resolve("debug.keystore")).filter(Files::isRegularFile);
        }
        return Stream.of(
                        folder(environment.get("ANDROID_PREFS_ROOT"), ".android"),
                        folder(environment.get("ANDROID_SDK_HOME"), ".android"),
                        Optional.of(userHome.resolve(".android")),
                        folder(environment.get("XDG_CONFIG_HOME"), ".android"))
                .flatMap(Optional::stream)
                .map(folder -> folder.resolve("debug.keystore"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Optional<Path> folder(@Nullable String variable, String below) {
        try {
            return variable == null || variable.isBlank() ? Optional.empty() : Optional.of(Path.of(variable, below));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}

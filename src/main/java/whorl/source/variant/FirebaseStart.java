package whorl.source.variant;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.CodeIndex;
import whorl.source.code.Constants;
import whorl.source.code.Target;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Value;

/** Google's library works without Firebase, but Firebase Authentication, which takes its token, must have been started. */
record FirebaseStart(
        CodeIndex index, Target target, @Nullable Value expoPlugins) {
    private static final String REACT_NATIVE = "@react-native-firebase/auth";
    private static final String EXPO_PLUGIN = "@react-native-firebase/app";
    private static final String FLUTTER = "firebase_auth";
    private static final String NATIVE = "Firebase Authentication";

    Optional<SourceVariant.Unknown> doubt(ConfigFile config) {
        Packages packages = Packages.in(index.tree(), target.app().folder());
        boolean noFile = config.state() == ConfigFile.State.NONE;
        Optional<Location> start = noFile ? new Constants(index, target).plainFirebaseStart() : Optional.empty();
        if (start.isPresent()) {
            return Optional.of(new SourceVariant.Unknown(
                    Setting.FIREBASE_START,
                    "The code at " + start.get()
                            + " configures Firebase, but no GoogleService-Info.plist is built in, so the app may"
                            + " crash as it starts.",
                    start.get()));
        }
        if (target.app().framework() == Framework.NATIVE) {
            return nativeApp(noFile);
        }
        if (packages.has(FLUTTER)) {
            if (noFile && !mentions("FirebaseOptions", "DefaultFirebaseOptions")) {
                return doubt("pubspec.yaml", FLUTTER, "no Firebase config file is built in");
            }
            boolean startsByItself = packages.version(FLUTTER)
                    .filter(version -> version.isBelow("0.18"))
                    .isPresent();
            return !startsByItself && mentions("FirebaseAuth") && mentions("runApp") && !mentions("initializeApp")
                    ? doubt("pubspec.yaml", FLUTTER, "no code calls Firebase.initializeApp")
                    : Optional.empty();
        }
        if (!packages.has(REACT_NATIVE) || mentions("initializeApp")) {
            return Optional.empty();
        }
        if (noFile) {
            return doubt("package.json", REACT_NATIVE, "no Firebase config file is built in");
        }
        return target.platform() == Platform.ANDROID
                ? Optional.empty()
                : notStartedOnIos().flatMap(why -> doubt("package.json", REACT_NATIVE, why));
    }

    /** With no package file to ask, the code shows that Firebase takes the token. */
    private Optional<SourceVariant.Unknown> nativeApp(boolean noFile) {
        Location use = index.placeOf(target, "GoogleAuthProvider").orElse(null);
        if (use == null || !mentions("FirebaseAuth", "Firebase") || mentions("FirebaseOptions", "FIROptions")) {
            return Optional.empty();
        }
        if (noFile) {
            return doubt(NATIVE, "no Firebase config file is built in", use);
        }
        return target.platform() == Platform.IOS
                        && mentions("UIApplicationDelegate", "WindowGroup")
                        && !mentions("FIRApp", "FirebaseApp")
                ? doubt(NATIVE, "no code configures FirebaseApp", use)
                : Optional.empty();
    }

    /** Android starts Firebase by itself. On iOS the app delegate must, or the config plugin that edits it. */
    private Optional<String> notStartedOnIos() {
        Value plugins = expoPlugins;
        if (plugins != null) {
            boolean mayBeListed = plugins.doubt().isPresent()
                    || plugins.asList().stream()
                            .flatMap(plugin -> plugin.asList().stream().limit(1))
                            .anyMatch(name -> name.asText()
                                    .map(text -> text.startsWith(EXPO_PLUGIN))
                                    .orElse(true));
            return mayBeListed
                    ? Optional.empty()
                    : Optional.of(EXPO_PLUGIN + " is not among the plugins of Expo's config");
        }

        return mentions("AppDelegate") && !mentions("FIRApp", "FirebaseApp")
                ? Optional.of("the app delegate never configures FirebaseApp")
                : Optional.empty();
    }

    private boolean mentions(String... words) {
        return Stream.of(words).anyMatch(word -> index.mentions(target, word));
    }

    private Optional<SourceVariant.Unknown> doubt(String packageFile, String library, String why) {
        return doubt(library, why, index.tree().find(target.app().folder().resolve(packageFile), library));
    }

    private static Optional<SourceVariant.Unknown> doubt(String library, String why, Location at) {
        return Optional.of(new SourceVariant.Unknown(
                Setting.FIREBASE_START,
                "The app has " + library + ", but " + why + ". Unless Firebase is started"
                        + " in another way, sign-in ends with \"No Firebase App '[DEFAULT]' has been created\".",
                at));
    }
}

package whorl.model;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a project's source says of one variant, beyond what it has in common with a build.
 *
 * @param name Gradle's name of the variant, or Xcode's of the configuration
 * @param module the app within the project: its folder, or its Xcode project and target
 * @param development whether it is not meant to be published
 * @param debugKey whether its signing config is the debug one, and that keystore was not seen
 * @param places where each setting is made
 * @param outputs the app's builds that lie in the project
 */
public record SourceVariant(
        String name,
        String module,
        boolean development,
        SignIn signIn,
        ConfigFile config,
        boolean debugKey,
        Map<Setting, Location> places,
        List<Unknown> unknowns,
        List<String> notes,
        List<String> outputs) {
    /** The kind of a build that is a variant. */
    public static final String KIND = "source";

    /** Stands for a package name or bundle ID that the files do not show. */
    public static final String UNKNOWN_ID = "(unknown)";

    /** Something that a project sets for a variant. */
    public enum Setting {
        /** Which variants there are. */
        VARIANTS,
        APP_ID,
        CONFIG_FILE,
        SIGNING_KEY,
        WEB_CLIENT,
        IOS_CLIENT,
        URL_SCHEMES,
        /** Intent filters or associated domains. */
        LINKS,
        /** That the app signs in with Google, and can be built with its config file. */
        SIGN_IN,
        /** That Google sees the certificate, which in a flow that runs only in a browser it does not. */
        NATIVE_SIGN_IN,
        /** Whether a flavour's key was meant to sign, where the build type's outranks it. The message has the fix. */
        FLAVOUR_KEY,
        /** Whether a SHA-1 or client still holds that only another config file lists. The message names it. */
        OTHER_CONFIG_FILE,
        /** That the code asks for the ID token that it uses. */
        ID_TOKEN,
        /** That the Firebase project which the code starts accepts the app's ID token. */
        FIREBASE_PROJECT,
        /** That something starts Firebase before it is given the token. */
        FIREBASE_START,
        /** That the code calls its library as that version expects, with arguments that can succeed. */
        LIBRARY_USE,
        // Each of these says that the setting has a value, which Whorl assumed and did not prove.
        LIKELY_APP_ID,
        LIKELY_CONFIG_FILE,
        LIKELY_WEB_CLIENT,
        LIKELY_IOS_CLIENT,
        LIKELY_URL_SCHEMES,
        LIKELY_LINKS;

        public boolean isLikely() {
            return compareTo(LIKELY_APP_ID) >= 0;
        }

        /** What stands among the unknowns where this setting is only likely. Itself, if it is never assumed. */
        public Setting likely() {
            return switch (this) {
                case APP_ID -> LIKELY_APP_ID;
                case CONFIG_FILE -> LIKELY_CONFIG_FILE;
                case WEB_CLIENT -> LIKELY_WEB_CLIENT;
                case IOS_CLIENT -> LIKELY_IOS_CLIENT;
                case URL_SCHEMES -> LIKELY_URL_SCHEMES;
                case LINKS -> LIKELY_LINKS;
                default -> this;
            };
        }
    }

    /** What shows that the app uses Google sign-in. */
    public enum SignIn {
        NO_SIGN,
        CONFIG_FILE,
        CODE
    }

    /** A setting that the files do not show. The message is a sentence that names the place. */
    public record Unknown(Setting setting, String message, Location location) {
        private static final Pattern UNSET_VARIABLE = Pattern.compile("the variable (\\S+), which no \\.env file");
        private static final Pattern MISSING_FILE = Pattern.compile("depends on (\\S+), which is not in the folder");

        /** Whether a file of variables could settle it. */
        public boolean isOfVariable() {
            return message.contains(" variable ") || message.contains("--dart-define ");
        }

        /** The file whose absence is the cause. Every reader says that in the same words. */
        public static Optional<String> missingFileIn(String message) {
            return MISSING_FILE
                    .matcher(message)
                    .results()
                    .map(found -> found.group(1))
                    .findFirst()
                    .or(() -> UNSET_VARIABLE
                            .matcher(message)
                            .results()
                            .map(found -> "the .env file that sets " + found.group(1))
                            .findFirst());
        }
    }

    /**
     * The Firebase config file that the variant would be built with.
     *
     * @param location in the file, or if it is missing, where it is asked for
     * @param file where it is, or was looked for
     * @param apps the packages or the bundle ID that it has
     */
    public record ConfigFile(
            State state, String file, @Nullable Location location, List<String> apps) {
        public static final ConfigFile NONE = new ConfigFile(State.NONE, "", null, List.of());

        /** With MISSING_OPTIONAL the app builds without the file too. */
        public enum State {
            NONE,
            FITS,
            LACKS_APP,
            MISSING,
            MISSING_OPTIONAL
        }

        public boolean isMissing() {
            return state == State.MISSING || state == State.MISSING_OPTIONAL;
        }
    }

    /** Whether it is a configuration of an Xcode project. */
    public boolean isFromXcode() {
        return module.contains(".xcodeproj:");
    }

    public Optional<Unknown> unknown(Setting setting) {
        return unknowns.stream().filter(unknown -> unknown.setting() == setting).findFirst();
    }

    /** Where a setting is made, or else where the app's ID is. */
    public Location placeOf(Setting setting) {
        return requireNonNull(places.getOrDefault(setting, places.get(Setting.APP_ID)));
    }

    public VariantChoices choices() {
        return places instanceof Places own ? own.choices : VariantChoices.NONE;
    }

    public SourceVariant withChoices(VariantChoices choices) {
        boolean forDevelopment = choices.channel() == null ? development : choices.channel() == Channel.DEBUG;
        return new SourceVariant(
                name,
                module,
                forDevelopment,
                signIn,
                config,
                debugKey,
                new Places(places, choices),
                unknowns,
                notes,
                outputs);
    }

    /** With its signing config set aside, since the settings say which key signs it. */
    public SourceVariant signedAsStated(Location at) {
        List<Unknown> rest = Stream.concat(
                        unknowns.stream().filter(unknown -> unknown.setting() != Setting.SIGNING_KEY),
                        Stream.of(new Unknown(Setting.SIGNING_KEY, "The key is the one that " + at + " names.", at)))
                .toList();
        Map<Setting, Location> moved = new EnumMap<>(places);
        moved.put(Setting.SIGNING_KEY, at);
        return new SourceVariant(
                name, module, development, signIn, config, false, new Places(moved, choices()), rest, notes, outputs);
    }

    /** A released record cannot gain a component, so its map of places carries the choices. */
    private static final class Places extends AbstractMap<Setting, Location> {
        private final Map<Setting, Location> places;
        private final VariantChoices choices;

        Places(Map<Setting, Location> places, VariantChoices choices) {
            this.places = Map.copyOf(places);
            this.choices = choices;
        }

        @Override
        public Set<Map.Entry<Setting, Location>> entrySet() {
            return places.entrySet();
        }
    }
}

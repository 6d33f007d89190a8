package whorl.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A client ID met in an app. Finding it does not say what it is for.
 *
 * @param id as the app holds it, so possibly a placeholder, or with a stray space or quote
 * @param place where it is, such as "classes2.dex" or "string resource server_id"
 * @param name the parameter, key or resource that it is the value of, where that can be seen
 * @param location where it is written, in a project's source
 */
public record FoundClientId(
        String id,
        Origin origin,
        String place,
        @Nullable String name,
        @Nullable Location location) {
    public FoundClientId(String id, Origin origin, String place, @Nullable String name) {
        this(id, origin, place, name, null);
    }

    public static FoundClientId at(Location location, String id, Origin origin, @Nullable String name) {
        return new FoundClientId(id, origin, location + (name == null ? "" : " (" + name + ")"), name, location);
    }
    /** Whether it was set in Unity's inspector, where it replaces the value in the script. */
    public boolean isInUnityScene() {
        return origin == Origin.COMPILED && place.matches("(.*Data/)?(level[0-9]+|resources\\.assets).*");
    }

    /** The kind of place. */
    public enum Origin {
        /** DEX, an executable or Unity's data. */
        COMPILED,
        JAVASCRIPT,
        DART,
        /** A string resource or meta-data. */
        RESOURCE,
        /** A text asset, such as an .env file or Capacitor's config file. */
        ASSET,
        /** The key or resource that Google's libraries read the web client ID from. */
        WEB_SETTING,
        /** The key that they read the iOS client ID from. */
        IOS_SETTING,
        /** A whole config file from Google, which lists clients whether or not they are used. */
        CONFIG_FILE,
        /** Source code surely passes it as the web client. */
        PASSED_AS_WEB,
        /** Source code surely passes it as the iOS client. */
        PASSED_AS_IOS,
        /** Source code surely passes it to a browser flow that is not known to return to a web address. */
        PASSED_TO_BROWSER,
        /** Source code has it beside a redirect to the device itself, as for a flow of the app's own. */
        PASSED_TO_LOOPBACK,
        /** Source code probably passes it as the web client. */
        LIKELY_AS_WEB,
        /** Source code probably passes it as the iOS client. */
        LIKELY_AS_IOS;

        public boolean isSurelyPassed() {
            return this == PASSED_AS_WEB || this == PASSED_AS_IOS;
        }

        public boolean isPassedAsWeb() {
            return this == PASSED_AS_WEB || this == LIKELY_AS_WEB;
        }

        public boolean isPassedAsIos() {
            return this == PASSED_AS_IOS || this == LIKELY_AS_IOS;
        }
    }

    /** Written out, since a record's own are linked at run time, which every check would wait for. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FoundClientId that
                && id.equals(that.id)
                && origin == that.origin
                && place.equals(that.place)
                && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return 31 * id.hashCode() + place.hashCode();
    }
}

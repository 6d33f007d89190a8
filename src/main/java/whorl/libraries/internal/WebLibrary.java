package whorl.libraries.internal;

import java.util.List;
import java.util.Set;

/**
 * The declaration of a library by which a site asks for a token, or a server verifies one.
 *
 * @param name of the call, element or file
 * @param fileTexts the file must hold one of these too, if there are any
 * @param position of the argument, where it has no name; negative if it must be named
 * @param key the name of the argument, option, attribute or setting
 */
public record WebLibrary(
        String title,
        Side side,
        Form form,
        Set<String> extensions,
        String name,
        List<String> fileTexts,
        int position,
        String key) {

    /** What its client IDs are for. */
    public enum Side {
        /** The client that a page signs in with. */
        SITE,
        /** The audiences that it accepts. */
        SERVER,
        /** As SERVER, but the file describes a local copy of a service that is set up elsewhere. */
        HOSTED_SERVER
    }

    /** Where the value stands. */
    public enum Form {
        ARGUMENT,
        /** In the object that is the call's first argument. */
        OPTION,
        /** In an element of this name. */
        ATTRIBUTE,
        /** In any element, after "data-". */
        DATA_ATTRIBUTE,
        /** In a TOML file, with commas between the IDs. */
        TOML
    }
}

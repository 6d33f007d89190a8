package whorl.io;

import static java.util.Objects.requireNonNullElse;

/** The version that the jar's manifest states. */
public final class Version {
    public static final String CURRENT =
            requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");

    private Version() {}
}

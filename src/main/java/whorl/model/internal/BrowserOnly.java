package whorl.model.internal;

import whorl.model.BuildCheck;

/** How a check says that an Android app signs in only through a browser, where Google never sees its key. */
public final class BrowserOnly {
    /** The detail of the certificate's link. */
    public static final String DETAIL = "not needed: browser flow";

    private BrowserOnly() {}

    public static boolean holdsFor(BuildCheck check) {
        return check.chain().stream()
                .anyMatch(link -> link.step() == BuildCheck.Step.CERTIFICATE
                        && link.detail().equals(DETAIL));
    }
}

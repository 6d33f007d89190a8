package whorl.links.apple;

import java.util.regex.Pattern;

/** An app ID is a team's ten-character prefix, a dot and a bundle ID. */
final class AppIds {
    static final String FORM =
            "the team's 10-character prefix, a dot and the bundle ID, like ABCDE12345.com.example.app";
    private static final Pattern APP_ID = Pattern.compile("[A-Z0-9]{10}\\.[A-Za-z0-9_][A-Za-z0-9_.-]*");

    private AppIds() {}

    static boolean isValid(String appId) {
        return APP_ID.matcher(appId).matches();
    }

    static String bundleOf(String appId) {
        return appId.substring(appId.indexOf('.') + 1);
    }

    /** Whether an ID in the file stands for the app, which is given by its ID or by its bundle ID alone. */
    static boolean names(String listed, String app) {
        return listed.equals(app) || bundleOf(listed).equals(app);
    }
}

package whorl.libraries.internal;

import java.util.List;
import java.util.Set;
import whorl.libraries.internal.WebLibrary.Form;
import whorl.libraries.internal.WebLibrary.Side;

/** The libraries of sites and servers. */
public final class WebLibraries {
    private static final Set<String> SCRIPTS = Set.of("js", "jsx", "mjs", "cjs", "ts", "tsx", "mts");
    private static final Set<String> PAGES = Set.of("js", "jsx", "mjs", "ts", "tsx", "vue", "svelte", "html", "htm");

    public static final List<WebLibrary> ALL = List.of(
            site(
                    "Google Identity Services",
                    Form.OPTION,
                    "initialize",
                    List.of("accounts.id", "accounts?.id"),
                    "client_id"),
            site("Google Identity Services", Form.DATA_ATTRIBUTE, "client_id", List.of("data-client_id"), "client_id"),
            site(
                    "@react-oauth/google",
                    Form.ATTRIBUTE,
                    "GoogleOAuthProvider",
                    List.of("@react-oauth/google"),
                    "clientId"),
            new WebLibrary(
                    "google-auth-library",
                    Side.SERVER,
                    Form.OPTION,
                    SCRIPTS,
                    "verifyIdToken",
                    List.of("google-auth-library", "googleapis", "audience"),
                    -1,
                    "audience"),
            server("Google's Java library", Set.of("java", "kt"), "setAudience", "TokenVerifier", 0),
            server("google-auth", Set.of("py"), "verify_oauth2_token", "google", 2),
            server("google-auth", Set.of("py"), "verify_token", "google.oauth2", 2),
            server("idtoken", Set.of("go"), "Validate", "google.golang.org/api/idtoken", 2),
            new WebLibrary(
                    "Supabase",
                    Side.HOSTED_SERVER,
                    Form.TOML,
                    Set.of("toml"),
                    "supabase/config.toml",
                    List.of(),
                    -1,
                    "auth.external.google.client_id"));

    /** Names in an app's code that show it hands Google's token to Firebase. */
    public static final List<String> TO_FIREBASE =
            List.of("GoogleAuthProvider", "FIRGoogleAuthProvider", "FirebaseAuthentication", "AuthUI");

    /** The same for Supabase. */
    public static final List<String> TO_HOSTED_SERVER = List.of("signInWithIdToken", "IDToken", "googleNativeLogin");

    private WebLibraries() {}

    private static WebLibrary site(String title, Form form, String name, List<String> fileTexts, String key) {
        return new WebLibrary(title, Side.SITE, form, PAGES, name, fileTexts, -1, key);
    }

    private static WebLibrary server(String title, Set<String> extensions, String call, String fileText, int position) {
        return new WebLibrary(
                title, Side.SERVER, Form.ARGUMENT, extensions, call, List.of(fileText), position, "audience");
    }
}

package whorl.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.util.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The way of an ID token from Google's library to Firebase: it is asked for, and the right project is started. */
class TokenHandOverTest extends ProjectTest {
    private static final String OPTIONS =
            "val options = GoogleSignInOptions.Builder(GoogleSignInOptions.DEFAULT_SIGN_IN)";
    private static final String ACTIVITY = "app/src/main/java/Login.kt";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    requestEmail() | send(account.idToken) | unproven, gap
    requestServerAuthCode("WEB_ID") | send(account?.getIdToken()) | unproven, gap
    requestEmail() | GoogleAuthProvider.getCredential(token, null) | unproven, gap
    requestIdToken("WEB_ID") | send(account.idToken) | ready
    requestServerAuthCode("WEB_ID") | send(account.serverAuthCode) | ready
    requestEmail() | user.getIdToken(true) | ready
    requestEmail() | GoogleAuthProvider.getCredential(null, accessToken) | ready
    """)
    void aTokenThatIsUsedMustBeRequested(String request, String use, String expected) {
        project.gradle("", "").file(ACTIVITY, OPTIONS + "." + request + "\nfun done() { " + use + " }");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"FirebaseAuth.getInstance()", "Firebase.auth"})
    void aNativeAndroidAppStartsFirebaseFromTheConfigFileOrOptions(String auth) {
        project.gradle("", "")
                .file(
                        ACTIVITY,
                        OPTIONS + ".requestIdToken(\"WEB_ID\")\n" + "fun done() { " + auth
                                + ".signInWithCredential(GoogleAuthProvider.getCredential(token, null)) }");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file(
                "app/build.gradle",
                Files.contentOf(project.folder().resolve("app/build.gradle").toFile(), UTF_8)
                        .replace("com.google.gms.google-services", "kotlin-android"));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("app/src/main/java/Start.kt", "val firebase = FirebaseOptions.Builder().build()");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aNativeIosAppConfiguresFirebase() {
        project.xcode("", "").file("App/Auth.swift", """
            import FirebaseAuth
            class Delegate: UIApplicationDelegate {
              func signIn() {
                GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: "IOS_ID")
                GoogleAuthProvider.credential(withIDToken: token, accessToken: access)
              }
            }
            """);
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
        project.file("App/Start.swift", "struct Shop: App { init() { FirebaseApp.configure() } }");
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1:999:android:ab | 1:111:ios:ab | options: Options.android | unproven, gap
    1:111:android:ab | 1:999:ios:ab | options: Options.android | ready
    1:999:android:ab | 1:111:android:ab | options: Options.other | ready
    1:999:android:ab | 1:999:ios:ab | '' | ready
    """)
    void flutterStartsTheClientsProject(String first, String second, String passed, String expected) {
        project.flutter(
                        6,
                        "final google = GoogleSignIn(serverClientId: 'WEB_ID');\nfinal credential = GoogleAuthProvider.credential(idToken: token);")
                .file(
                        "lib/firebase_options.dart",
                        "class Options { static const android = FirebaseOptions(appId: '" + first
                                + "'); static const other = FirebaseOptions(appId: '" + second + "'); }")
                .file("lib/main.dart", "void main() { Firebase.initializeApp(" + passed + "); }");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    appId: '1:999:web:ab' | GoogleAuthProvider.credential(token) | unproven, gap
    messagingSenderId: '999' | GoogleAuthProvider.credential(token) | unproven, gap
    appId: '1:111:web:ab' | GoogleAuthProvider.credential(token) | ready
    appId: '1:999:web:ab' | getFirestore() | ready
    """)
    void theWebSdkStartsTheClientsProject(String option, String use, String expected) {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'});\n" + use)
                .file("src/firebase.ts", "const config = {" + option + "};\ninitializeApp(config);");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    start.native.ts | "" | broken
    start.android.ts | "" | broken
    start.ios.ts | "" | ready
    start.native.ts | import './start.ts' | ready
    """)
    void aFileThatMetroReplacesSetsNothingUp(String other, String code, String expected) {
        project.reactNative("GoogleSignin.signIn()")
                .file("src/start.ts", "GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("src/" + other, code);
        assertThat(verdict("release")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.16.1, ready", "0.18.0, 'unproven, gap'"})
    void anOldFlutterPluginStartsFirebaseByItself(String version, String expected) {
        project.flutter(
                        6,
                        "final google = GoogleSignIn(serverClientId: 'WEB_ID');\nvoid main() { runApp(App(FirebaseAuth.instance)); }")
                .file(
                        "pubspec.yaml",
                        "dependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^6.0.0\n  firebase_auth: ^"
                                + version);
        assertThat(verdict("release")).isEqualTo(expected);
    }
}

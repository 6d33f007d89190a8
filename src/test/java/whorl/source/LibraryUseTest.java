package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code with the right client that still cannot sign in. */
class LibraryUseTest extends ProjectTest {
    @ParameterizedTest
    @CsvSource({"games, 'unproven, gap'", "standard, ready"})
    void aSignInForGamesIsNotProved(String option, String expected) {
        project.flutter(
                6, "final google = GoogleSignIn(serverClientId: 'WEB_ID', signInOption: SignInOption." + option + ");");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    13 | const {idToken} = await GoogleSignin.signIn() | unproven, gap
    13 | const info = await GoogleSignin.signIn(); show(info.user.email) | unproven, gap
    13 | const info: User = await GoogleSignin.signIn(); const {user} = info | unproven, gap
    12 | const info = await GoogleSignin.signIn(); send(info.data?.idToken) | unproven, gap
    12 | const {idToken} = await GoogleSignin.signIn() | ready
    13 | const {data: {idToken}} = await GoogleSignin.signIn() | ready
    13 | const {idToken} = (await GoogleSignin.signIn()).data | ready
    13 | const info = await GoogleSignin.signIn(); send(info.data?.idToken ?? info.idToken) | ready
    12 | const info = await GoogleSignin.signIn(); send(info.data?.idToken ?? info.idToken) | ready
    13 | const info = await GoogleSignin.signIn(); show(state.info.user) | ready
    """)
    void theAnswerIsReadAsItsVersionGivesIt(int version, String code, String expected) {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'});\nexport async function login() { " + code
                        + " }")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"1\", \"@react-native-google-signin/google-signin\": \"^"
                                + version + ".0.0\"}}");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    6 | 6.2.1 | GoogleSignIn | ready
    7 | 7.1.0 | GoogleSignIn.instance.initialize | ready
    7 | 7.1.0 | GoogleSignIn | unproven, gap
    7 | 6.2.1 | GoogleSignIn | unproven, gap
    6 | 7.1.0 | GoogleSignIn | ready
    6 | 6.2.1 | GoogleSignIn.instance.initialize | unproven, gap
    """)
    void flutterCodeFitsTheVersionThatAnInstallGives(int range, String locked, String call, String expected) {
        project.flutter(
                        range,
                        "import 'package:google_sign_in/google_sign_in.dart';\nfinal google = " + call
                                + "(serverClientId: 'WEB_ID');")
                .file("pubspec.lock", "packages:\n  google_sign_in:\n    version: \"" + locked + "\"\n");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    drive.readonly | unproven, gap
    email,profile | unproven, gap
    openid | ready
    https://www.googleapis.com/auth/drive.readonly | ready
    """)
    void aScopeIsAnAddressOrOneOfThreeWords(String scope, String expected) {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID', scopes: ['email', '" + scope + "']})");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    setSupported(false) | unproven, gap
    setFilterByAuthorizedAccounts(false) | unproven, gap
    setSupported(true) | ready
    setSupported(enabled) | ready
    """)
    void oneTapIsSwitchedOn(String setter, String expected) {
        project.gradle("", "")
                .file(
                        "app/src/main/java/Login.kt",
                        "val passwords = PasswordRequestOptions.builder().setSupported(true)\n"
                                + "val google = GoogleIdTokenRequestOptions.builder()." + setter
                                + ".setServerClientId(\"WEB_ID\")");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    accessToken: auth.accessToken, idToken: auth.accessToken | unproven, gap
    idToken: account.serverAuthCode | unproven, gap
    auth.access_token | unproven, gap
    accessToken: auth.accessToken, idToken: auth.idToken | ready
    accessToken: auth.accessToken | ready
    null, auth.accessToken | ready
    """)
    void firebaseIsGivenTheIdTokenInItsPlace(String arguments, String expected) {
        project.flutter(
                6,
                "final google = GoogleSignIn(serverClientId: 'WEB_ID');\nfinal credential = GoogleAuthProvider.credential("
                        + arguments + ");");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    '' | unproven, gap
    @UIApplicationDelegateAdaptor(Delegate.self) var delegate | ready
    init() { FirebaseApp.configure() } | ready
    """)
    void swiftUiAttachesTheDelegateThatConfiguresFirebase(String member, String expected) {
        project.xcode("", "").file("App/Shop.swift", """
            import FirebaseAuth
            @main struct Shop: App {
              %s
              var body: some Scene { WindowGroup { Login() } }
            }
            class Delegate: NSObject, UIApplicationDelegate {
              func application(_ app: UIApplication, didFinishLaunchingWithOptions options: Options?) -> Bool {
                FirebaseApp.configure()
                return true
              }
            }
            func signIn() {
              GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: "IOS_ID")
              GoogleAuthProvider.credential(withIDToken: token, accessToken: access)
            }
            """.formatted(member));
        assertThat(verdict("Release")).isEqualTo(expected);
    }
}

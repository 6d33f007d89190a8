package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Set-up calls that are written, but that nothing runs. */
class UnrunSetUpTest extends ProjectTest {
    private static final String CONFIGURE =
            "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\")";
    private static final String SIGN_IN = "func login() { GIDSignIn.sharedInstance.signIn(withPresenting: root) }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    private func google() { SET_UP } | unproven, gap
    func configureGoogle() { SET_UP } | unproven, gap
    init() { google() }; private func google() { SET_UP } | ready
    init() { SET_UP }; func configureGoogle() { SET_UP } | ready
    @IBAction private func tapped() { SET_UP } | ready
    func makeUIView(context: Context) -> UIView { SET_UP } | ready
    """)
    void swiftCallsTheFunctionThatSetsTheClient(String member, String expected) {
        project.xcode("", "").file("App/Login.swift", SIGN_IN).file("App/Shop.swift", """
            @main struct Shop: App {
              var body: some Scene { WindowGroup { Login() } }
              %s
            }
            """.formatted(
                        member.replace("SET_UP", CONFIGURE)));
        assertThat(verdict("Release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    didFinishLaunchWithOptions | '' | unproven, gap
    didFinishLaunchingWithOptions | '' | ready
    didFinishLaunchingWithOptions | let scene = WindowGroup() | unproven, gap
    didFinishLaunchingWithOptions | let scene = WindowGroup(); @UIApplicationDelegateAdaptor var own: Delegate | ready
    """)
    void theSystemCallsTheLaunchMethodThatSetsTheClient(String label, String app, String expected) {
        project.xcode("", "")
                .file("App/Login.swift", SIGN_IN)
                .file("App/Shop.swift", app)
                .file("App/Delegate.swift", """
            class Delegate: NSObject, UIApplicationDelegate {
              func application(_ app: UIApplication, %s options: Options?) -> Bool {
                %s
                return true
              }
            }
            """.formatted(label, CONFIGURE));
        assertThat(verdict("Release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    FirebaseMessaging.onBackgroundMessage(start) | unproven, gap
    await start(null) | ready
    await Firebase.initializeApp(); FirebaseMessaging.onBackgroundMessage(start) | ready
    """)
    void flutterStartsFirebaseOutsideItsBackgroundHandler(String main, String expected) {
        project.flutter(6, """
            final google = GoogleSignIn(serverClientId: 'WEB_ID');
            final credential = GoogleAuthProvider.credential(idToken: token);
            Future<void> start(RemoteMessage? message) async { await Firebase.initializeApp(); }
            void main() async { %s; runApp(Shop()); }
            """.formatted(main));
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"WidgetsFlutterBinding, 'unproven, gap'", "Accounts, ready"})
    void flutterInitializesAnInstanceThatAnotherFileKeeps(String called, String expected) {
        project.flutter(7, """
            class Accounts {
              static final GoogleSignIn google = GoogleSignIn.instance;
              static Future<void> ensureInitialized() { return google.initialize(); }
            }
            """)
                .file("lib/main.dart", """
            import 'auth.dart';
            void main() async { await %s.ensureInitialized(); await Accounts.google.authenticate(); runApp(Shop()); }
            """.formatted(called))
                .file("pubspec.lock", "packages:\n  google_sign_in_android:\n    version: \"7.2.16\"\n");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
'' | unproven, gap
@UIApplicationDelegateAdaptor var own: Delegate | ready
""")
    void firebaseGivesNoClientWhileItsDelegateIsNotAttached(String member, String expected) {
        project.xcode("", "")
                .file(
                        "App/Login.swift",
                        "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: FirebaseApp.app()!.options.clientID!)\n"
                                + SIGN_IN)
                .file("App/Shop.swift", "struct Shop: App {\n" + member + "\nlet scene = WindowGroup() }")
                .file("App/Delegate.swift", """
        class Delegate: NSObject, UIApplicationDelegate {
          func application(_ app: UIApplication, didFinishLaunchingWithOptions options: Options?) -> Bool { startServices() }
          func startServices() { FirebaseApp.configure() }
        }
        """);
        assertThat(verdict("Release")).isEqualTo(expected);
    }
}

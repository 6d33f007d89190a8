package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.TestProject;

/** A library that is installed and called must also be built in and started. */
class PluginWiringTest extends ProjectTest {
    private void capacitor(String config) {
        project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"@capgo/capacitor-social-login\": \"7\"}}")
                .file("capacitor.config.ts", "export default {" + config + "}")
                .file(
                        "src/auth.ts",
                        "SocialLogin.initialize({google: {webClientId: 'WEB_ID', iOSClientId: 'IOS_ID', iOSServerClientId: 'WEB_ID'}})");
    }

    private void xcode() {
        new TestProject(project.folder().resolve("ios/App"))
                .xcode("", "")
                .file(
                        "App/Info.plist",
                        TestProject.plist(
                                "<key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>IOS_SCHEME</string></array></dict></array>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    implementation project(':capgo-capacitor-social-login')    | apply from: 'capacitor.build.gradle' | ready
    // implementation project(':capgo-capacitor-social-login') | apply from: 'capacitor.build.gradle' | unproven, gap
    implementation project(':capacitor-app')                   | apply from: 'capacitor.build.gradle' | unproven, gap
    implementation project(':capgo-capacitor-social-login')    | ""                                   | unproven, gap
    """)
    void androidBuildsInWhatTheLastSyncListed(String listed, String applied, String expected) throws IOException {
        capacitor("");
        String script = "android/app/build.gradle";
        project.file(script, Files.readString(project.folder().resolve(script)) + "\n" + applied)
                .file("android/app/capacitor.build.gradle", "dependencies {\n" + listed + "\n}");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    includePlugins: ['@capgo/capacitor-social-login']                                  | ready
    includePlugins: ['@capacitor/app']                                                 | unproven, gap
    includePlugins: [], android: {includePlugins: ['@capgo/capacitor-social-login']}   | ready
    ios: {includePlugins: []}                                                          | ready
    """)
    void theConfigCanLeaveAPluginOut(String config, String expected) {
        capacitor(config);
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void aPodfileCountsOnceItHasBeenInstalled() {
        capacitor("");
        xcode();
        project.file("ios/App/Podfile", "pod 'Capacitor', :path => '../../node_modules/@capacitor/ios'");
        assertThat(verdict("Release")).isEqualTo("ready");
        project.file("ios/App/Podfile.lock", "PODS:");
        assertThat(verdict("Release")).startsWith("unproven");
        assertThat(check().out()).contains("Run npx cap sync");
        project.file(
                "ios/App/Podfile",
                "pod 'CapgoCapacitorSocialLogin', :path => '../../node_modules/@capgo/capacitor-social-login'");
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    '@react-native-firebase/app'       | ready
    ['@react-native-firebase/app', {}] | ready
    'expo-router'                      | unproven, gap
    """)
    void expoStartsFirebaseOnIosThroughItsPlugin(String plugins, String expected) {
        project.expo(
                        "export default {plugins: [" + plugins
                                + "], ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './GoogleService-Info.plist'}}")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"expo\": \"54\", \"@react-native-firebase/auth\": \"21\", \"@react-native-google-signin/google-signin\": \"13\"}}");
        assertThat(verdict("ios")).isEqualTo(expected);
    }

    @Test
    void flutterMustStartFirebase() {
        String signIn =
                "GoogleSignIn.instance.initialize(serverClientId: 'WEB_ID'); FirebaseAuth.instance.signInWithCredential(c); runApp(app);";
        String packages =
                "name: shop\ndependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^7.2.0\n  firebase_auth: ^6.0.0\n";
        project.gradle("android/", "")
                .file("pubspec.yaml", packages)
                .file("lib/main.dart", "void main() { " + signIn + " }");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("lib/main.dart", "void main() { Firebase.initializeApp(); " + signIn + " }");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aSetUpFunctionThatIsImportedAndNeverCalledProvesNothing() {
        project.reactNative(
                        "export const setUp = () => { GoogleSignin.configure({webClientId: 'WEB_ID'}) }\nexport const signIn = () => { GoogleSignin.signIn() }")
                .file("App.tsx", "import {setUp} from './src/auth'");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("App.tsx", "import {setUp} from './src/auth'; setUp()");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void anUnknownLibraryMayNotNeedTheKey() {
        project.expo(
                "export default {android: {package: 'com.example.shop', googleServicesFile: './google-services.json'}}");
        String key = "release=" + "ab".repeat(20);
        assertThat(verdict("android", "--key", key)).startsWith("broken, fingerprint-not-registered");
        project.file("package.json", "{\"dependencies\": {\"expo\": \"44\", \"expo-google-app-auth\": \"8\"}}")
                .file("App.js", "Google.logInAsync({androidClientId: 'ANDROID_ID'})");
        assertThat(verdict("android", "--key", key)).startsWith("unproven");
    }

    @Test
    void aSetUpCallInAFileThatNothingImportsProvesNothing() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        String entry = "GoogleSignin.signIn(); AppRegistry.registerComponent('shop', () => App)";
        project.file("index.js", entry);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("index.js", "import './src/auth';\n" + entry);
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    expo-font   | App.js           | src/start.js     | ""                    | unproven, gap
    expo-font   | App.js           | src/start.js     | import './src/start'; | ready
    expo-font   | src/login.js     | App.js           | import './src/login'; | ready
    expo-router | app/index.js     | lib/start.js     | ""                    | unproven, gap
    expo-router | app/index.js     | app/_layout.js   | ""                    | ready
    """)
    void expoRunsItsEntryItsRoutesAndWhatTheyImport(
            String other, String screen, String setUp, String imports, String expected) {
        project.expo(
                        "export default {ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './GoogleService-Info.plist'}}")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"expo\": \"54\", \"" + other
                                + "\": \"6\", \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("App.js", "")
                .file(screen, imports + "GoogleSignin.signIn()")
                .file(setUp, imports + "GoogleSignin.configure({webClientId: 'WEB_ID'})");
        assertThat(verdict("ios")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    ""                                                                                            | unproven, gap
    class Home { ngOnInit() { this.auth.initAuth() } }                                            | ready
    class Account { public initAuth = async (): Promise<void> => { await this.auth.initAuth() } } | unproven, gap
    function start() { auth.initAuth() }                                                          | unproven, gap
    function start() { auth.initAuth() } start()                                                  | ready
    """)
    void aSetUpCallCountsOnlyIfItsCallersRun(String caller, String expected) {
        capacitor("");
        project.file(
                        "src/auth.ts",
                        "export class Auth { async initAuth() { SocialLogin.initialize({google: {webClientId: 'WEB_ID'}}) } }")
                .file("src/home.ts", caller + "\nSocialLogin.login({provider: 'google'})");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void aFirebaseThatNeverStartsHidesNoOtherFault() {
        project.expo(
                        "export default {ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './GoogleService-Info.plist'}}")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"expo\": \"54\", \"@react-native-firebase/app\": \"21\", \"@react-native-firebase/auth\": \"21\", \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("App.js", "GoogleSignin.configure({iosClientId: 'ANDROID_ID'})");
        assertThat(verdict("ios")).startsWith("broken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
setUp(); signIn(); | other();  | other();  | ready
signIn();          | setUp();  | other();  | unproven, gap
signIn();          | setUp();  | setUp();  | ready
signIn();          | other();  | setUp;    | unproven, gap
""")
    void eachScreenThatSignsInNeedsTheSetUpUnlessTheAppMakesIt(
            String login, String profile, String root, String expected) {
        project.reactNative(
                        "export function setUp() { GoogleSignin.configure({webClientId: 'WEB_ID'}) }\nexport function signIn() { GoogleSignin.signIn() }")
                .file("src/screens/Login.tsx", "export default function () {\n" + login + " }")
                .file("src/screens/Profile.tsx", "export default function () {\n" + profile + " }")
                .file("App.tsx", "export default function () {\n" + root + " }");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void anOldCopyDoesNotOverruleTheConfigFileThatIsBuiltIn() {
        String old = Facts.googleServices(TestProject.KEY.certificate().sha1())
                .replace(Texts.lower(TestProject.KEY.certificate().sha1().hex()), "ab".repeat(20));
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("tenants/google-services.json", old)
                .file("android/aa/google-services.json", old);
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aFirebaseFileThatIsAbsentProvesNoFault() throws IOException {
        project.xcode("", "")
                .file(
                        "App/Auth.swift",
                        "FirebaseApp.configure()\nGIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: FirebaseApp.app()!.options.clientID!)");
        Path xcode = project.folder().resolve("Shop.xcodeproj/project.pbxproj");
        Files.writeString(xcode, Files.readString(xcode).replace("files = (ENTRY)", "files = ()"));
        assertThat(verdict("Release")).startsWith("broken");
        Files.delete(project.folder().resolve("App/GoogleService-Info.plist"));
        assertThat(verdict("Release")).startsWith("unproven");
        assertThat(check().out()).contains("Put GoogleService-Info.plist in place");
    }

    @Test
    void aWrongIdInAnOldCopyOfAScreenProvesNoFault() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("src/Login_old.js", "GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        String entry = "import './src/auth';\nAppRegistry.registerComponent('shop', () => App)";
        project.file("index.js", entry);
        assertThat(verdict("release")).startsWith("unproven");
        project.file("index.js", "import './src/Login_old';\n" + entry);
        assertThat(verdict("release")).startsWith("broken");
    }

    @Test
    void firebasesWebLibraryAloneCannotSignInInsideAWebView() {
        capacitor("");
        String web = "signInWithRedirect(auth, new GoogleAuthProvider())";
        project.file("src/web.ts", web);
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("src/auth.ts", "");
        assertThat(check().out()).contains("inside a web view");
    }

    @ParameterizedTest
    @CsvSource({"logout, unproven", "googleSignOut, unproven", "start, ready"})
    void aSetUpThatOnlyTheSignOutMakesComesTooLate(String caller, String outcome) {
        project.reactNative("const setUp = () => { GoogleSignin.configure({webClientId: 'WEB_ID'}) }\n" + "const "
                + caller + " = () => { setUp() }\nexport default {" + caller + ", go: () => GoogleSignin.signIn()}");
        assertThat(verdict("release")).startsWith(outcome);
    }

    @ParameterizedTest
    @CsvSource({"this.initializeApp(), ready", "initializeApp(options), unproven"})
    void aFunctionOfTheSameNameDoesNotRunAMethod(String start, String outcome) {
        project.reactNative("class Auth {\nconstructor() { " + start
                + " }\ninitializeApp() { GoogleSignin.configure({webClientId: 'WEB_ID'}) }\n}\nGoogleSignin.signIn()");
        assertThat(verdict("release")).startsWith(outcome);
    }

    @Test
    void aPluginThatOnlyUnusedCodeCallsNeedsNoSetUp() {
        capacitor("");
        project.file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"@capgo/capacitor-social-login\": \"7\", \"@capacitor-firebase/authentication\": \"7\"}}")
                .file(
                        "src/account.ts",
                        "class Account {\nasync removeWithGoogle() { await FirebaseAuthentication.signInWithGoogle() }\n}");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("src/account.html", "<button (click)=\"removeWithGoogle()\">Remove</button>");
        assertThat(verdict("release")).startsWith("broken");
    }

    @Test
    void anotherAppsFirebaseFileProvesNoFaultBesideTheRightClient() {
        project.xcode("", "")
                .firebasePlist("Other/GoogleService-Info.plist", Facts.APP)
                .file(
                        "App/GoogleService-Info.plist",
                        TestProject.plist(
                                "<key>PROJECT_ID</key><string>shop</string><key>BUNDLE_ID</key><string>com.example.other</string>"))
                .file("App/Auth.swift", "GIDSignIn.sharedInstance.signIn(withPresenting: screen)");
        assertThat(verdict("Release")).startsWith("broken, config-file-mismatch");
        project.file(
                "App/Start.swift", "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\")");
        assertThat(verdict("Release")).startsWith("unproven, config-file-mismatch");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const setUp = () => { CALL };\nexport default setUp;",
                "export default function setUp() { CALL }",
                "export default async () => { CALL }"
            })
    void aDefaultExportRunsOnlyWhereItIsCalled(String setUp) {
        project.reactNative(setUp.replace("CALL", "GoogleSignin.configure({webClientId: 'WEB_ID'})"));
        String login = "import start from './src/auth';\nGoogleSignin.signIn();";
        project.file("App.tsx", login);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("App.tsx", login + "\nstart();");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource({"WEB_ID, ready", "ANDROID_ID, 'broken, web-client-wrong-type auth.ts:1'"})
    void onlyThePluginThatIsCalledCounts(String client, String expected) {
        capacitor("");
        project.file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"@capgo/capacitor-social-login\": \"7\", \"@capawesome/capacitor-google-sign-in\": \"0.1\"}}")
                .file("src/auth.ts", "GoogleSignIn.initialize({clientId: '" + client + "'}); GoogleSignIn.signIn()");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void anIdThatGoesToAnUnknownCapacitorPluginProvesNothing() {
        capacitor("");
        project.file("package.json", "{\"dependencies\": {\"@capacitor/core\": \"7\"}}")
                .file("src/auth.ts", "Acme.start({clientId: 'ANDROID_ID'})");
        assertThat(check("--variant", "release").out()).contains("goes to no sign-in library that Whorl knows");
    }

    @Test
    void quasarKeepsItsCodeBesideTheNativeWrapper() {
        project.gradle("src-capacitor/android/", "")
                .file("package.json", "{\"dependencies\": {\"quasar\": \"2\"}}")
                .file(
                        "src-capacitor/package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"@capgo/capacitor-social-login\": \"7\"}}");
        assertThat(verdict("release")).startsWith("unproven");
        project.file("src/boot/google.js", "SocialLogin.initialize({google: {webClientId: 'WEB_ID'}})");
        project.file("src-capacitor/capacitor.config.json", "{}");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void firebaseCannotStartWithoutItsFile() throws IOException {
        project.xcode("", "")
                .file(
                        "App/Auth.swift",
                        "class Start {\nvar window: UIWindow?\nvar factory: Factory?\nfunc application() {\nFirebaseApp.configure()\n"
                                + "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\") } }");
        assertThat(verdict("Release")).isEqualTo("ready");
        Path xcode = project.folder().resolve("Shop.xcodeproj/project.pbxproj");
        Files.writeString(xcode, Files.readString(xcode).replace("files = (ENTRY)", "files = ()"));
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }

    @Test
    void aPipelineDoesNotSignABuildTypeThatChoosesTheDebugKey() {
        project.gradle(
                        "",
                        "buildTypes { demo { signingConfig signingConfigs.debug }\nrelease { signingConfig signingConfigs.debug } }")
                .file("app/src/main/java/Auth.kt", "val a = b.requestIdToken(\"WEB_ID\")")
                .file("fastlane/Fastfile", "gradle(properties: {'android.injected.signing.store.file' => store})");
        String release = "release=" + TestProject.KEY.certificate().sha1();
        String debug = "debug=" + "ab".repeat(20);
        assertThat(verdict("release", "--key", release, "--key", debug)).isEqualTo("ready");
        assertThat(verdict("demo", "--key", release, "--key", debug)).startsWith("broken");
    }
}

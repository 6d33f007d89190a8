package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.assertj.core.util.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.testing.Facts;
import whorl.testing.TestProject;

/** What each library needs switched on, and which of its settings it reads. */
class LibrarySetUpTest extends ProjectTest {
    private static final String SCHEMES =
            "<key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>IOS_SCHEME</string></array></dict></array>";
    private static final String CLIENT = "<key>GIDClientID</key><string>IOS_ID</string>";
    private static final String SERVER = "<key>GIDServerClientID</key><string>WEB_ID</string>";

    private void capacitor(String plugin, String version, String config, String code) {
        project.file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"%s\": \"%s\"}}".formatted(plugin, version))
                .file("capacitor.config.ts", "export default {plugins: {" + config + "}}")
                .file("src/auth.ts", code);
    }

    private void socialLogin(String config, String options, String more) {
        capacitor(
                "@capgo/capacitor-social-login",
                "8",
                config,
                "SocialLogin.initialize({google: {webClientId: 'WEB_ID'}, " + options + "});\n" + more);
    }

    private TestProject ios(String info, String swift) {
        project.file(
                "android/google-services.json",
                Facts.googleServices(TestProject.KEY.certificate().sha1()));
        return new TestProject(project.folder().resolve("ios"))
                .xcode("", "")
                .file("App/Info.plist", TestProject.plist(info + SCHEMES))
                .file("App/Auth.swift", swift);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    "" | "" | "" | ready
    "" | apple: {clientId: 'a', redirectUrl: 'https://a.example'} | "" | ready
    "" | apple: {clientId: 'a', useBroadcastChannel: true} | "" | ready
    "" | apple: Capacitor.getPlatform() === 'ios' ? {} : undefined | "" | ready
    "" | apple: {redirectUrl: 'https://a.example'} | "" | broken, sign-in-not-set-up auth.ts:1
    "" | apple: {clientId: 'a', redirectUrl: find()} | "" | unproven, gap
    SocialLogin: {providers: {apple: false}} | "" | "" | ready
    SocialLogin: {providers: {google: false}} | "" | "" | broken, sign-in-not-set-up capacitor.config.ts:1
    "" | "" | SocialLogin.login({provider: 'google', options: {scopes: ['email']}}) | broken, sign-in-not-set-up auth.ts:2
    "" | "" | SocialLogin.login({provider: 'apple', options: {scopes: ['name']}}); SocialLogin.login({provider: 'google'}) | ready
    """)
    void socialLoginOnAndroid(String config, String options, String more, String expected) {
        project.gradle("android/", "");
        socialLogin(config, options, more);
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void aChangedMainActivityAllowsScopes() {
        project.gradle("android/", "")
                .file(
                        "android/app/src/main/java/MainActivity.java",
                        "class MainActivity implements ModifiedMainActivityForSocialLoginPlugin {}");
        socialLogin("", "", "SocialLogin.login({provider: 'google', options: {scopes: ['email']}})");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void socialLoginOnIosNeverReadsTheBundledFile() {
        ios("", "");
        capacitor(
                "@capgo/capacitor-social-login",
                "8",
                "",
                "SocialLogin.initialize({google: {iOSServerClientId: 'WEB_ID'}})");
        assertThat(verdict("Release")).startsWith("broken, ios-client-mismatch");
        assertThat(check("--variant", "Release").out())
                .contains("as iOSClientId to SocialLogin.initialize")
                .doesNotContain("or bundle");
    }

    @Test
    void capacitorsFirebasePluginNeedsItsPodOnlyWithCocoaPods() {
        TestProject ios = ios("", "");
        capacitor(
                "@capacitor-firebase/authentication",
                "7",
                "FirebaseAuthentication: {providers: ['google.com']}",
                "FirebaseAuthentication.signInWithGoogle()");
        assertThat(verdict("Release")).isEqualTo("ready");
        String plain = "pod 'CapacitorFirebaseAuthentication', :path => 'x'\n";
        ios.file("Podfile", plain + "# pod 'CapacitorFirebaseAuthentication/Google'");
        assertThat(verdict("Release")).isEqualTo("broken, sign-in-not-set-up Podfile:1");
        ios.file("Podfile", plain + "  pod 'CapacitorFirebaseAuthentication/Google', :path => 'x'");
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    isPlatform('capacitor') | ready
    !isPlatform('capacitor') | broken, sign-in-not-set-up auth.ts:1
    !this.platform.is('hybrid') | broken, sign-in-not-set-up auth.ts:1
    isPlatform('tablet') | unproven, gap
    """)
    void aCallCountsOnlyWhereThePhoneReachesIt(String condition, String expected) {
        project.gradle("android/", "");
        capacitor(
                "@codetrix-studio/capacitor-google-auth",
                "3.4.0-rc.4",
                "GoogleAuth: {clientId: 'WEB_ID'}",
                "GoogleAuth.signIn();\nif (" + condition + ") { GoogleAuth.initialize() }");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void aFlowOfTheAppsOwnIsNotProvedToNeedGooglesScheme() {
        ios("", "let url = \"https://accounts.google.com/o/oauth2/v2/auth\"\nlet clientId = \"WEB_ID\"")
                .file("App/Info.plist", TestProject.plist(""));
        assertThat(verdict("Release")).startsWith("unproven");
    }

    @Test
    void reactNativeFirebaseNeedsAConfigFileThatIsBuiltIn() {
        project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"0.76\", \"@react-native-firebase/auth\": \"21\","
                                + " \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("src/auth.ts", "GoogleSignin.configure({webClientId: 'WEB_ID'})");
        assertThat(verdict("release")).isEqualTo("ready");
        String script = "android/app/build.gradle";
        project.file(script, read(script).replace("com.google.gms.google-services", "kotlin-android"));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("src/firebase.ts", "firebase.initializeApp(options)");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    GoogleSignIn.instance.initialize() | ready
    print(1) | broken, sign-in-not-set-up main.dart:1
    client.initialize() | unproven, gap
    """)
    void flutterNeedsInitializeFromVersion7(String start, String expected) {
        project.gradle("android/", "")
                .file(
                        "pubspec.yaml",
                        "name: app\ndependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^7.2.0\n")
                .file(
                        "lib/main.dart",
                        "void go() { GoogleSignIn.instance.authenticate(); }\nvoid main() { " + start + "; }");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void flutterFirebaseNeedsAConfigFileOrOptions() {
        project.gradle("android/", "")
                .file(
                        "pubspec.yaml",
                        "name: app\ndependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^6.2.0\n  firebase_auth: ^5.0.0\n")
                .file(
                        "lib/auth.dart",
                        "final google = GoogleSignIn(serverClientId: 'WEB_ID');\nvoid go() { googleAuth.authenticate(); }")
                .file("lib/main.dart", "void main() { Firebase.initializeApp(); }");
        assertThat(verdict("release")).isEqualTo("ready");
        String script = "android/app/build.gradle";
        project.file(script, read(script).replace("com.google.gms.google-services", "kotlin-android"));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file(
                "lib/main.dart", "void main() { Firebase.initializeApp(options: DefaultFirebaseOptions.android); }");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void reactNativeNeedsConfigure() {
        project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"0.76\", \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("src/auth.ts", "GoogleSignin.signIn()");
        assertThat(verdict("release")).startsWith("broken").contains("sign-in-not-set-up auth.ts:1");
        project.file("src/start.ts", "const { configure } = GoogleSignin;\nconfigure(options)");
        assertThat(verdict("release")).startsWith("unproven");
        project.file("src/start.ts", "GoogleSignin.configure({webClientId: 'WEB_ID'})");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
    export const setUp = () => { CALL }                  # import {setUp} from './start'                  # unproven
    export async function setUp(): Promise<void> { CALL } # // setUp()                                    # unproven
    export class Auth { static setUp() { CALL } }        # Auth.other()                                   # unproven
    export const setUp = () => { CALL }                  # import {setUp} from './start'; setUp()         # ready
    export function setUp() { CALL }                     # useEffect(setUp, [])                           # ready
    export function setUp() { CALL }                     # import {setUp as go} from './start'; go()      # ready
    export default async function Root() { CALL }        # other()                                        # ready
    (function start() { CALL })()                        # other()                                        # ready
    class Page { componentDidMount() { CALL } }          # other()                                        # ready
    """)
    void aSetUpCallInAnUnusedFunctionProvesNothing(String setUp, String use, String outcome) {
        project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"0.76\", \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("src/start.ts", setUp.replace("CALL", "GoogleSignin.configure({webClientId: 'WEB_ID'})"))
                .file("src/auth.ts", use + "\nGoogleSignin.signIn()");
        assertThat(verdict("release")).startsWith(outcome);
    }

    @Test
    void flutterMustUseTheFunctionThatInitializes() {
        String setUp =
                "class Auth { Future<void> setUp() async { await GoogleSignIn.instance.initialize(serverClientId: 'WEB_ID'); } }\n";
        project.gradle("android/", "")
                .file(
                        "pubspec.yaml",
                        "name: app\ndependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^7.1.0\n")
                .file("lib/main.dart", setUp + "void main() { GoogleSignIn.instance.authenticate(); }");
        assertThat(verdict("release")).startsWith("unproven");
        project.file("lib/main.dart", setUp + "void main() { Auth().setUp(); GoogleSignIn.instance.authenticate(); }");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void flutterCodeNeedsItsLibraryInThePackageFileOrLockFile() {
        project.gradle("android/", "")
                .file("pubspec.yaml", "name: app\ndependencies:\n  flutter:\n    sdk: flutter\n")
                .file("lib/main.dart", "final google = GoogleSignIn(serverClientId: 'WEB_ID');");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        String lock = "packages:\n  google_sign_in:\n    dependency: %s\n    version: \"6.2.1\"\n";
        project.file("pubspec.lock", lock.formatted("direct main"));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("pubspec.lock", lock.formatted("transitive"));
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    react-native-google-signin | import { GoogleSignin } from 'react-native-google-signin' | ready
    react-native-google-signin | // import a from '@react-native-community/google-signin' | ready
    react-native-google-signin | import a from '@react-native-community/google-signin' | unproven, gap
    react-native-google-signin | import * as G from 'expo-auth-session/providers/google' | unproven, gap
    left-pad | const { GoogleSignin } = require('react-native-google-signin') | unproven, gap
    """)
    void javaScriptNeedsItsLibraryInThePackageFile(String listed, String firstLine, String expected) {
        project.gradle("android/", "")
                .file("package.json", "{\"dependencies\": {\"react-native\": \"0.76\", \"" + listed + "\": \"2\"}}")
                .file("src/auth.ts", firstLine + ";\nGoogleSignin.configure({webClientId: 'WEB_ID'})");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2.4.7, add(GoogleAuth.class);, ready", "2.4.7, '', unproven", "3.0.0, '', ready"})
    void capacitor2NeedsThePluginAddedInMainActivity(String version, String added, String expected) {
        project.gradle("android/", "");
        capacitor(
                "@codetrix-studio/capacitor-google-auth",
                "2.1.3",
                "GoogleAuth: {clientId: 'WEB_ID'}",
                "Plugins.GoogleAuth.signIn()");
        serverClientResource("WEB_ID");
        project.file("package.json", read("package.json").replace("\"7\"", '"' + version + '"'))
                .file(
                        "android/app/src/main/java/MainActivity.java",
                        "import com.codetrixstudio.capacitor.GoogleAuth.GoogleAuth;\nclass MainActivity { void start() { "
                                + added + " } }");
        assertThat(verdict("release")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "3.0.2, ANDROID_ID, broken",
        "^2.1.3, ANDROID_ID, broken",
        "3.0.2, WEB_ID, ready",
        "3.1.0, ANDROID_ID, ready",
        "^3.0.2, ANDROID_ID, ready"
    })
    void googleAuthReadsItsClientFromTheConfigOnlyFromVersion31(String version, String resource, String expected) {
        project.gradle("android/", "");
        capacitor(
                "@codetrix-studio/capacitor-google-auth",
                version,
                "GoogleAuth: {androidClientId: 'WEB_ID'}",
                "GoogleAuth.signIn()");
        serverClientResource(resource);
        assertThat(verdict("release")).startsWith(expected);
    }

    @Test
    void anOldGoogleAuthWithItsClientOnlyInTheConfigIsNotReady() {
        project.gradle("android/", "");
        capacitor(
                "@codetrix-studio/capacitor-google-auth",
                "3.0.2",
                "GoogleAuth: {clientId: 'WEB_ID'}",
                "GoogleAuth.signIn()");
        assertThat(verdict("release")).doesNotStartWith("ready");
    }

    private void serverClientResource(String id) {
        project.file(
                "android/app/src/main/res/values/strings.xml",
                "<resources><string name='server_client_id'>" + id + "</string></resources>");
    }

    private String read(String file) {
        return Files.contentOf(project.folder().resolve(file).toFile(), StandardCharsets.UTF_8);
    }

    @Test
    void googleAuthNeedsInitializeFromTheLockedVersionOn() {
        project.gradle("android/", "");
        capacitor(
                "@codetrix-studio/capacitor-google-auth",
                "^3.3.6",
                "GoogleAuth: {clientId: 'WEB_ID'}",
                "GoogleAuth.signIn()");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("yarn.lock", "\"@codetrix-studio/capacitor-google-auth@^3.3.6\":\n  version \"3.4.0-rc.4\"\n");
        assertThat(verdict("release")).isEqualTo("broken, sign-in-not-set-up auth.ts:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\")",
                "GIDSignIn.sharedInstance.configuration = .init(clientID: \"IOS_ID\")",
                "FirebaseApp.configure()\nGIDSignIn.sharedInstance().clientID = FirebaseApp.app()?.options.clientID"
            })
    void googlesIosLibraryTakesAClientFromTheCode(String swift) {
        ios("", swift);
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// FirebaseApp.configure()", "FirebaseApp.configure(options: staging)"})
    void firebasesClientIsOnlyLikelyUnlessFirebaseStartsFromTheBundledFile(String start) {
        ios("", start + "\nGIDSignIn.sharedInstance().clientID = FirebaseApp.app()?.options.clientID");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "androidx.credentials:credentials-play-services-auth | ready",
                "com.google.firebase:firebase-auth | ready",
                "com.google.android.gms:play-services-auth | unproven, gap"
            })
    void credentialManagerNeedsItsProvider(String artifact, String expected) {
        project.gradle(
                        "",
                        "}\ndependencies {\nimplementation 'androidx.credentials:credentials:1.5.0'\nimplementation '"
                                + artifact + ":1'")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val a = CredentialManager.create(c)\nval b = o.setServerClientId(\"WEB_ID\")");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'core', 'play-auth' | ready", "'core' | unproven, gap"})
    void aCatalogsBundleDeclaresItsLibraries(String aliases, String expected) {
        project.gradle("", "}\ndependencies {\nimplementation libs.bundles.sign.on")
                .file(
                        "gradle/libs.versions.toml",
                        "[libraries]\ncore = 'androidx.credentials:credentials:1'\n"
                                + "play-auth = 'androidx.credentials:credentials-play-services-auth:1'\n"
                                + "[bundles]\nsign-on = [" + aliases + "]")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val a = CredentialManager.create(c)\nval b = o.setServerClientId(\"WEB_ID\")");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | unproven, gap", "} func start() { | ready"})
    void firebaseHasNoClientBeforeItIsStarted(String between, String expected) {
        ios(
                "",
                "func signIn() {\nGIDSignIn.sharedInstance().clientID = FirebaseApp.app()?.options.clientID\n" + between
                        + "\nFirebaseApp.configure()\n}");
        assertThat(verdict("Release")).isEqualTo(expected);
    }

    @Test
    void anotherLibrarysClientIsNotGoogles() {
        ios("", "GIDSignIn.sharedInstance.signIn(withPresenting: screen)\nspotify.clientID = \"abc\"");
        assertThat(verdict("Release")).startsWith("broken, ios-client-mismatch");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    let _ = GIDConfiguration.init(clientID: "CLIENT-ID")                                      # ready
    let unused = GIDConfiguration(clientID: "CLIENT-ID")                                      # ready
    let c = GIDConfiguration(clientID: "CLIENT-ID"); print(c)                                 # unproven
    let c = GIDConfiguration(clientID: "CLIENT-ID"); GIDSignIn.sharedInstance.configuration = c  # broken
    let c = GIDConfiguration(clientID: "CLIENT-ID"); GIDSignIn.sharedInstance.signIn(with: c)    # broken
    """)
    void aConfigurationCountsOnlyWhereItIsHandedOver(String code, String outcome) {
        String signIn = "\nGIDSignIn.sharedInstance.signIn(withPresenting: screen)";
        ios(CLIENT, code + signIn);
        assertThat(verdict("Release")).startsWith(outcome);
        ios("", code.replace("CLIENT-ID", "IOS_ID") + signIn);
        assertThat(verdict("Release").equals("ready")).isEqualTo(outcome.equals("broken"));
    }

    @Test
    void aConfigurationOfFirebasesClientMustBeHandedOverToo() {
        ios(
                "",
                "FirebaseApp.configure()\nlet c = GIDConfiguration(clientID: FirebaseApp.app()!.options.clientID!)\nprint(c)\nGIDSignIn.sharedInstance.signIn(withPresenting: screen)"
                        + "\nAuth.auth().signIn(with: credential)\nbutton.configuration = style");
        assertThat(verdict("Release")).doesNotStartWith("ready");
    }

    @Test
    void objectiveCPassesTheClientInAMessage() {
        ios("", "")
                .file(
                        "App/Auth.m",
                        "GIDSignIn.sharedInstance.configuration = [[GIDConfiguration alloc] initWithClientID:@\"IOS_ID\" serverClientID:@\"ANDROID_ID\"];");
        assertThat(verdict("Release")).isEqualTo("broken, web-client-wrong-type Auth.m:1");
    }

    @Test
    void aConfigurationInCodeDropsTheServerClientOfInfoPlist() {
        ios(CLIENT + SERVER, "GIDSignIn.sharedInstance.signIn(withPresenting: screen)");
        assertThat(verdict("Release")).isEqualTo("ready");
        ios(SERVER, "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\")");
        assertThat(verdict("Release")).isEqualTo("ready, server-client-unused Info.plist:2");
    }

    @Test
    void anUnreadClientOfAnotherTypeIsNotRecommendedAsTheServerClient() {
        ios(CLIENT, "");
        project.flutter(6, "GoogleSignIn(serverClientId: 'WEB_ID');");
        String xcode = "ios/Shop.xcodeproj/project.pbxproj";
        project.file(xcode, read(xcode).replace("files = (ENTRY)", "files = ()"));
        assertThat(check("--variant", "Release").rules()).contains("server-client-unused");
        project.file("lib/auth.dart", "GoogleSignIn(serverClientId: 'ANDROID_ID');");
        assertThat(check("--variant", "Release").rules()).doesNotContain("server-client-unused");
    }

    @Test
    void flutterIgnoresTheServerClientOfInfoPlistBesideABundledFile() {
        ios(CLIENT + SERVER, "");
        project.flutter(7, "GoogleSignIn.instance.initialize();");
        assertThat(verdict("Release")).isEqualTo("ready, server-client-unused Info.plist:2");
        project.file("lib/auth.dart", "GoogleSignIn.instance.initialize(serverClientId: 'WEB_ID');");
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @Test
    void aBrowserFlowNeedsNoKeyUnlessALibraryOfPlayServicesIsBesideIt() {
        String packages = "{\"dependencies\": {\"expo\": \"54\", \"expo-auth-session\": \"7\"%s}}";
        project.expo("export default {scheme: 'com.example.shop', android: {package: 'com.example.shop'}}")
                .file("package.json", packages.formatted(""))
                .file(
                        "App.js",
                        "import * as Google from 'expo-auth-session/providers/google';\nGoogle.useAuthRequest({androidClientId: 'ANDROID_ID'})");
        assertThat(verdict("android", "--channel", "play")).isEqualTo("ready");
        assertThat(check().json().get("builds").items().get(0).get("framework").text())
                .isEqualTo("expo");
        project.file("package.json", packages.formatted(", \"@react-native-google-signin/google-signin\": \"1\""));
        assertThat(verdict("android", "--channel", "play")).contains("play-key-unknown");
    }

    @Test
    void anEmptyClientInCodeDoesNotFallBackOnInfoPlist() {
        ios(CLIENT, "GIDSignIn.sharedInstance.signIn(with: GIDConfiguration(clientID: \"\"), presenting: screen)");
        assertThat(verdict("Release")).isEqualTo("broken, ios-client-mismatch Auth.swift:1");
    }
}

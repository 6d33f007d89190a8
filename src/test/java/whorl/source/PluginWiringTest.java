package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.testing.TestProject;

/** A library that is installed must also be built in, and only one that is called counts. */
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
    void firebasesWebLibraryAloneCannotSignInInsideAWebView() {
        capacitor("");
        String web = "signInWithRedirect(auth, new GoogleAuthProvider())";
        project.file("src/web.ts", web);
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("src/auth.ts", "");
        assertThat(check().out()).contains("inside a web view");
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
}

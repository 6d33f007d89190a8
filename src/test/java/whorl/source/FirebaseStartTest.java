package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.TestProject;

/** Which Firebase file an app starts with, and whether it starts Firebase at all. */
class FirebaseStartTest extends ProjectTest {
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
    void aFirebaseThatNeverStartsHidesNoOtherFault() {
        project.expo(
                        "export default {ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './GoogleService-Info.plist'}}")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"expo\": \"54\", \"@react-native-firebase/app\": \"21\", \"@react-native-firebase/auth\": \"21\", \"@react-native-google-signin/google-signin\": \"13\"}}")
                .file("App.js", "GoogleSignin.configure({iosClientId: 'ANDROID_ID'})");
        assertThat(verdict("ios")).startsWith("broken");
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
}

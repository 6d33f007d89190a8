package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import whorl.testing.TestProject;

/** Where each sign-in plugin really takes its client IDs from. */
class PluginsInProjectsTest extends ProjectTest {
    private static final String FOREIGN = "222-web.apps.googleusercontent.com";

    private void googleAuth(String version, String config) {
        project.file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"6\", \"@codetrix-studio/capacitor-google-auth\": \""
                                + version + "\"}}")
                .file("capacitor.config.ts", "export default {plugins: {GoogleAuth: {" + config + "}}}");
    }

    @Test
    void onIosGoogleAuthTakesClientIdUnlessThereIsAnIosClientId() {
        project.xcode("", "");
        googleAuth("3.3.6", "clientId: 'IOS_ID'");
        assertThat(verdict("Release")).isEqualTo("ready");
        googleAuth("3.3.6", "clientId: '" + FOREIGN + "'");
        assertThat(verdict("Release")).isEqualTo("broken, ios-client-mismatch capacitor.config.ts:1");
        googleAuth("3.3.6", "clientId: '" + FOREIGN + "', iosClientId: 'IOS_ID'");
        assertThat(verdict("Release")).isEqualTo("ready");
        googleAuth("3.3.6", "clientId: process.env.CLIENT || ''");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }

    @Test
    void googleAuthsConfigCountsAlsoWhenItComesFromAnEnvFile() {
        project.gradle("android/", "").file(".env", "CLIENT=WEB_ID");
        googleAuth("3.3.6", "clientId: process.env.CLIENT");
        assertThat(verdict("release")).as("nothing loads the file").isEqualTo("unproven, gap");
        project.file(
                "capacitor.config.ts",
                "import 'dotenv/config'\nexport default {plugins: {GoogleAuth: {clientId: process.env.CLIENT}}}");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file(".env", "CLIENT=ANDROID_ID");
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-type .env:1");
    }

    @Test
    void onlyTheLastVersionOfGoogleAuthLetsTheCodeOverrideItsSettings() {
        project.gradle("android/", "")
                .file(
                        "android/app/src/main/res/values/strings.xml",
                        "<resources><string name=\"server_client_id\">WEB_ID</string></resources>")
                .file("src/auth.ts", "GoogleAuth.initialize({clientId: '" + FOREIGN + "'})");
        googleAuth("^3.3.6", "");
        assertThat(verdict("release")).isEqualTo("ready");
        googleAuth("^3.4.0-rc.4", "");
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-project auth.ts:1");
    }

    @Test
    void onIosKmpAuthLeavesTheServerClientToInfoPlist() {
        TestProject ios = new TestProject(project.folder().resolve("iosApp")).xcode("", "");
        project.gradle("", "")
                .file(
                        "shared/src/commonMain/kotlin/Auth.kt",
                        "val auth = GoogleAuthCredentials(serverId = \"WEB_ID\")");
        String info = TestProject.plist(
                "<key>GIDClientID</key><string>IOS_ID</string><key>GIDServerClientID</key><string>%s</string><key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>IOS_SCHEME</string></array></dict></array>");
        ios.file("App/Info.plist", info.formatted("WEB_ID"));
        assertThat(verdict("Release")).isEqualTo("ready");
        ios.file("App/Info.plist", info.formatted(FOREIGN));
        assertThat(verdict("Release")).isEqualTo("broken, web-client-wrong-project Info.plist:2");
    }

    private void lock(String version) {
        project.file(
                "pubspec.lock",
                "packages:\n  google_sign_in_android:\n    source: hosted\n    version: \"" + version + "\"\n");
    }

    @Test
    void aFlutterReleaseThatMayLoseItsWebClientToShrinkingIsUnproven() {
        project.flutter(7, "GoogleSignIn.instance.initialize();");
        lock("7.2.16");
        assertThat(verdict("release")).isEqualTo("ready");
        lock("7.2.10");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("lib/auth.dart", "GoogleSignIn.instance.initialize(serverClientId: 'WEB_ID');");
        assertThat(verdict("release")).isEqualTo("ready");
        project.flutter(7, "GoogleSignIn.instance.initialize();")
                .gradle("android/", "buildTypes { release { shrinkResources false } }");
        assertThat(verdict("release")).isEqualTo("ready");
        project.gradle("android/", "")
                .file(
                        "android/app/src/main/res/raw/keep.xml",
                        "<resources tools:keep=\"@string/default_web_client_id\"/>");
        assertThat(verdict("release")).isEqualTo("ready");
    }
}

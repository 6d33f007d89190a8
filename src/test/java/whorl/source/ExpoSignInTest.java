package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.testing.Facts;
import whorl.testing.TestProject;

class ExpoSignInTest extends ProjectTest {
    private static final String IOS = "ios: {bundleIdentifier: 'com.example.shop'}";
    private static final String PLUGIN =
            "plugins: [['@react-native-google-signin/google-signin', {iosUrlScheme: 'IOS_SCHEME'}]]";

    private void authSession(String scheme, String arguments) {
        project.expo("export default {scheme: '" + scheme + "', android: {package: 'com.example.shop'}, " + IOS + "}")
                .file("package.json", "{\"dependencies\": {\"expo\": \"54.0.0\", \"expo-auth-session\": \"7\"}}")
                .file(
                        "App.js",
                        "import * as Google from 'expo-auth-session/providers/google';\n" + "Google.useAuthRequest("
                                + arguments + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        }                                             # ready
        redirectUri: 'com.example.shop:/done'}        # ready
        redirectUri: 'shop://done'}                   # unproven
        redirectUri: makeRedirectUri({scheme: 'a'})}  # unproven
        redirectUri: makeRedirectUri({native: 'com.example.shop:/done'})}  # ready
        redirectUri: makeRedirectUri({native: 'shop://done'})}  # unproven
        }, {native: 'com.example.shop:/done'}         # ready
        }, {native: 'com.example.other:/done'}        # unproven
        }, {scheme: 'shop'}                           # ready
        }, options()                                  # unproven
        """)
    void aRedirectOfTheAppsOwnIsJudged(String rest, String outcome) {
        authSession("com.example.shop", "{androidClientId: 'ANDROID_ID', iosClientId: 'IOS_ID', " + rest);
        assertThat(verdict("android")).startsWith(outcome);
        assertThat(verdict("ios")).startsWith(outcome);
    }

    @Test
    void theUsualRedirectNeedsAFilterOnlyWhereItIsUsed() {
        authSession("shop", "{androidClientId: 'ANDROID_ID'}");
        assertThat(verdict("android")).startsWith("broken, redirect-scheme-missing");
        authSession("shop", "{androidClientId: 'ANDROID_ID', redirectUri: address()}");
        assertThat(verdict("android")).startsWith("unproven");
    }

    @Test
    void theAndroidClientIsJudgedAsThatOfABrowserFlow() {
        authSession("com.example.shop", "{androidClientId: 'WEB_ID'}");
        assertThat(verdict("android")).isEqualTo("broken, redirect-invalid App.js:2");
        authSession("com.example.shop", "{androidClientId: '999-other.apps.googleusercontent.com'}");
        assertThat(verdict("android")).isEqualTo("unproven, gap");
    }

    @Test
    void aRightCallDoesNotMakeUpForAStandInElsewhere() {
        authSession(
                "com.example.shop",
                "{androidClientId: 'ANDROID_ID', iosClientId: 'IOS_ID'});\n"
                        + "Google.useAuthRequest({androidClientId: 'YOUR_ID', iosClientId: 'YOUR_ID'}");
        assertThat(verdict("android")).isEqualTo("unproven, gap");
        assertThat(verdict("ios")).startsWith("broken, ios-client-mismatch App.js:3");
    }

    @Test
    void aLibraryThatIsOnlyInstalledProvesNoFault() {
        project.expo("export default {" + IOS + ", " + PLUGIN + "}");
        assertThat(verdict("ios")).startsWith("broken, ios-client-mismatch");
        project.file("App.js", "export default function App() {}");
        assertThat(verdict("ios")).startsWith("unproven");
    }

    @Test
    void aPlatformWithNoIdMayNeverBeBuilt() {
        project.expo("export default {" + PLUGIN + "}");
        assertThat(verdict("ios")).startsWith("unproven");
    }

    @Test
    void anUnsetVariableAsksForItsFile() {
        project.expo("export default {android: {package: 'com.example.shop'}}")
                .file("App.js", "GoogleSignin.configure({webClientId: process.env.EXPO_PUBLIC_WEB})");
        assertThat(check("--variant", "android").out())
                .contains("Put the .env file that sets EXPO_PUBLIC_WEB in place");
    }

    @Test
    void theConfigFileSuppliesFactsWhateverItsName() {
        project.expo(
                        "export default {android: {package: 'com.example.shop', googleServicesFile: './gs.json'}, ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './gs.plist'}, "
                                + PLUGIN + "}")
                .file("google-services.json", "")
                .file("GoogleService-Info.plist", "")
                .file(
                        "gs.json",
                        Facts.googleServices(TestProject.KEY.certificate().sha1()))
                .firebasePlist("gs.plist", Facts.APP);
        assertThat(verdict(
                        "android",
                        "--key",
                        "release=" + TestProject.KEY.certificate().sha1()))
                .isEqualTo("ready");
        assertThat(verdict("android", "--key", "release=" + "ab".repeat(20)))
                .startsWith("broken, fingerprint-not-registered");
        assertThat(verdict("ios")).isEqualTo("ready");
    }

    @Test
    void anIdThatGoesToAnUnknownLibraryProvesNothing() {
        project.expo("export default {scheme: 'com.example.shop', android: {package: 'com.example.shop'}, " + IOS + "}")
                .file("package.json", "{\"dependencies\": {\"expo\": \"42.0.0\", \"expo-google-app-auth\": \"8\"}}")
                .file("App.js", "Google.logInAsync({androidClientId: 'ANDROID_ID'})");
        assertThat(verdict(
                        "android",
                        "--key",
                        "release=" + TestProject.KEY.certificate().sha1()))
                .isEqualTo("unproven, gap");
    }
}

package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A JavaScript call counts only where the app runs it. */
class JavaScriptReachTest extends ProjectTest {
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
    void aSetUpCallInAFileThatNothingImportsProvesNothing() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        String entry = "GoogleSignin.signIn(); AppRegistry.registerComponent('shop', () => App)";
        project.file("index.js", entry);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("index.js", "import './src/auth';\n" + entry);
        assertThat(verdict("release")).isEqualTo("ready");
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
    void aWrongIdInAnOldCopyOfAScreenProvesNoFault() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("src/Login_old.js", "GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        String entry = "import './src/auth';\nAppRegistry.registerComponent('shop', () => App)";
        project.file("index.js", entry);
        assertThat(verdict("release")).startsWith("unproven");
        project.file("index.js", "import './src/Login_old';\n" + entry);
        assertThat(verdict("release")).startsWith("broken");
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
}

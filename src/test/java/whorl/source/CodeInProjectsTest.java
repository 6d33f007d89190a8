package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.testing.Facts;
import whorl.testing.Shell;

/** In each case, THE_ID stands for the ID that is passed: once the web client, and once the Android client. */
class CodeInProjectsTest extends ProjectTest {
    private void assertPassed(Consumer<UnaryOperator<String>> write, String place) {
        write.accept(text -> text.replace("THE_ID", "WEB_ID").replace("\\n", "\n"));
        assertThat(verdict("release")).isEqualTo("ready");
        write.accept(text -> text.replace("THE_ID", "ANDROID_ID").replace("\\n", "\n"));
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-type " + place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        GoogleSignin.configure({\\n// webClientId: 'WEB_ID',\\nwebClientId: 'THE_ID'})                      # none.ts   # ~~ # auth.ts:3
        const webClientId: string = `THE_ID`; const a = <p>Don't</p>; GoogleSignin.configure({webClientId}) # none.ts   # ~~ # auth.ts:1
        import {ids} from './ids'\\nGoogleSignin.configure({...ids.google})                                 # src/ids.ts # export const ids = {google: {webClientId: 'THE_ID'}} as const # ids.ts:1
        import ids from '../ids.json'\\nGoogleSignin.configure({webClientId: ids.web})                      # ids.json  # {\\n"web": "THE_ID"} # ids.json:2
        import Config from 'react-native-config'\\nGoogleSignin.configure({webClientId: Config.WEB})        # .env      # A=1\\nWEB="THE_ID" # .env:2
        GoogleSignin.configure({webClientId: Platform.select({ios: 'x', android: 'THE_ID'})})               # none.ts   # ~~ # auth.ts:1
        GoogleSignin.configure({webClientId: __DEV__ ? 'ANDROID_ID' : 'THE_ID'})                            # src/a.test.ts # GoogleSignin.configure({webClientId: 'x'}) # auth.ts:1
        if (Platform.OS === 'ios') { GoogleSignin.configure({webClientId: 'x'}) } else { GoogleSignin.configure({webClientId: 'THE_ID'}) } # node_modules/a/b.js # GoogleSignin.configure({webClientId: 'x'}) # auth.ts:1
        """)
    void reactNative(String code, String file, String content, String place) {
        assertPassed(fill -> project.reactNative(fill.apply(code)).file(file, fill.apply(content)), place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        7 # GoogleSignIn.instance.initialize(clientId: 'ANDROID_ID', serverClientId: Ids.web);   # class Ids { static const String web = 'THE_ID'; } # ids.dart:1
        6 # final a = GoogleSignIn(scopes: <String>['email'], clientId: 'THE_ID');               # ~~ # auth.dart:1
        6 # final a = GoogleSignIn(clientId: Platform.isIOS ? 'IOS_ID' : null, serverClientId: webId); # const webId =\\n'THE_ID'; # ids.dart:2
        6 # final a = GoogleSignIn(serverClientId: webId.isEmpty ? null : webId); # const webId = 'THE_ID'; # ids.dart:1
        6 # final a = kIsWeb ? GoogleSignIn(clientId: 'x') : GoogleSignIn(serverClientId: 'THE_ID'); # ~~ # auth.dart:1
        """)
    void flutter(int version, String code, String constants, String place) {
        assertPassed(
                fill -> project.flutter(version, fill.apply(code)).file("lib/ids.dart", fill.apply(constants)), place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        a.setServerClientId(BuildConfig.WEB)                     # defaultConfig { buildConfigField 'String', 'WEB', '"THE_ID"' } # build.gradle:8
        a.requestIdToken(context.getString(R.string.server))     # ~~ # strings.xml:1
        a.requestIdToken(ContextCompat.getString(context, R.string.server)) # ~~ # strings.xml:1
        import androidx.core.content.ContextCompat.getString\\nval b = a.requestIdToken(getString(context, R.string.server)) # ~~ # strings.xml:1
        a.requestIdToken(getString(R.string.server))             # buildTypes { release { resValue 'string', 'server', 'THE_ID' } } # build.gradle:8
        fun clientId() = getString(R.string.server)\\nval a = b.setServerClientId(clientId()) # ~~ # strings.xml:1
        fun Context.webClientId(): String? { val id = resources.getIdentifier("server", "string", packageName)\\nreturn if (id == 0) null else getString(id) }\\nval a = b.setServerClientId(context.webClientId()) # ~~ # strings.xml:1
        object Ids { const val WEB = "THE_ID" }\\nval a = GetSignInWithGoogleOption.Builder(serverClientId = Ids.WEB) # ~~ # Auth.kt:1
        """)
    void nativeAndroid(String code, String script, String place) {
        assertPassed(
                fill -> project.gradle("", fill.apply(script))
                        .file("app/src/main/java/Auth.kt", fill.apply(code))
                        .file("app/src/debug/java/Debug.kt", "a.requestIdToken(\"x\")")
                        .file(
                                "app/src/main/res/values/strings.xml",
                                fill.apply("<resources><string name=\"server\">THE_ID</string></resources>")),
                place);
    }

    @Test
    void dartOutsideLibIsNotPartOfTheApp() {
        String wrong = "final b = GoogleSignIn(serverClientId: 'ANDROID_ID');";
        project.flutter(6, "final a = GoogleSignIn(serverClientId: 'WEB_ID');").file("try_it.dart", wrong);
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("lib/try_it.dart", wrong);
        assertThat(verdict("release")).startsWith("broken");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "getString(R.string.web) | ready",
                "getString(id) | ready",
                "R.string.web.toString() | unproven, gap",
                "id.toString() | unproven, gap",
                "\"${R.string.web}\" | unproven, gap",
                "R.string.default_web_client_id.toString() | unproven, gap"
            })
    void aResourcesNumberIsNotItsText(String passed, String expected) {
        project.gradle("", "")
                .file(
                        "app/src/main/res/values/strings.xml",
                        "<resources><string name='web'>WEB_ID</string></resources>")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val id = R.string.web\nval a = b.setServerClientId(" + passed + ")");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void theKeyOfAStoredValueIsNotTheValue() {
        project.gradle("", "")
                .file("app/src/main/java/Keys.kt", "object Keys { const val WEB = \"web_client\" }")
                .file("app/src/main/java/Auth.kt", "val a = b.setServerClientId(remoteConfig.getString(Keys.WEB))");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
    }

    @Test
    void anIdThatCodeWorksOutIsUnknownThoughTheConfigFileIsRight() {
        project.flutter(7, "GoogleSignIn.instance.initialize(serverClientId: const String.fromEnvironment('WEB'));");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        assertThat(check().out()).contains("--dart-define WEB", "auth.dart:1");
    }

    @Test
    void aVariablesFileThatHoldsNoIdIsNeitherJudgedNorShown() {
        project.reactNative("GoogleSignin.configure({webClientId: process.env.WEB})")
                .file(".env", "WEB=hunter2");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        assertThat(check().out()).doesNotContain("hunter2");
    }

    @Test
    void aChoiceBetweenARightAndAWrongIdIsNotReady() {
        project.reactNative("GoogleSignin.configure({webClientId: flag() ? 'WEB_ID' : 'ANDROID_ID'})");
        assertThat(verdict("release")).isEqualTo("unproven, web-client-wrong-type auth.ts:1, gap");
    }

    @Test
    void anotherProjectsClientIsWrongUnlessFirebaseHasNoClientsAtAll() {
        project.reactNative("GoogleSignin.configure({webClientId: '222-web.apps.googleusercontent.com'})");
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-project auth.ts:1");
        project.file("android/app/google-services.json", Facts.googleServices().replace("oauth_client", "unused"));
        assertThat(verdict("release")).isEqualTo("unproven, package-not-registered build.gradle:4");
    }

    @Test
    void aCauseThatVariantsShareIsShownOnceWithItsLine() {
        project.reactNative("\nGoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        assertThat(check().rules()).containsOnlyOnce("web-client-wrong-type");
        assertThat(shell.run("check", project.folder()).out())
                .containsOnlyOnce("error web-client-wrong-type")
                .contains("debug and release");
        assertThat(shell.run("check", project.folder(), "--format", "sarif").out())
                .contains("src/auth.ts\"", "\"startLine\": 2");
    }

    @Test
    void theNativeFolderAloneDoesNotPass() {
        project.flutter(7, "").file("android/.git/HEAD", "").gradle("android/", "// dev.flutter.flutter-gradle-plugin");
        assertThat(shell.run("check", project.folder().resolve("android"), "--variant", "release")
                        .out())
                .contains("UNPROVEN", "pubspec.yaml");
    }

    @Test
    void anAppWhoseCodeNeverSignsInGetsNoAlarmFromItsConfigFile() {
        project.gradle("", "")
                .file(
                        "app/google-services.json",
                        Facts.googleServices(Facts.certificate("other").sha1()))
                .file("app/src/main/java/Main.kt", "class Main");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        project.file("app/src/main/java/Main.kt", "val providers = listOf(AuthUI.IdpConfig.GoogleBuilder().build())");
        assertThat(verdict("release")).startsWith("broken, fingerprint-not-registered");
    }

    @Test
    void aFunctionIsFollowedOnlyAsFarAsItsValuesAreWrittenOut() {
        String code =
                "fun clientId(): String { if (online) { return %s }\nreturn getString(R.string.default_web_client_id) }\nval a = b.setServerClientId(clientId())";
        project.gradle("", "")
                .file("app/src/main/java/Auth.kt", code.formatted("getString(R.string.default_web_client_id)"));
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("app/src/main/java/Auth.kt", code.formatted("server.fetch()"));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
    }

    @Test
    void aVariantIsNamedWithItsAppWhereAnotherAppHasOneOfThatName() {
        project.gradle("one/", "").file("one/app/src/main/java/Auth.kt", "a.requestIdToken(\"ANDROID_ID\")");
        project.gradle("two/", "").file("two/app/src/main/java/Auth.kt", "a.requestIdToken(\"WEB_ID\")");
        assertThat(shell.run("check", project.folder(), "--variant", "release").out())
                .contains(" in " + Path.of("one", "app") + " release");
    }

    @Test
    void anEmptyNameIsNotTakenForTheCurrentFolder() {
        Shell.Result result = shell.run("check", "");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("name is empty");
    }
}

package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.source.files.EnvFiles;
import whorl.source.files.KeyValueFile;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.BuildInputs;
import whorl.source.files.internal.Json5;
import whorl.source.internal.env.BuildProcess;
import whorl.source.script.Table;

/** Which files each loader reads. In each row the web client is right, so only its grade decides. */
class VariablesInProjectsTest extends ProjectTest {
    private static final String PRODUCTION = "{build: {production: {}}}";

    private void expo(String value) {
        project.expo(
                        "export default {platforms: ['ios'], ios: {bundleIdentifier: 'com.example.shop', googleServicesFile: './GoogleService-Info.plist'}}")
                .file("App.js", "GoogleSignin.configure({webClientId: " + value + "})");
    }

    private void reactNativeConfig(String gradle) {
        project.reactNative(
                        "import Config from 'react-native-config'\nGoogleSignin.configure({webClientId: Config.WEB})")
                .gradle("android/", gradle);
    }

    private void assertOutcome(String variant, String outcome) {
        assertThat(verdict(variant)).startsWith(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "EXPO_PUBLIC_WEB, .env, ready",
        "EXPO_PUBLIC_WEB, .env.production.local, ready",
        "EXPO_PUBLIC_WEB, .env.prod, unproven",
        "EXPO_PUBLIC_WEB, .env.development, unproven",
        "WEB, .env, unproven"
    })
    void expoLoadsFourNamesAndOnlyPublicVariables(String name, String file, String outcome) {
        expo("process.env." + name);
        project.file(file, name + "=WEB_ID");
        assertOutcome("ios", outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        .gitignore | .env*.local        | unproven
        .gitignore | .env*,!.env.local  | ready
        .gitignore | .env               | ready
        .gitignore | src/.env.local,[   | ready
        .gitignore | .env.local/        | ready
        .easignore | /.env.local        | unproven
        """)
    void anIgnoredFileDoesNotReachEas(String list, String rules, String outcome) {
        expo("process.env.EXPO_PUBLIC_WEB");
        project.file(".env.local", "EXPO_PUBLIC_WEB=WEB_ID").file(list, rules.replace(',', '\n'));
        assertOutcome("ios", "ready");
        project.file("eas.json", PRODUCTION);
        assertOutcome("ios", outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "/android, android",
        "android/, android",
        "android/*, android",
        "android/app/build, debug",
        "android/app/build/, debug",
        "build/, debug"
    })
    void easMakesAnIgnoredNativeFolderAnew(String rule, String first) {
        project.expo("export default {platforms: ['android'], android: {package: 'com.example.shop'}}")
                .gradle("android/", "")
                .file("eas.json", PRODUCTION)
                .file(".gitignore", rule);
        assertThat(variants()).contains(first + " com.example.shop");
    }

    @Test
    void easignoreReplacesGitignore() {
        expo("process.env.EXPO_PUBLIC_WEB");
        project.file(".env", "EXPO_PUBLIC_WEB=WEB_ID")
                .file("eas.json", PRODUCTION)
                .file(".gitignore", ".env")
                .file(".easignore", "docs");
        assertOutcome("ios", "ready");
    }

    @Test
    void givenVariablesComeBeforeTheChosenProfiles() {
        project.file(
                "eas.json",
                "{build: {production: {env: {A: 'p', B: 'p'}}, preview: {extends: 'production', env: {A: 'v', C: 'v'}}}}");
        ProjectTree tree = ProjectTree.of(project.folder());
        BuildInputs inputs = new BuildInputs("preview", KeyValueFile.env("C=given", "given.env"));
        BuildProcess build = new BuildProcess(new EnvFiles(tree, tree.root(), inputs), whorl.model.Platform.IOS, false);
        assertThat(Stream.of("A", "B", "C").map(name -> build.own(name).asText().orElseThrow()))
                .containsExactly("v", "p", "given");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        apply from: '../dotenv.gradle'                                                  | .env            | ready
        apply from: '../dotenv.gradle'                                                  | .env.production | unproven
        ~~                                                                              | .env            | unproven
        project.ext.defaultEnvFile = '.env.a'; apply from: '../dotenv.gradle'           | .env.a          | ready
        project.ext.envConfigFiles = [release: '.env.a']; apply from: '../dotenv.gradle' | .env            | unproven
        """)
    void reactNativeConfigReadsOneFile(String gradle, String file, String outcome) {
        reactNativeConfig(gradle.replace(
                "'../dotenv.gradle'", "project(':react-native-config').projectDir.getPath() + '/dotenv.gradle'"));
        project.file(file, "WEB=WEB_ID");
        assertOutcome("release", outcome);
    }

    @Test
    void aScriptThatSetsEnvfileCountsOnlyWhereItsFileDiffers() {
        project.reactNative(
                        "import Config from 'react-native-config'\nGoogleSignin.configure({webClientId: Config.WEB})")
                .file(".env", "WEB=WEB_ID")
                .file(".env.staging", "WEB=WEB_ID")
                .file("ship.sh", "ENVFILE=.env.staging ./gradlew bundleRelease");
        assertOutcome("release", "ready");
        project.file(".env.staging", "WEB=ANDROID_ID");
        assertOutcome("release", "unproven");
        project.file("ship.sh", "file=.env.staging\nENVFILE=$file ./gradlew bundleRelease");
        assertOutcome("release", "unproven");
        project.file("ship.sh", "cat .env.staging\n./gradlew bundleRelease");
        assertOutcome("release", "ready");
    }

    @Test
    void aSecretThatRanIntoAClientIdIsCutOff() {
        reactNativeConfig("");
        project.file(".env", "WEB=WEB_IDOTHER=hunter2");
        assertOutcome("release", "broken");
        assertThat(check().out()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        ~~                      | .env            | .env   | ready
        fileName: 'assets/keys' | assets/keys     | assets/ | ready
        ~~                      | .env.production | .env.production | unproven
        ~~                      | .env            | images/ | unproven
        """)
    void flutterDotenvReadsTheAssetThatTheCodeNames(String arguments, String file, String asset, String outcome) {
        project.flutter(
                        7,
                        "void main() async { await dotenv.load(" + arguments
                                + "); GoogleSignIn.instance.initialize(serverClientId: dotenv.env['WEB']); }")
                .file(
                        "pubspec.yaml",
                        "dependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^7.0.0\nflutter:\n  assets:\n    - "
                                + asset + "\n")
                .file(file, "WEB=WEB_ID");
        assertOutcome("release", outcome);
    }

    @Test
    void theDefaultOfADartDefineIsOnlyLikely() {
        project.flutter(
                7,
                "GoogleSignIn.instance.initialize(serverClientId: const String.fromEnvironment('WEB', defaultValue: 'WEB_ID'));");
        assertOutcome("release", "unproven");
        assertThat(check().out()).contains("--dart-define WEB", "--env FILE");
    }

    @ParameterizedTest
    @CsvSource({"VITE_WEB, .env.production, ready", "VITE_WEB, .env.development, unproven", "WEB, .env, unproven"})
    void viteBuildsTheSiteForProduction(String name, String file, String outcome) {
        project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"6\", \"vite\": \"6\", \"@codetrix-studio/capacitor-google-auth\": \"3.4.0-rc.4\"}}")
                .file("src/auth.ts", "GoogleAuth.initialize({clientId: import.meta.env." + name + "})")
                .file(file, name + "=WEB_ID");
        assertOutcome("release", outcome);
    }

    @Test
    void reactNativeDotenvNeedsItsBabelPlugin() {
        project.reactNative("import {WEB} from '@env'\nGoogleSignin.configure({webClientId: WEB})")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"1\", \"react-native-dotenv\": \"3\", \"@react-native-google-signin/google-signin\": \"1\"}}")
                .file(".env", "WEB=ANDROID_ID")
                .file(".env.production", "WEB=WEB_ID");
        assertOutcome("release", "unproven");
        project.file(
                "babel.config.js",
                "module.exports = {plugins: [['module:react-native-dotenv', {path: '.env', allowlist: null}]]}");
        assertOutcome("release", "ready");
    }

    @Test
    void onlyValuesInsideAConflictAreUnknown() {
        String text = "A=1\n<<<<<<< HEAD\nB=1\n=======\nB=2\n>>>>>>> other\nC=3\n";
        for (Table table : List.of(KeyValueFile.env(text, "f"), KeyValueFile.properties(text, "f"))) {
            assertThat(table.value("B").doubt().orElseThrow().cause()).contains("conflict", "f:2");
            assertThat(table.value("A").asText()).contains("1");
            assertThat(table.value("C").asText()).contains("3");
        }
    }

    @Test
    void urlTypesInInfoPlistReplaceExposSchemes() {
        String config =
                "export default {platforms: ['ios'], scheme: 'IOS_SCHEME', ios: {bundleIdentifier: 'com.example.shop', infoPlist: {%s}}}";
        project.expo(config.formatted("")).file("App.js", "GoogleSignin.configure({iosClientId: 'IOS_ID'})");
        assertOutcome("ios", "ready");
        project.file("app.config.js", config.formatted("CFBundleURLTypes: [{CFBundleURLSchemes: ['shop']}]"));
        assertOutcome("ios", "broken");
    }

    @Test
    void json5KeepsEscapedCharacters() {
        assertThat(Json5.parse("{a: '\\u0041', /* note */ b: [-1.5,],}", "f")
                        .member("a")
                        .asText())
                .contains("A");
    }

    @Test
    void aFileOfClientIdsThatNoVariantReadsIsNamed() {
        project.reactNative(
                        "import Config from 'react-native-config'\nGoogleSignin.configure({webClientId: Config.WEB})")
                .file(".env", "WEB=WEB_ID")
                .file(".env.example", "WEB=WEB_ID")
                .file(".env.ports", "PORT=1");
        assertThat(check().out()).doesNotContain("No variant takes");
        project.file(".env.staging", "WEB=ANDROID_ID");
        assertThat(check().out()).containsSubsequence("No variant takes", ".env.staging", "--env FILE");
    }

    @Test
    void aDevelopmentBuildSaysWhyItsProfilesVariableDoesNotCount() {
        project.expo(
                        "export default {android: {package: 'com.example.shop', googleServicesFile: './google-services.json'}}")
                .file("App.js", "GoogleSignin.configure({webClientId: process.env.EXPO_PUBLIC_WEB})")
                .file(
                        "eas.json",
                        "{\"build\": {\"dev\": {\"developmentClient\": true, \"env\": {\"EXPO_PUBLIC_WEB\": \"WEB_ID\"}}}}");
        assertThat(check("--variant", "android:dev").out()).contains("gets no variable from eas.json");
    }
}

package whorl.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.Names;
import whorl.testing.Facts;
import whorl.testing.TestKey;
import whorl.testing.TestProject;

/** Takes a ready project of each framework, makes each kind of mistake in each place, and requires that none stays ready. */
class PlantedFaultsTest extends ProjectTest {
    private static final String KEY = "release=" + TestProject.KEY.certificate().sha1();
    private static final String CONFIGURE = "GoogleSignin.configure({webClientId: %s})";
    private static final String SET = "val a = b.setServerClientId(%s)";
    private static final String KOTLIN = "app/src/main/java/Auth.kt";
    private static final String SWIFT = "GIDSignIn.sharedInstance.signIn(withPresenting: screen)";
    private static final String SCHEMES =
            "<key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>%s</string></array></dict></array>";
    private static final String EXPO =
            "export default {android: {package: '%s', googleServicesFile: './google-services.json'}, ios: {bundleIdentifier: '%s'}, extra: {id: %s}, plugins: [['@react-native-google-signin/google-signin', {iosUrlScheme: '%s'}]]}";

    /** A kind of value: the right one, and the mistakes that people make in its place. */
    private enum Kind {
        WEB_CLIENT(
                Facts.WEB,
                TestProject.ANDROID,
                TestProject.IOS,
                Facts.clientId("222", "web"),
                Facts.clientId("111", "deleted"),
                "YOUR_ID.apps.googleusercontent.com",
                Names.reversed(Facts.WEB),
                Facts.WEB.replace(".com", ""),
                "https://" + Facts.WEB),
        IOS_CLIENT(
                TestProject.IOS,
                Facts.WEB,
                Facts.clientId("222", "ios"),
                Facts.clientId("111", "deleted"),
                Names.reversed(TestProject.IOS),
                "YOUR_ID"),
        SCHEME(
                Names.reversed(TestProject.IOS),
                TestProject.IOS,
                Names.reversed(Facts.WEB),
                "com.googleusercontent.apps.YOUR_ID",
                "shop"),
        APP_ID(Facts.APP, Facts.APP + ".dev", "com.example.shopp", "org.other.app");

        private final String right;
        private final List<String> mistakes;

        Kind(String right, String... mistakes) {
            this.right = right;
            this.mistakes = List.of(mistakes);
        }
    }

    private static Arguments place(String name, Kind kind, String variant, BiConsumer<TestProject, String> write) {
        return Arguments.of(name, kind, variant, write);
    }

    private static Arguments web(String name, BiConsumer<TestProject, String> write) {
        return place(name, Kind.WEB_CLIENT, name.startsWith("Expo") ? "android" : "release", write);
    }

    private static TestProject expo(TestProject project, String extra, String argument) {
        return project.expo(EXPO.formatted(Facts.APP, Facts.APP, extra, "IOS_SCHEME"))
                .file("App.js", CONFIGURE.formatted(argument));
    }

    private static TestProject capacitor(TestProject project, String plugin, String config, String code) {
        return project.gradle("android/", "")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"@capacitor/core\": \"7\", \"vite\": \"6\", \"" + plugin
                                + "\": \"3.3.6\"}}")
                .file("capacitor.config.ts", "export default {plugins: {" + config + "}}")
                .file("src/auth.ts", code);
    }

    private static TestProject ios(TestProject project, String info, String swift) {
        return project.xcode("", "")
                .file(
                        "google-services.json",
                        Facts.googleServices(TestProject.KEY.certificate().sha1()))
                .file("App/Info.plist", TestProject.plist(info + SCHEMES.formatted("$(SCHEME)")))
                .file("App/Auth.swift", swift);
    }

    private static String entry(String key, String value) {
        return "<key>" + key + "</key><string>" + value + "</string>";
    }

    static Stream<Arguments> places() {
        String social = "@capgo/capacitor-social-login";
        String client = entry("GIDClientID", "IOS_ID");
        return Stream.of(
                web("Kotlin literal", (p, id) -> p.gradle("", "").file(KOTLIN, SET.formatted('"' + id + '"'))),
                web(
                        "Angular's replaced file",
                        (p, id) -> capacitor(
                                        p,
                                        "@capgo/capacitor-social-login",
                                        "",
                                        "import {environment} from './environment';\nSocialLogin.initialize({google: {webClientId: environment.id}})")
                                .file("src/environment.ts", "export const environment = {id: 'WEB_ID'}")
                                .file("src/environment.prod.ts", "export const environment = {id: 'ANDROID_ID'}")
                                .file("src/live.ts", "export const environment = {id: '" + id + "'}")
                                .file("angular.json", """
     {"projects": {"app": {"architect": {"build": {"configurations": {
       "staging": {"fileReplacements": [{"replace": "src/environment.ts", "with": "src/environment.prod.ts"}]},
       "production": {"fileReplacements": [{"replace": "src/environment.ts", "with": "src/live.ts"}]}}}}}}}""")),
                web(
                        "Java constant",
                        (p, id) -> p.gradle("", "")
                                .file(KOTLIN, SET.formatted("Ids.WEB"))
                                .file(
                                        "app/src/main/java/Ids.java",
                                        "class Ids { static final String WEB = \"" + id + "\"; }")),
                web(
                        "second call",
                        (p, id) -> p.gradle("", "")
                                .file(
                                        KOTLIN,
                                        SET.formatted("\"WEB_ID\"") + "\nval c = d.requestIdToken(\"" + id + "\")")),
                web(
                        "string resource",
                        (p, id) -> p.gradle("", "")
                                .file(KOTLIN, SET.formatted("getString(R.string.id)"))
                                .file(
                                        "app/src/main/res/values/a.xml",
                                        "<resources><string name=\"id\">" + id + "</string></resources>")),
                web(
                        "build type's resource",
                        (p, id) -> p.gradle("", "")
                                .file(KOTLIN, SET.formatted("getString(R.string.id)"))
                                .file(
                                        "app/src/main/res/values/a.xml",
                                        "<resources><string name=\"id\">WEB_ID</string></resources>")
                                .file(
                                        "app/src/release/res/values/a.xml",
                                        "<resources><string name=\"id\">" + id + "</string></resources>")),
                web(
                        "resValue",
                        (p, id) -> p.gradle("", "defaultConfig { resValue 'string', 'id', '" + id + "' }")
                                .file(KOTLIN, SET.formatted("getString(R.string.id)"))),
                web(
                        "gradle.properties",
                        (p, id) -> p.gradle("", "defaultConfig { buildConfigField 'String', 'ID', \"\\\"$ID\\\"\" }")
                                .file("app/gradle.properties", "ID=" + id)
                                .file(KOTLIN, SET.formatted("BuildConfig.ID"))),
                web(
                        "Dart literal",
                        (p, id) -> p.flutter(7, "GoogleSignIn.instance.initialize(serverClientId: '" + id + "');")),
                web(
                        "Dart constant",
                        (p, id) -> p.flutter(6, "final a = GoogleSignIn(clientId: kId);")
                                .file("lib/ids.dart", "const kId = '" + id + "';")),
                web(
                        "React Native module",
                        (p, id) -> p.reactNative("import {ID} from './ids'\n" + CONFIGURE.formatted("ID"))
                                .file("src/ids.ts", "export const ID = '" + id + "'")),
                web(
                        "React Native module for Android",
                        (p, id) -> p.reactNative("import {ID} from './ids'\n" + CONFIGURE.formatted("ID"))
                                .file("src/ids.ts", "export const ID = 'WEB_ID'")
                                .file("src/ids.android.ts", "export const ID = '" + id + "'")),
                web(
                        "React Native JSON",
                        (p, id) -> p.reactNative("import ids from './ids.json'\n" + CONFIGURE.formatted("ids.web"))
                                .file("src/ids.json", "{\"web\": \"" + id + "\"}")),
                web("Expo literal", (p, id) -> expo(p, "''", "'" + id + "'")),
                web("Expo extra", (p, id) -> expo(p, "'" + id + "'", "Constants.expoConfig.extra.id")),
                web(
                        "Expo .env",
                        (p, id) -> expo(p, "''", "process.env.EXPO_PUBLIC_ID").file(".env", "EXPO_PUBLIC_ID=" + id)),
                web(
                        "Expo .env.production",
                        (p, id) -> expo(p, "''", "process.env.EXPO_PUBLIC_ID")
                                .file(".env", "EXPO_PUBLIC_ID=WEB_ID")
                                .file(".env.production", "EXPO_PUBLIC_ID=" + id)),
                web(
                        "Expo eas.json",
                        (p, id) -> expo(p, "''", "process.env.EXPO_PUBLIC_ID")
                                .file(".env", "EXPO_PUBLIC_ID=WEB_ID")
                                .file(
                                        "eas.json",
                                        "{\"build\": {\"production\": {\"env\": {\"EXPO_PUBLIC_ID\": \"" + id
                                                + "\"}}}}")),
                web(
                        "Capacitor call",
                        (p, id) -> capacitor(
                                p, social, "", "SocialLogin.initialize({google: {webClientId: '" + id + "'}})")),
                web(
                        "Capacitor with Vite",
                        (p, id) -> capacitor(
                                        p,
                                        social,
                                        "",
                                        "SocialLogin.initialize({google: {webClientId: import.meta.env.VITE_ID}})")
                                .file(".env", "VITE_ID=" + id)),
                web(
                        "Capacitor config",
                        (p, id) -> capacitor(
                                p,
                                "@codetrix-studio/capacitor-google-auth",
                                "GoogleAuth: {clientId: '" + id + "'}",
                                "")),
                place(
                        "GIDServerClientID",
                        Kind.WEB_CLIENT,
                        "Release",
                        (p, id) -> ios(p, client + entry("GIDServerClientID", id), SWIFT)),
                place("GIDClientID", Kind.IOS_CLIENT, "Release", (p, id) -> ios(p, entry("GIDClientID", id), SWIFT)),
                place(
                        "client in an xcconfig file",
                        Kind.IOS_CLIENT,
                        "Release",
                        (p, id) -> ios(p, entry("GIDClientID", "$(ID)"), SWIFT)
                                .file(
                                        "Release.xcconfig",
                                        "APP_ID = com.example.shop\nSCHEME = IOS_SCHEME\nID = " + id)),
                place(
                        "GIDConfiguration",
                        Kind.IOS_CLIENT,
                        "Release",
                        (p, id) -> ios(
                                p,
                                client,
                                "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"" + id + "\")")),
                place(
                        "Expo iosClientId",
                        Kind.IOS_CLIENT,
                        "ios",
                        (p, id) -> expo(p, "''", "'WEB_ID', iosClientId: '" + id + "'")),
                place(
                        "scheme in an xcconfig file",
                        Kind.SCHEME,
                        "Release",
                        (p, scheme) -> ios(p, client, SWIFT)
                                .file("Release.xcconfig", "APP_ID = com.example.shop\nSCHEME = " + scheme)),
                place(
                        "Expo iosUrlScheme",
                        Kind.SCHEME,
                        "ios",
                        (p, scheme) -> expo(p, "''", "'WEB_ID', iosClientId: 'IOS_ID'")
                                .file("app.config.js", EXPO.formatted(Facts.APP, Facts.APP, "''", scheme))),
                place(
                        "applicationId",
                        Kind.APP_ID,
                        "release",
                        (p, id) -> p.gradle("", "defaultConfig { applicationId '" + id + "' }")
                                .file(KOTLIN, SET.formatted("\"WEB_ID\""))),
                place(
                        "flavour's applicationId",
                        Kind.APP_ID,
                        "aRelease",
                        (p, id) -> p.flutter(7, "GoogleSignIn.instance.initialize();")
                                .gradle("android/", "productFlavors { a { applicationId '" + id + "' } }")),
                place(
                        "bundle ID",
                        Kind.APP_ID,
                        "Release",
                        (p, id) ->
                                ios(p, client, SWIFT).file("Release.xcconfig", "SCHEME = IOS_SCHEME\nAPP_ID = " + id)),
                place(
                        "Expo package",
                        Kind.APP_ID,
                        "android",
                        (p, id) -> expo(p, "''", "'WEB_ID'")
                                .file("app.config.js", EXPO.formatted(id, Facts.APP, "''", "IOS_SCHEME"))));
    }

    private String outcome(String variant) {
        return verdict(variant, "--key", KEY).split(",", -1)[0];
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("places")
    void noWrongValueStaysReady(String name, Kind kind, String variant, BiConsumer<TestProject, String> write) {
        write.accept(project, kind.right);
        assertThat(verdict(variant, "--key", KEY)).as(name).isEqualTo("ready");
        for (String mistake : kind.mistakes) {
            write.accept(project, mistake);
            assertThat(outcome(variant)).as(name + ": " + mistake).isNotEqualTo("ready");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "android/"})
    void noWrongKeyOrConfigFileStaysReady(String under) {
        String config = Facts.googleServices(TestProject.KEY.certificate().sha1());
        List<Runnable> mistakes = List.of(
                () -> TestKey.named("other")
                        .writeKeystore(
                                project.folder().resolve(under + "app/release.p12"), "PKCS12", TestProject.PASSWORD),
                () -> project.gradle(under, "buildTypes { release { signingConfig signingConfigs.debug } }"),
                () -> project.gradle(under, "buildTypes { release { applicationIdSuffix '.beta' } }"),
                () -> project.file(
                        under + "app/google-services.json",
                        Facts.googleServices(
                                TestKey.named("other").certificate().sha1())),
                () -> project.file(under + "app/google-services.json", config.replace(Facts.APP, "org.other.app")),
                () -> project.file(
                        under + "app/google-services.json",
                        Base64.getEncoder().encodeToString(config.getBytes(UTF_8))));
        for (int i = 0; i < mistakes.size(); i++) {

            if (under.isEmpty()) {
                project.gradle("", "").file(KOTLIN, SET.formatted("getString(R.string.default_web_client_id)"));
            } else {
                project.reactNative(CONFIGURE.formatted("'WEB_ID'"));
            }
            assertThat(verdict("release")).isEqualTo("ready");
            mistakes.get(i).run();
            assertThat(check("--variant", "release", "--require-proof").exit())
                    .as("mistake " + i)
                    .isNotZero();
        }
    }

    @Test
    void anEmptyIdIsNotMadeUpForByTheConfigFile() {
        project.gradle("", "").file(KOTLIN, SET.formatted("\"\""));
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-type Auth.kt:1");
    }
}

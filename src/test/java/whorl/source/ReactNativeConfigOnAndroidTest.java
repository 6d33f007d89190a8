package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A variable counts only if dotenv.gradle reads its file, and the library finds the class that holds it. */
class ReactNativeConfigOnAndroidTest extends ProjectTest {
    private static final String APPLY =
            "apply from: project(':react-native-config').projectDir.getPath() + '/dotenv.gradle'";

    private void app(String version, String script) {
        project.reactNative(
                        "import Config from 'react-native-config'\nGoogleSignin.configure({webClientId: Config.WEB})")
                .gradle("android/", script.replace("APPLY", APPLY).replace(";", "\n"))
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"1\", \"react-native-config\": \"" + version
                                + "\", \"@react-native-google-signin/google-signin\": \"1\"}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"project.ext.envConfigFiles = [release: '.env.live']", "project.ext.defaultEnvFile = '.env.live'"
            })
    void aFileCountsOnlyIfItIsNamedBeforeTheScriptIsApplied(String naming) {
        project.file(".env.live", "WEB=WEB_ID");
        app("1", naming + ";APPLY");
        assertThat(verdict("release")).isEqualTo("ready");
        app("1", "APPLY;" + naming);
        assertThat(verdict("release")).startsWith("unproven");
        assertThat(check("--variant", "release").out()).containsIgnoringWhitespaces("only after dotenv.gradle");
        project.file(".env", "WEB=ANDROID_ID");
        assertThat(verdict("release")).startsWith("broken, web-client-wrong-type");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        1.5.1,  com.shop,         ,                 unproven
        ~1.6.0, com.shop,         ,                 unproven
        1.5.1,  com.shop,         com.example.shop, unproven
        1.5.1,  com.shop,         com.shop,         ready
        1.5.1,  com.example.shop, ,                 ready
        1.7.1,  com.shop,         ,                 ready
        ^1.5.1, com.shop,         ,                 ready
        """)
    void olderVersionsMustBeToldANamespaceThatIsNotTheAppsId(
            String version, String namespace, String told, String expected) {
        app(
                version,
                "APPLY;namespace '" + namespace + "';"
                        + (told == null
                                ? ""
                                : "defaultConfig { resValue 'string', 'build_config_package', '" + told + "' }"));
        project.file(".env", "WEB=WEB_ID");
        assertThat(verdict("release")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | -keep class com.other.BuildConfig { *; } | unproven
        true  | -keep class * extends com.shop.Model     | unproven
        true  | -keep class com.shop.BuildConfig { *; }  | ready
        true  | -keep class **.BuildConfig { *; }        | ready
        true  | -keep public class com.shop.** { *; }    | ready
        false | -dontwarn okio.**                        | ready
        """)
    void aShrunkBuildMustKeepTheClass(boolean shrunk, String rule, String expected) {
        app("1.7.1", "APPLY;namespace 'com.shop';buildTypes { release { minifyEnabled " + shrunk + " } }");
        project.file(".env", "WEB=WEB_ID").file("android/app/proguard-rules.pro", rule);
        assertThat(verdict("release")).startsWith(expected);
    }
}

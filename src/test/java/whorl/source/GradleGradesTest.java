package whorl.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.testing.Facts;
import whorl.testing.TestProject;

class GradleGradesTest extends ProjectTest {
    private static final String USES = "val option = GetGoogleIdOption.Builder().setServerClientId(%s)";

    private void script(String from, String to) throws IOException {
        Path file = project.folder().resolve("app/build.gradle");
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void initWithOverwritesWhatCameBefore() {
        project.gradle(
                "",
                "buildTypes { a { applicationIdSuffix '.a'; initWith release }\nb { initWith release; applicationIdSuffix '.b' } }");
        assertThat(variants()).contains("a com.example.shop", "b com.example.shop.b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subprojects { plugins.withId('com.android.application') { %s } }",
                "allprojects { plugins.withType(AppPlugin).configureEach { %s } }",
                "subprojects { afterEvaluate { if (it.hasProperty('android')) { %s } } }",
                "project(':app') { pluginManager.withPlugin('com.android.base') { %s } }"
            })
    void theRootScriptConfiguresTheModule(String form) {
        project.gradle("", "")
                .file(
                        "build.gradle",
                        form.formatted("android { buildTypes { debug { applicationIdSuffix '.d' } } }")
                                + "\nsubprojects { plugins.withId('com.android.library') { android.defaultConfig.applicationIdSuffix = '.lib' } }");
        assertThat(variants()).containsExactly("debug com.example.shop.d", "release com.example.shop");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void anAbsentScriptIsNamedAndTheIdStaysLikely() {
        project.gradle("", "defaultConfig.applicationIdSuffix = 'x'\n}\napply from: 'private.gradle'\nandroid {");
        assertThat(check().out())
                .contains("private.gradle, which is not in the folder", "Whorl assumed com.example.shop.x");
    }

    @Test
    void resourcesAreReadAsXmlAlsoFromAMovedModule() {
        project.gradle("", "}\ndependencies {\nimplementation project(':login')")
                .file(
                        "settings.gradle",
                        "include ':app', ':login'\nproject(':login').projectDir = new File(rootDir, 'parts/auth')")
                .file("app/src/main/java/Auth.kt", USES.formatted("getString(R.string.web)"))
                .file("parts/auth/build.gradle", "")
                .file(
                        "parts/auth/src/main/res/values/ids.xml",
                        "<resources><!-- <string name='web'>ANDROID_ID</string> -->"
                                + "<item type='string' name='web'><![CDATA[\"WEB_ID\"]]></item></resources>");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aResValueIsOnlyLikelyWhereAStrongerFolderDisagrees() {
        project.gradle("", "defaultConfig { resValue 'string', 'web', 'WEB_ID' }")
                .file("app/src/main/java/Auth.kt", USES.formatted("getString(R.string.web)"));
        assertThat(verdict("release")).isEqualTo("ready");
        project.file(
                "app/src/release/res/values/ids.xml", "<resources><string name='web'>ANDROID_ID</string></resources>");
        assertThat(verdict("release")).startsWith("unproven");
    }

    @Test
    void theSecretsPluginReadsItsFilesInOrder() throws IOException {
        project.gradle("", "}\nsecrets { propertiesFileName = 'my.properties'")
                .file("app/src/main/java/Auth.kt", USES.formatted("BuildConfig.WEB"));
        script(
                "android {",
                "apply plugin: 'com.google.android.libraries.mapsplatform.secrets-gradle-plugin'\nandroid {");
        assertThat(check().out()).contains("my.properties, which is not in the folder");
        project.file("my.properties", "WEB=WEB_ID");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("release.properties", "WEB=ANDROID_ID");
        assertThat(verdict("release")).startsWith("broken, web-client-wrong-type");
    }

    @Test
    void aConfigFileThatTheBuildMayRefuseIsNeverReady() throws IOException {
        project.gradle("", "");
        Path file = project.folder().resolve("app/google-services.json");
        String plain = Files.readString(file);
        Files.writeString(file, plain, UTF_16);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        Files.writeString(file, "// shop\n" + plain);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
    }

    @Test
    void aCopyOfTheConfigFileVouchesForNothing() {
        String withKey = Facts.googleServices(TestProject.KEY.certificate().sha1());
        project.gradle("", "").file("old/google-services.json", withKey);
        assertThat(verdict("release")).isEqualTo("ready");
        project.file(
                "app/google-services.json",
                Facts.googleServices(Facts.certificate("other").sha1()));
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        assertThat(check().out()).contains("One of them is out of date");
    }

    @Test
    void aFilterOrPlaceholderThatIsRemovedClaimsNoLink() {
        String manifest = """
<manifest><application><activity android:name=".Main" android:exported="true">
<intent-filter %s><action android:name="android.intent.action.VIEW"/>
<category android:name="android.intent.category.DEFAULT"/><category android:name="android.intent.category.BROWSABLE"/>
<data android:scheme="https" android:host="${host}"/></intent-filter></activity></application></manifest>""";
        String host = "defaultConfig { manifestPlaceholders = [host: 'shop.example.com'] }\n";
        project.gradle("", host)
                .file("app/src/main/AndroidManifest.xml", manifest.formatted("android:autoVerify='true'"));
        shell.file("site/shop.example.com/.well-known/assetlinks.json", "[]");
        Path site = folder.resolve("site");
        assertThat(verdict("release", "--mirror", site)).startsWith("broken");
        project.gradle("", host + "defaultConfig { manifestPlaceholders = [other: 'x'] }");
        assertThat(verdict("release", "--mirror", site)).isEqualTo("unproven, gap");
        project.gradle("", host).file("app/src/release/AndroidManifest.xml", manifest.formatted("tools:node='remove'"));
        assertThat(verdict("release", "--mirror", site)).isEqualTo("ready");
    }

    @Test
    void aKotlinRootScriptMayNameThePluginByItsType() {
        project.gradle("", "").file("build.gradle.kts", """
        subprojects { plugins.withType<AppPlugin>().configureEach {
            configure<ApplicationExtension> { buildTypes { named("debug") { applicationIdSuffix = ".d" } } }
        } }""");
        assertThat(variants()).containsExactly("debug com.example.shop.d", "release com.example.shop");
    }

    @Test
    void aPipelineDoesNotSignABuildTypeThatChoosesTheDebugKey() {
        project.gradle(
                        "",
                        "buildTypes { demo { signingConfig signingConfigs.debug }\nrelease { signingConfig signingConfigs.debug } }")
                .file("app/src/main/java/Auth.kt", "val a = b.requestIdToken(\"WEB_ID\")")
                .file("fastlane/Fastfile", "gradle(properties: {'android.injected.signing.store.file' => store})");
        String release = "release=" + TestProject.KEY.certificate().sha1();
        String debug = "debug=" + "ab".repeat(20);
        assertThat(verdict("release", "--key", release, "--key", debug)).isEqualTo("ready");
        assertThat(verdict("demo", "--key", release, "--key", debug)).startsWith("broken");
    }
}

package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.testing.TestKey;
import whorl.testing.TestProject;

/** What whorl.toml, EAS profiles and --env say of a project's variants. */
class SettingsTest extends ProjectTest {
    private static final String SHA1 = TestProject.KEY.certificate().sha1().toString();
    private static final String OTHER =
            TestKey.named("other").certificate().sha1().toString();

    private void app(String android, String settings) {
        project.gradle("", android)
                .file("app/src/main/java/Auth.kt", "val a = b.setServerClientId(BuildConfig.WEB)")
                .file("whorl.toml", settings);
    }

    private void app(String settings) {
        app("defaultConfig { buildConfigField 'String', 'WEB', '\"WEB_ID\"' }", settings);
    }

    private String refusal(String settings) {
        app(settings);
        return shell.refused("check", project.folder());
    }

    @Test
    void aSkippedVariantIsNamedAndCanStillBeAskedFor() {
        app("[variants.\"*Debug\"]\nskip = true");
        assertThat(variants()).containsExactly("release com.example.shop");
        assertThat(check().out()).contains("Skipped, as the settings say: debug", "whorl.toml");
        assertThat(check("--variant", "debug").json().get("builds").items()).hasSize(1);
        assertThat(check("--isolated").json().get("builds").items()).hasSize(2);
    }

    @Test
    void laterTablesWinAndOptionsOutrankThem() {
        app("[variants.\"*\"]\nchannel = \"direct\"\n[variants.\"app:release\"]\nchannel = \"play\"");
        assertThat(verdict("release")).contains("play-key-unknown");
        assertThat(verdict("release", "--channel", "direct")).isEqualTo("ready");
    }

    @Test
    void aStatedKeySignsInPlaceOfTheSigningConfigs() {
        app("[variants.release]\nkey = \"" + OTHER + "\"");
        assertThat(verdict("release")).isEqualTo("broken, fingerprint-not-registered whorl.toml:2");
        assertThat(verdict("release", "--key", "release=" + SHA1)).isEqualTo("ready");
    }

    @Test
    void aVariantIsBuiltWithItsOwnVariablesAndPackage() {
        app(
                "defaultConfig { applicationId brand(); buildConfigField 'String', 'WEB', \"\\\"${System.getenv('WEB')}\\\"\" }",
                "[variants.release]\nenv = [\"prod.json\"]\npackage = \"com.example.shop\"");
        project.file("prod.json", "{\"WEB\": \"WEB_ID\"}").file("wrong.env", "WEB=ANDROID_ID");
        assertThat(verdict("release")).isEqualTo("ready");
        assertThat(variants()).contains("debug (unknown)");
        assertThat(verdict("release", "--env", project.folder().resolve("wrong.env")))
                .isEqualTo("broken, web-client-wrong-type wrong.env:1");
    }

    @Test
    void theSettingsCanRequireProof() {
        app("", "require-proof = true");
        assertThat(check("--variant", "release").exit()).isOne();
        assertThat(check("--variant", "release", "--isolated").exit()).isZero();
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        assertThat(refusal("\nstrickt = true")).contains("whorl.toml:2", "did you mean strict?");
        assertThat(refusal("strict = \"yes\"")).contains("whorl.toml:1", "true or false");
        assertThat(refusal("[variants.release]\nchannel = \"store\"")).contains("whorl.toml:2", "play");
        assertThat(refusal("[variants.beta]")).contains("whorl.toml:1", "debug and release");
        assertThat(refusal("[sites]\nshop.example.com = \"web\"")).contains("whorl.toml:2", "quotes");
        assertThat(refusal("strict = = hunter2")).contains("line 1").doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "registry = \"../team.json\"",
                "registry = \".git/config\"",
                "[sites]\n\"a.example\" = \"..\"",
                "[variants.release]\nenv = \"../.env\""
            })
    void noPathLeadsOutOfTheRepository(String settings) {
        assertThat(refusal(settings)).contains("not a path inside the repository");
    }

    @Test
    void eachEasProfileIsAVariantOnItsOwnChannel() {
        project.expo("export default {platforms: ['android'], android: {package: 'com.example.shop'}}")
                .file(
                        "eas.json",
                        "{build: {dev: {developmentClient: true}, preview: {extends: 'production', distribution: 'internal'}, production: {}}, submit: {production: {android: {track: 'beta'}}}}");
        assertThat(check().json().get("builds").items())
                .map(build ->
                        build.get("variant").text() + " " + build.get("channel").text())
                .containsExactly("android play", "android:dev debug", "android:preview direct");
    }
}

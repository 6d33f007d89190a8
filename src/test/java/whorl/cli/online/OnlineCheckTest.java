package whorl.cli.online;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.Names;
import whorl.testing.Facts;
import whorl.testing.TestIpa;
import whorl.testing.TestKey;
import whorl.testing.TestOnline;
import whorl.testing.TestProject;

class OnlineCheckTest extends OnlineTest {
    @Test
    void nothingIsAskedWithoutTheOption() {
        whorl.ok("check", apk, "--with", config);
        assertThat(google.requests()).isEmpty();
    }

    @Test
    void googleConfirmsEachLinkAndIsAskedEachQuestionOnce() {
        assertThat(online("check", apk, apk, "--with", config)).isEqualTo("ready");
        assertThat(google.requests()).hasSize(7).doesNotHaveDuplicates();
        assertThat(whorl.ok("check", apk, "--with", config, "--online").out())
                .contains("in shop; Google confirmed it on");
    }

    @Test
    void firebaseIsAskedAsTheAppWouldAsk() {
        check();
        assertThat(google.requests())
                .filteredOn(request -> request.path().startsWith("/v1/"))
                .isNotEmpty()
                .allSatisfy(request -> {
                    assertThat(request.headers())
                            .containsEntry("x-goog-api-key", TestOnline.API_KEY)
                            .containsEntry("x-android-package", Facts.APP)
                            .containsEntry("x-android-cert", SHA1.toString().replace(":", ""))
                            .doesNotContainKeys("cookie", "authorization");
                    assertThat(request.query()).doesNotContainValue(TestOnline.API_KEY);
                    assertThat(request.body()).doesNotContain("identifier");
                });
        assertThat(google.requests())
                .filteredOn(request -> request.path().equals(TestOnline.AUTHORIZE))
                .hasSize(2)
                .allSatisfy(request -> assertThat(request.headers()).doesNotContainKey("x-goog-api-key"));
    }

    @Test
    void aBuildAloneGetsAnAnswer() {
        assertThat(online("check", apk)).isEqualTo("unproven");
        google.app(Facts.APP);
        assertThat(online("check", apk)).isEqualTo("broken, fingerprint-not-registered");
        google.reply(TestOnline.PROJECTS, 400, TestOnline.error("INVALID_APP_ID", null));
        assertThat(online("check", apk)).isEqualTo("broken, package-not-registered");
    }

    @Test
    void firebasesListIsNewerThanTheFile() {
        config = whorl.file(
                "old.json",
                Facts.googleServices(TestKey.named("old").certificate().sha1()));
        assertThat(whorl.run("check", apk, "--with", config, "--json").rules())
                .containsExactly("fingerprint-not-registered");
        assertThat(check()).isEqualTo("unproven");
        google.app(Facts.APP);
        assertThat(check()).isEqualTo("broken, fingerprint-not-registered");
    }

    @Test
    void aClientThatFirebaseDoesNotListIsOnlyAWarning() {
        google.app(Facts.APP);
        assertThat(check()).isEqualTo("ready, firebase-lacks-fingerprint");
    }

    @Test
    void anotherProjectsFirebaseSaysNothingOfTheSignIn() {
        google.app(Facts.APP).number("222");
        assertThat(online("check", build("222", "analytics"), "--with", config))
                .isEqualTo("ready, firebase-project-differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deleted_client", "disabled_client", "invalid_client"})
    void eachClientThatCountsMustBeLive(String code) {
        google.deadClient(Facts.WEB, code);
        assertThat(check()).isEqualTo("broken, client-not-live");
        assertThat(whorl.run("check", apk, "--with", config, "--online").out())
                .containsPattern("web client +broken")
                .containsPattern("registration +ok");
        google.client(Facts.WEB).deadClient(ANDROID, code);
        assertThat(whorl.run("check", apk, "--with", config, "--online").out())
                .containsPattern("web client +ok")
                .containsPattern("registration +broken");
    }

    @Test
    void anIosAppIsAskedAboutByItsBundleId() {
        String client = Facts.clientId("111", "ios");
        Map<String, String> values = Map.of(
                "CLIENT_ID",
                client,
                "BUNDLE_ID",
                Facts.APP,
                "PROJECT_ID",
                "shop",
                "GCM_SENDER_ID",
                "111",
                "API_KEY",
                TestOnline.API_KEY);
        Path ipa = TestIpa.of(Facts.APP)
                .urlSchemes(Names.reversed(client))
                .firebase(values)
                .writeTo(folder.resolve("shop.ipa"));
        Path plist = new TestProject(folder)
                .firebasePlist("GoogleService-Info.plist", Facts.APP)
                .folder()
                .resolve("GoogleService-Info.plist");
        google.client(client);
        assertThat(online("check", ipa, "--with", plist)).isEqualTo("ready");
        assertThat(google.requests())
                .anySatisfy(
                        request -> assertThat(request.headers()).containsEntry("x-ios-bundle-identifier", Facts.APP));
        google.deadClient(client, "deleted_client");
        assertThat(online("check", ipa, "--with", plist)).isEqualTo("broken, client-not-live");
    }

    @Test
    void aProjectsSettingsCanAskAndAnOptionOutranksThem() {
        TestProject project = new TestProject(folder.resolve("shop"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("whorl.toml", "online = true");
        google.deadClient(Facts.WEB, "deleted_client");
        assertThat(whorl.run("check", project.folder(), "--variant", "release").out())
                .contains("client-not-live", "auth.ts:1");
        whorl.ok("check", project.folder(), "--variant", "release", "--offline");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    200 | {"state": "REGISTERED"} | ready
    200 | {"state": "NOT_REGISTERED"} | ready, developer-not-verified
    200 | {"state": "REGISTERED_WITH_ANOTHER_CERTIFICATE_FINGERPRINT"} | ready, developer-not-verified
    200 | {"state": "PENDING"} | unproven
    429 | {} | unproven
    403 | {"error": {"details": [{"reason": "SERVICE_DISABLED"}]}} | unproven
    """)
    void developerVerificationIsAskedOnlyWithItsKey(int status, String body, String expected) {
        google.reply(TestOnline.VERIFICATION, status, body);
        assertThat(check()).isEqualTo("ready");
        whorl.env("WHORL_VERIFICATION_KEY", "own-key");
        assertThat(check()).isEqualTo(expected);
        assertThat(google.requests())
                .filteredOn(request -> request.path().startsWith(TestOnline.VERIFICATION))
                .singleElement()
                .satisfies(request -> assertThat(request.query().get("certificateFingerprint"))
                        .matches("[0-9a-f]{64}"));
    }

    @Test
    void anApiKeyOfAnotherProjectConfirmsAndRefutesNothing() {
        google.number("999");
        assertThat(check()).isEqualTo("unproven");
        google.withoutApp(Facts.APP);
        assertThat(check()).isEqualTo("unproven");
        assertThat(whorl.ok("check", apk, "--with", config, "--online").out()).contains("another project");
    }

    @Test
    void aClientThatAKeptAnswerWithdrewIsAskedAboutAgain() {
        whorl.ok("import", config);
        google.deadClient(ANDROID, "disabled_client");
        assertThat(online("check", apk, "--keep")).isEqualTo("broken, client-not-live");
        assertThat(online("check", apk, "--keep")).isEqualTo("broken, client-not-live");
        google.client(ANDROID);
        assertThat(online("check", apk, "--keep")).isEqualTo("ready");
        whorl.ok("check", apk);
    }

    @Test
    void aReleaseIsRecordedWithNoBetterOutcomeThanGoogleGave() {
        whorl.ok("import", config);
        google.deadClient(Facts.WEB, "deleted_client");
        assertThat(whorl.ok("release", "record", apk).out()).contains("is ready");
        assertThat(whorl.ok("release", "record", apk, "--online").out()).contains("is broken");
    }

    @Test
    void eachRememberedBuildIsAskedAbout() {
        whorl.ok("import", config);
        whorl.ok("check", apk);
        assertThat(online("check", "--all")).isEqualTo("ready");
        google.deadClient(Facts.WEB, "deleted_client");
        assertThat(online("check", "--all")).isEqualTo("broken, client-not-live");
        google.close();
        assertThat(whorl.run("check", "--all", "--online").exit()).isEqualTo(3);
    }
}

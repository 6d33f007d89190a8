package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.ApiKey;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestGoogle;
import whorl.testing.TestIpa;

class ApiKeyLimitsTest {
    private static final String RULE = "api-key-restricted";
    private static final String IOS = "com.example.Shop";
    private static final String TOOLKIT = "identitytoolkit.googleapis.com";
    private static final String TOKENS = "securetoken.googleapis.com";

    @TempDir
    Path folder;

    private Shell whorl;
    private Path ipa;

    @BeforeEach
    void recordAnIosApp() {
        whorl = new Shell(folder);
        whorl.ok("project", "add", "shop");
        whorl.ok("app", "add", IOS, "--platform", "ios");
        ipa = TestIpa.of(IOS)
                .firebase(Map.of("API_KEY", "ios-key", "PROJECT_ID", "shop", "BUNDLE_ID", IOS))
                .writeTo(folder.resolve("app.ipa"));
    }

    private void assertFires(boolean inCheck, boolean inAudit) {
        assertThat(whorl.run("check", ipa).out().contains(RULE)).as("check").isEqualTo(inCheck);
        assertThat(whorl.run("audit").out().contains(RULE)).as("audit").isEqualTo(inAudit);
    }

    @Test
    void aListOfBundleIdsMustHaveTheApp() {
        whorl.ok("api-key", "add", "ios-key", "--bundle-id", "com.example.other");
        assertFires(true, true);
        whorl.ok("api-key", "add", "second", "--bundle-id", IOS);
        assertFires(true, false);
        whorl.ok("api-key", "edit", "ios-key", "--bundle-id", "com.example.shop");
        assertFires(false, false);
        whorl.ok("api-key", "edit", "ios-key", "--bundle-id", "");
        assertFires(false, false);
    }

    @Test
    void anAndroidKeyShutsOutOnlyTheBuildThatCarriesIt() {
        whorl.ok("api-key", "add", "ios-key", "--restriction", "android");
        assertFires(true, false);
    }

    @Test
    void apiTargetsMustHaveBothServices() {
        whorl.ok("api-key", "add", "ios-key", "--api-target", TOOLKIT);
        assertFires(true, true);
        assertThat(whorl.run("audit", "--json").out()).contains(TOKENS).doesNotContain(TOOLKIT);
        whorl.ok("api-key", "edit", "ios-key", "--api-target", TOOLKIT, "--api-target", TOKENS);
        assertFires(false, false);
    }

    @Test
    void aMapsKeyBesideTheFirebaseKeyIsNoFault() {
        String pair = ApiKey.pair(Facts.APP, Facts.certificate("release").sha1());
        whorl.ok("app", "add", Facts.APP);
        whorl.ok("api-key", "add", "maps", "--allowed", pair, "--api-target", "maps-android-backend.googleapis.com");
        assertFires(false, true);
        whorl.ok("api-key", "add", "firebase", "--allowed", pair);
        assertFires(false, false);
    }

    @Test
    void limitsFollowTheirKey() {
        whorl.ok("api-key", "add", "old", "--bundle-id", IOS, "--api-target", TOKENS);
        whorl.ok("project", "add", "other");
        whorl.ok("api-key", "edit", "old", "--rename", "new", "--project", "other");
        whorl.ok("project", "remove", "shop");
        assertThat(whorl.ok("api-key", "list", "--bundle-id", IOS, "--json").out())
                .contains("new", TOKENS);
        whorl.ok("api-key", "edit", "new", "--restriction", "none");
        assertThat(whorl.ok("api-key", "list").out()).contains(TOKENS).doesNotContain(IOS);
        assertThat(whorl.refused("api-key", "edit", "new", "--bundle-id", IOS)).contains("restriction ios");
        assertThat(whorl.refused("api-key", "edit", "new", "--api-target", "Token Service"))
                .contains("--api-target");
        whorl.ok("api-key", "remove", "new");
        assertThat(whorl.ok("export").out()).doesNotContain("api-key-limit");
        whorl.ok("undo");
        assertThat(whorl.ok("export").out()).contains("api-key-limits", TOKENS);
    }

    @Test
    void syncKeepsAndDropsTheLimitsOfThePlistsKey() {
        try (TestGoogle google = TestGoogle.start().project("shop", "111").iosApp("shop", IOS, "ABCDE12345")) {
            whorl.env("WHORL_ACCESS_TOKEN", "token").file("home/config.properties", google.config());
            Object targets = List.of(Map.of("service", TOOLKIT), Map.of("service", TOKENS));
            google.iosKey(
                    "shop",
                    Map.of(
                            "iosKeyRestrictions",
                            Map.of("allowedBundleIds", List.of("com.example.other")),
                            "apiTargets",
                            targets));
            whorl.ok("sync", "--api-keys");
            assertThat(whorl.ok("sync", "--api-keys").out()).contains("agrees");
            whorl.ok("sync");
            assertFires(true, true);
            google.iosKey("shop", Map.of("apiTargets", targets));
            whorl.ok("sync", "--api-keys");
            assertThat(whorl.ok("api-key", "list").out()).contains(TOKENS).doesNotContain("com.example.other");
            google.iosKey("shop", Map.of());
            whorl.ok("sync", "--api-keys");
            assertThat(whorl.ok("api-key", "list").out()).contains("ios-key").doesNotContain(TOKENS);
        }
    }
}

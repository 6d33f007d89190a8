package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;
import whorl.testing.TestOnline;
import whorl.testing.TestPhone;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for adb is a POSIX script")
class DeviceTest {
    private static final TestKey PLAY = TestKey.named("play");

    @TempDir
    Path folder;

    private Shell shell;
    private TestPhone phone;

    @BeforeEach
    void connect() {
        phone = new TestPhone(folder.resolve("sdk"))
                .with(
                        TestApk.of(Facts.APP).signedBy(PLAY).string("default_web_client_id", Facts.WEB),
                        "com.android.vending");
        shell = new Shell(folder)
                .env("HOME", folder.toString())
                .env("ANDROID_HOME", phone.sdk().toString());
        shell.ok(
                "import",
                shell.file(
                        "google-services.json",
                        Facts.googleServices(PLAY.certificate().sha1())));
    }

    private Shell.Result check(String app) {
        return shell.run("check", "--device", "--app", app, "--json");
    }

    private void assertNothingPulledIsLeft() {
        assertThat(phone.calls())
                .filteredOn(call -> call.contains(" pull "))
                .isNotEmpty()
                .allSatisfy(call -> assertThat(Path.of(call.substring(call.indexOf(".apk ") + 5))
                                .getParent())
                        .doesNotExist());
    }

    @Test
    void checksTheInstalledAppAndOnlyReads() {
        phone.file(
                "links",
                "  com.example.shop:\n    Domain verification state:\n      a.example: verified\n      b.example: 1024\n    User 0:\n      c.example: none\n");
        assertThat(check(Facts.APP).rules()).containsExactly("device-host-unverified");
        assertThat(phone.calls())
                .allMatch(call -> call.matches("devices -l|-s P1 (pull|shell pm (path|list|get-app-links)) .*"));
        assertNothingPulledIsLeft();
    }

    @Test
    void onlyAnAppFromPlayGivesPlaysKey() {
        phone.file("installer", "com.example.store");
        assertThat(shell.refused("import", "--device", "--app", Facts.APP, "--role", "play"))
                .contains("com.example.store");
        assertThat(shell.ok("import", "--device", "--app", Facts.APP, "--dry-run")
                        .out())
                .contains("release key")
                .doesNotContain("play key");
        phone.file("installer", "com.android.vending");
        assertThat(shell.ok("import", "--device", "--app", Facts.APP).out()).contains("play key");
    }

    @Test
    void aPackageNameNeverReachesTheShellUnchecked() {
        assertThat(check("a.b;reboot").exit()).isEqualTo(2);
        assertThat(phone.sdk().resolve("platform-tools/calls")).doesNotExist();
    }

    @Test
    void eachObstacleHasItsMessageAndExitCode() {
        assertThat(shell.refused("check", "--device", "--app", "com.example.none"))
                .contains("not installed");
        phone.file("devices", "P1 device\nP2 device\n");
        assertThat(shell.refused("check", "--device", "--app", Facts.APP)).contains("--serial", "P2");
        shell.ok("inspect", "--device", "--app", Facts.APP, "--serial", "P2");
        Map.of(
                        "",
                        "no device",
                        "P1 unauthorized\n",
                        "accept the prompt",
                        "P1 no permissions (see the manual)\n",
                        "udev")
                .forEach((devices, words) -> {
                    phone.file("devices", devices);
                    assertThat(check(Facts.APP))
                            .matches(
                                    result -> result.exit() == 3 && result.err().contains(words));
                });
        shell.env("ANDROID_HOME", folder.toString());
        assertThat(check(Facts.APP))
                .matches(result -> result.exit() == 3 && result.err().contains("Platform-Tools"));
    }

    @Test
    void aHungAdbTimesOut() {
        phone.file("hang", "");
        shell.file("home/config.properties", "adb.waitSeconds=2");
        assertThat(check(Facts.APP))
                .matches(result -> result.exit() == 3 && result.err().contains("did not answer"));
        assertNothingPulledIsLeft();
    }

    @Test
    void googleCanBeAskedAboutTheInstalledApp() throws IOException {
        try (TestOnline google = new TestOnline().deadClient(Facts.WEB, "deleted_client")) {
            Files.writeString(shell.home().resolve("config.properties"), google.settings());
            assertThat(check(Facts.APP).rules()).doesNotContain("client-not-live");
            assertThat(shell.run("check", "--device", "--app", Facts.APP, "--online", "--json")
                            .rules())
                    .contains("client-not-live");
        }
    }
}

package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.google.Permission;
import whorl.google.session.Session;
import whorl.io.Home;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;

class SyncCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCheckFailsUntilTheKeyIsRegistered() {
        Shell whorl = new Shell(folder).env("WHORL_PASSPHRASE", "correct horse");
        Path apk = TestApk.of(Facts.APP).writeTo(folder.resolve("app.apk"));
        String sha1 = whorl.ok("inspect", apk, "--json")
                .json()
                .items()
                .get(0)
                .get("certificates")
                .items()
                .get(0)
                .get("sha1")
                .text();
        try (TestIssuer issuer = TestIssuer.start();
                TestGoogle google = TestGoogle.start()) {
            google.project("shop", "111").androidApp("shop", Facts.APP);
            whorl.file("home/config.properties", issuer.config() + "\n" + google.config());
            assertThat(whorl.run("sync").exit()).isEqualTo(3);
            Session session =
                    new Session(new Home(whorl.home()), Map.of("WHORL_PASSPHRASE", "correct horse"), Clock.systemUTC());
            session.signIn(null, false, issuer::browse, Optional::empty);

            assertThat(whorl.ok("sync", "--dry-run").out()).contains("only at Google", Facts.APP);
            assertThat(whorl.ok("app", "list").out()).doesNotContain(Facts.APP);
            whorl.ok("sync");
            assertThat(whorl.ok("sync").out()).contains("agrees");
            assertThat(whorl.run("check", apk, "--json").rules()).containsExactly("fingerprint-not-registered");

            assertThat(whorl.run("register", sha1, "--app", Facts.APP).exit()).isEqualTo(3);
            session.signIn(Permission.WRITE_FIREBASE, false, issuer::browse, Optional::empty);
            whorl.ok("register", sha1, "--app", Facts.APP);
            whorl.ok("check", apk);
        }
    }
}

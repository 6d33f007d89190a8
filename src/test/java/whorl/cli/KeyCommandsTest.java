package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.Certificate;
import whorl.testing.Facts;
import whorl.testing.Shell;

class KeyCommandsTest {
    private static final Certificate KEY = Facts.certificate("release");
    private static final String SECOND = "com.example.second";

    @TempDir
    Path folder;

    private Shell whorl;

    @BeforeEach
    void twoAppsShareAKey() {
        whorl = new Shell(folder).clock(Facts.CLOCK);
        whorl.ok("import", whorl.file("google-services.json", Facts.googleServices(KEY.sha1())));
        whorl.ok("app", "add", SECOND, "--host", "example.com");
        whorl.ok(
                "key",
                "add",
                KEY.sha1(),
                "--sha256",
                KEY.sha256(),
                "--app",
                Facts.APP,
                "--app",
                SECOND,
                "--role",
                "release",
                "--owner",
                "Ana");
    }

    @Test
    void ownerAndNotesBelongToTheCertificate() {
        whorl.ok("key", "edit", KEY.sha256(), "--notes", "Leaves in May");
        assertThat(whorl.ok("key", "list", "--owner", "ana", "--notes", "may").out())
                .contains(Facts.APP, SECOND, "Leaves in May");
        assertThat(whorl.ok("key", "list", "--owner", "An").out()).isEqualTo("None.\n");
        assertThat(whorl.refused("key", "add", KEY.sha1(), "--app", SECOND, "--role", "debug", "--owner", "Bo"))
                .contains("Ana");
        assertThat(whorl.ok("key", "list", "--role", "debug").out()).isEqualTo("None.\n");
    }

    @Test
    void aRetiredKeyIsReportedWhileGoogleListsIt() {
        assertThat(whorl.run("audit", "--json").rules()).doesNotContain("key-retired");
        assertThat(whorl.ok("key", "retire", KEY.sha256()).out())
                .contains(Facts.APP, SECOND, "Delete at Google", "example.com");
        assertThat(whorl.run("audit", "--json").rules())
                .containsOnlyOnce("key-retired")
                .doesNotContain("key-not-registered");
        whorl.ok("undo");
        assertThat(whorl.run("audit", "--json").rules()).doesNotContain("key-retired");
        assertThat(whorl.refused("key", "retire", Facts.certificate("other").sha1()))
                .contains("no key");
    }

    @Test
    void aSiteThatListsARetiredKeyIsReported() {
        Path site = folder.resolve("site");
        whorl.ok(
                "links",
                "generate",
                "assetlinks",
                "example.com",
                "--out",
                site.resolve("example.com/.well-known/assetlinks.json"));
        whorl.ok("key", "retire", KEY.sha1());
        assertThat(whorl.run("audit", "--mirror", site).out()).contains("A site still lists");
        assertThat(whorl.run("audit").out()).contains("Sites were not searched").doesNotContain("A site still lists");
    }

    @Test
    void theAuditWarnsOfAKeyThatExpiresWithinAYear() {
        whorl.ok("key", "edit", KEY.sha1(), "--app", SECOND, "--expires", "2031-07-01");
        assertThat(whorl.run("audit", "--json").rules()).doesNotContain("certificate-expiring");
        whorl.ok("key", "edit", KEY.sha1(), "--app", SECOND, "--expires", "2031-05-01");
        assertThat(whorl.run("audit", "--json").rules()).contains("certificate-expiring");
        whorl.ok("key", "retire", KEY.sha1());
        assertThat(whorl.run("audit", "--json").rules()).doesNotContain("certificate-expiring");
    }
}

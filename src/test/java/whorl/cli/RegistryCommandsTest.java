package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static whorl.testing.Facts.APP;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.Certificate;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestKey;

class RegistryCommandsTest {
    private static final Certificate RELEASE = Facts.certificate("release");

    @TempDir
    Path folder;

    private Shell whorl;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
    }

    private Path config() {
        return whorl.file("config.txt", Facts.googleServices(RELEASE.sha1()));
    }

    @Test
    void aDryRunShowsWhatTheImportThenDoesAndARepeatChangesNothing() {
        Path config = config();
        String preview = whorl.ok("import", config, "--dry-run").out();
        assertThat(whorl.ok("project", "list").out()).isEqualTo("None.\n");
        assertThat(preview)
                .startsWith(whorl.ok("import", config).out())
                .contains("+ project shop", RELEASE.sha1().toString());
        assertThat(whorl.ok("import", config).out()).isEqualTo("Nothing to change.\n");
        assertThat(whorl.ok("history", "--json").json().items()).hasSize(1);
    }

    @Test
    void oldConfigFilesWithSeveralAppsAreRead() {
        whorl.ok("import", whorl.file("old.json", """
            {"project_info": {"project_id": "shop", "project_number": 111, "name": "Shop"}, "client": [
              {"client_info": {"client_id": "android:com.example.a", "client_type": 1,
                 "android_client_info": {"package_name": "com.example.a", "certificate_hash": []}},
               "oauth_client": [{"client_id": "111.apps.googleusercontent.com", "client_type": 1,
                 "android_info": {"package_name": "com.example.a", "certificate_hash": "%s"}}]},
              {"client_info": {"android_client_info": {"package_name": "com.example.b"}},
               "services": {"appinvite_service": {"other_platform_oauth_client": [
                 {"client_id": "111-i.apps.googleusercontent.com", "client_type": 2, "ios_info": {"bundle_id": "com.example.i"}}]}}}]}
            """.replace(
                        "%s", RELEASE.sha1().hex())));
        assertThat(whorl.ok("app", "list", "--json").json().items())
                .extracting(app -> app.get("id").text())
                .containsExactly("com.example.a", "com.example.b", "com.example.i");
        assertThat(whorl.ok("registration", "list").out())
                .contains(RELEASE.sha1().toString(), "old.json");
    }

    @Test
    void everyKindCanBeAddedEditedAndRemoved() {
        whorl.ok("project", "add", "shop", "--number", "111");
        whorl.ok("app", "add", APP, "--project", "shop", "--handles", "a/*", "--handles", "b/*");
        whorl.ok("key", "add", Texts.lower(RELEASE.sha1().hex()), "--app", APP, "--role", "upload");
        whorl.ok("client", "add", Facts.WEB, "--project", "shop", "--type", "web", "--origin", "https://example.com");
        whorl.ok("registration", "add", RELEASE.sha1(), "--app", APP);
        assertThat(whorl.ok("key", "edit", RELEASE.sha1(), "--app", APP, "--role", "release")
                        .out())
                .contains("+ release key", "- upload key");
        assertThat(whorl.ok("app", "edit", APP, "--name", "Shop", "--handles", "")
                        .out())
                .contains("name: none → Shop", "handles: a/*, b/* → none");
        whorl.ok("client", "edit", Facts.WEB, "--name", "Site");
        whorl.ok(
                "registration",
                "edit",
                RELEASE.sha1(),
                "--rename",
                Facts.certificate("other").sha1());
        String whole = whorl.ok("export").out();
        assertThat(whorl.ok("project", "remove", "shop").out()).hasLineCount(5);
        whorl.ok("undo");
        assertThat(whorl.ok("export").out()).isEqualTo(whole);
    }

    @Test
    void anExportWithSourcesReadsBackWithoutLoss() {
        whorl.ok("import", config());
        whorl.ok("app", "edit", APP, "--name", "\"Ünï\" <b>\n\033[31m", "--scope", "email", "--host", "example.com");
        whorl.ok("key", "add", RELEASE.sha256(), "--app", APP, "--role", "play");
        String export = whorl.ok("export", "--sources").out();
        Shell second = new Shell(folder.resolve("second"));
        second.ok("import", second.file("export", export));
        assertThat(second.ok("export", "--sources").out()).isEqualTo(export);
        assertThat(second.ok("app", "list").out()).doesNotContain("\033");
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        String whole = Facts.googleServices(RELEASE.sha1());
        assertThat(whorl.refused("import", config(), whorl.file("cut.json", whole.substring(0, 150))))
                .contains("cut.json", "line ", "cut off");
        assertThat(whorl.refused(
                        "import",
                        whorl.file(
                                "md5.json",
                                whole.replace(Texts.lower(RELEASE.sha1().hex()), "ab".repeat(16)))))
                .contains("md5.json", "client[0].oauth_client[0]", "MD5");
        assertThat(whorl.refused("import", whorl.file("notes.txt", "hello")))
                .contains("notes.txt", "not a kind of file");
        assertThat(whorl.refused("import", folder.resolve("absent"))).contains("absent", "no such file");
        assertThat(whorl.refused("app", "add", APP, "--project", "shop")).contains("no project");
        assertThat(whorl.refused("chekc")).contains("check");
        assertThat(whorl.ok("history", "--json").json().items()).isEmpty();
    }

    @Test
    void addingNeverOverwrites() {
        whorl.ok("project", "add", "shop", "--number", "111");
        assertThat(whorl.refused("project", "add", "shop", "--number", "222")).contains("already", "111");
    }

    @Test
    void aKeystoresPasswordIsAskedForOnlyWhenNeeded() {
        whorl.ok("import", config());
        Path store = folder.resolve("release.p12");
        TestKey.named("release").writeKeystore(store, "PKCS12", "s3cret-word");
        assertThat(whorl.refused("import", store)).contains("release.p12", "WHORL_KEYSTORE_PASSWORD");
        assertThat(whorl.env("WHORL_KEYSTORE_PASSWORD", "wrong").refused("import", store))
                .contains("password");
        assertThat(whorl.ok("import", store, "--password-file", whorl.file("pw", "s3cret-word\r\n"))
                        .out())
                .contains("+ release key "
                        + TestKey.named("release").certificate().sha1());
    }
}

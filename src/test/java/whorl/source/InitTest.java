package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.DocumentReader;
import whorl.model.Channel;
import whorl.model.Progress;
import whorl.source.files.Computer;
import whorl.testing.TestProject;
import whorl.workspace.internal.setup.SetupOperation;
import whorl.workspace.internal.setup.VariantTable;

/** Writing whorl.toml, and the list of what to create at Google. */
class InitTest extends ProjectTest {
    private static final String SHA1 = TestProject.KEY.certificate().sha1().toString();

    private Path file() {
        return project.folder().resolve("whorl.toml");
    }

    private SetupOperation setup() {
        return new SetupOperation(
                project.folder(),
                new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, Clock.systemUTC())
                        .withProjects(new Computer(Map.of(), folder)));
    }

    private VariantTable release() {
        return setup().variants().stream()
                .filter(table -> table.name().equals("release"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aNewAppGetsItsStepsInOrderAndADownloadTicksThemOff() throws IOException {
        project.gradle("", "");
        Path config = project.folder().resolve("app/google-services.json");
        Path download = Files.move(config, folder.resolve("download.json"));
        assertThat(shell.ok("init", project.folder()).out())
                .containsSubsequence(
                        "[ ] 1. A Firebase project",
                        "consent screen",
                        "web client",
                        "com.example.shop",
                        SHA1,
                        "Next: step 1")
                .contains(config.toString());
        assertThat(file())
                .content()
                .contains("[variants.debug]", "[variants.release]")
                .doesNotContain(TestProject.PASSWORD);

        Files.move(download, config);
        project.file("whorl.toml", "[variants.debug]\nskip = true");
        assertThat(shell.ok("init", project.folder()).out())
                .contains("left as it is", "[x] 4. An Android client for release", "Verdict")
                .doesNotContain("[ ]");
        assertThat(file()).hasContent("[variants.debug]\nskip = true");
    }

    @Test
    void aPlayVariantIsNotTickedOffByItsUploadKey() {
        project.gradle("", "").file("whorl.toml", "[variants.release]\nchannel = \"play\"");
        assertThat(shell.ok("init", project.folder()).out())
                .contains("[ ] 5. An Android client for release", "deployment_cert.der");
    }

    @Test
    void withoutFirebaseThePrintedCommandsRecordTheClient() throws IOException {
        project.gradle("", "").file("whorl.toml", "[variants.debug]\nskip = true");
        Path script = project.folder().resolve("app/build.gradle");
        Files.writeString(
                script, Files.readString(script).replace("apply plugin: 'com.google.gms.google-services'", ""));
        Files.delete(project.folder().resolve("app/google-services.json"));
        shell.ok("init", project.folder())
                .out()
                .lines()
                .filter(line -> line.matches(".*  whorl \\w+ add .*"))
                .map(line -> line.substring(line.indexOf("whorl ") + 6)
                        .replace("PROJECT_ID", "my-shop")
                        .replace("CLIENT_ID", "123456789012-abc.apps.googleusercontent.com"))
                .forEach(command -> shell.ok((Object[]) command.split(" ")));
        assertThat(shell.ok("init", project.folder()).out())
                .contains("[x] 4. An Android client for release", "[ ] 3. A web client");
    }

    @Test
    void namesThatAppsShareReadBack() {
        project.gradle("one/", "").gradle("t.w o/", "");
        shell.ok("init", project.folder());
        assertThat(file()).content().contains("[variants.\"t.w o/app:release\"]");
        assertThat(variants()).hasSize(4);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsWrittenThroughALink() throws IOException {
        project.gradle("", "");
        Path outside = folder.resolve("outside.toml");
        Files.createSymbolicLink(file(), outside);
        assertThat(shell.refused("init", project.folder())).contains("is a link");
        assertThat(outside).doesNotExist();
        Files.writeString(outside, "");
        assertThatThrownBy(() -> setup().saveChannel(release(), Channel.PLAY)).hasMessageContaining("is a link");
        assertThat(outside).isEmptyFile();
    }

    @Test
    void onlyWhatCannotBeSeenIsAskedAndABadAnswerIsAskedAgain() throws IOException {
        project.gradle("", "defaultConfig { buildConfigField 'String', 'WEB', \"\\\"${System.getenv('WEB')}\\\"\" }")
                .file("app/src/main/java/Auth.kt", "val a = b.setServerClientId(BuildConfig.WEB)")
                .file("prod.env", "WEB=WEB_ID");
        Files.delete(project.folder().resolve("app/release.p12"));
        Deque<String> answers = new ArrayDeque<>(List.of("", "n", "hunter2", SHA1, "prod.env"));
        setup().create(question -> {
            assertThat(question).doesNotContain("hunter2", "package name");
            return Optional.of(answers.remove());
        });
        assertThat(answers).isEmpty();
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void savingKeepsEveryOtherByteAndOutranksALaterPattern() throws IOException {
        String before =
                "# ours\r\n[variants.release] # shop\r\nchannel = 'direct' # why\r\n[variants.\"*\"]\r\nskip = false";
        project.gradle("", "").file("whorl.toml", before);
        setup().saveChannel(release(), Channel.PLAY);
        assertThat(Files.readString(file())).isEqualTo(before.replace("'direct'", "\"play\""));
        setup().saveKey(release(), SHA1);
        setup().saveSkip(release(), true);
        assertThat(variants()).containsExactly("debug com.example.shop");
        assertThat(Files.readString(file())).contains("# shop\r\nkey = \"" + SHA1 + "\"\r\n", "skip = false\r\n");
    }

    @Test
    void aBrowserFlowNeedsOneClientAndNoKey() {
        project.file("package.json", "{\"dependencies\": {\"expo\": \"54\", \"expo-auth-session\": \"7\"}}")
                .file(
                        "app.config.js",
                        "export default {scheme: 'com.example.shop', android: {package: 'com.example.shop'}}")
                .file(
                        "App.js",
                        "import * as Google from 'expo-auth-session/providers/google';\nGoogle.useAuthRequest({androidClientId: 'ANDROID_ID'})");
        assertThat(shell.ok("init", project.folder()).out())
                .contains("[ ] 4. The client of the browser flow for android")
                .doesNotContain("An Android client", "SHA-1");
        project.file(
                "client_secret_1.json", "{\"installed\": {\"client_id\": \"ANDROID_ID\", \"project_id\": \"shop\"}}");
        assertThat(shell.ok("init", project.folder()).out()).contains("[ ] 4. The client of the browser flow");
        shell.ok("project", "add", "shop");
        shell.ok(
                "client",
                "add",
                TestProject.ANDROID,
                "--project",
                "shop",
                "--type",
                "android",
                "--app",
                "com.example.shop",
                "--sha1",
                SHA1);
        assertThat(shell.ok("init", project.folder()).out()).contains("[x] 4. The client of the browser flow");
    }
}

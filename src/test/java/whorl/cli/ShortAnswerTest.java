package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Rule;
import whorl.report.Report;
import whorl.report.TextReport;
import whorl.report.internal.Invocation;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestKey;

class ShortAnswerTest {
    private static final Fingerprint SHA1 =
            TestKey.named("release").certificate().sha1();
    private static final Pattern COMMAND = Pattern.compile("whorl (check|accept|import|client) .*");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+");

    @TempDir
    Path folder;

    private Shell whorl;
    private Path project;

    @BeforeEach
    void start() throws IOException {
        whorl = new Shell(folder);
        project = folder.resolve("my app");
        Files.createDirectories(project.resolve("app/src/main/java"));
        whorl.file("my app/settings.gradle", "include ':app'");
        whorl.file("my app/app/build.gradle", """
                apply plugin: "com.android.application"
                android {
                    defaultConfig { applicationId "%s" }
                    flavorDimensions "stage"
                    productFlavors {
                        prod { }
                        staging { applicationIdSuffix ".staging" }
                    }
                }
                """.formatted(Facts.APP));
        whorl.file(
                "my app/app/src/main/java/Auth.kt",
                "fun option() = GetSignInWithGoogleOption.Builder(\"" + Facts.WEB + "\").build()");
    }

    @Test
    void theOutcomeComesFirstAndEachCauseOnce() {
        String answer = whorl.run("check", project).out();

        assertThat(answer)
                .startsWith("UNPROVEN  4 variants")
                .containsOnlyOnce("package-not-registered")
                .containsOnlyOnce("signing-key-unknown")
                .containsOnlyOnce("whorl init '" + project + "'");
        assertThat(whorl.run("check", project, "--verbose").out()).contains("People see", "stagingRelease");
    }

    @Test
    void aProjectWithSettingsIsNotSentToInit() {
        whorl.file("my app/whorl.toml", "[variants.\"*Debug\"]\nskip = true\n");

        assertThat(whorl.run("check", project).out())
                .contains("whorl.toml", "Skipped")
                .doesNotContain("whorl init");
    }

    @Test
    void aSavedReportKeepsEverything() throws IOException {
        Path saved = folder.resolve("report.txt");

        assertThat(whorl.run("check", project, "--out", saved).out()).doesNotContain("People see");
        assertThat(Files.readString(saved)).contains("People see");
    }

    @Test
    void aPastedCheckKeepsTheFactsOfTheRun() {
        Path config = whorl.file("google services.json", Facts.googleServices(SHA1));
        Path env = whorl.file("ci.env", "STAGE=prod\n");
        String answer = whorl.run(
                        "check",
                        project,
                        "--variant",
                        "prodRelease",
                        "--with",
                        config,
                        "--env",
                        env,
                        "--key",
                        "debug=" + TestKey.named("debug").certificate().sha1(),
                        "--channel",
                        "direct")
                .out();

        List<String> commands = commands(answer);
        assertThat(commands)
                .hasSize(2)
                .allSatisfy(command -> assertThat(command).contains("--env", "--key debug="));
        assertThat(paste(commands.get(0)).out()).startsWith("PASS");
        assertThat(paste(commands.get(1)).out()).contains("play-key-unknown");
    }

    @Test
    void factsOfOneRunLeadToNoCommandOfTheStoredRegistry() {
        Path config = whorl.file("config.json", Facts.googleServices(SHA1));

        String answer = whorl.run("check", project, "--with", config, "--channel", "play", "--verbose")
                .out();

        assertThat(commands(answer)).isNotEmpty().allMatch(command -> command.startsWith("whorl check"));
    }

    @Test
    void aPastedAcceptanceHolds() {
        String accept = commands(whorl.run("check", project, "--verbose").out()).stream()
                .filter(command -> command.startsWith("whorl accept"))
                .findFirst()
                .orElseThrow();

        assertThat(paste(accept).exit()).isZero();
        assertThat(whorl.run("check", project).out()).contains("1 accepted");
    }

    @Test
    void manyHostsWithOneFaultAreToldTogether() throws IOException {
        List<String> hosts =
                List.of("a.example.com", "b.example.com", "c.example.com", "d.example.com", "e.example.com");
        whorl.file("my app/app/src/main/AndroidManifest.xml", """
   <manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
   <activity android:name=".Main" android:exported="true"><intent-filter android:autoVerify="true">
   <action android:name="android.intent.action.VIEW"/>
   <category android:name="android.intent.category.DEFAULT"/>
   <category android:name="android.intent.category.BROWSABLE"/>
   <data android:scheme="https"/>%s
   </intent-filter></activity></application></manifest>
   """.formatted(hosts.stream()
                .map(host -> "<data android:host=\"" + host + "\"/>")
                .collect(Collectors.joining())));
        Path mirror = Files.createDirectory(folder.resolve("mirror"));

        assertThat(whorl.run("check", project, "--mirror", mirror).out())
                .contains(hosts)
                .containsOnlyOnce("  Cause ");
        assertThat(whorl.run("check", project, "--variant", "prodRelease", "--mirror", mirror)
                        .out())
                .contains(hosts)
                .containsOnlyOnce("  Cause ");
    }

    @Test
    void manyFindingsOutsideAFolderShareOneFix() {
        List<String> hosts = List.of("a.example.com", "b.example.com", "c.example.com", "d.example.com");
        Report report = Report.titled("Links", Instant.EPOCH)
                .general(hosts.stream()
                        .map(host -> new Finding(
                                Rule.ASSETLINKS_INVALID,
                                host,
                                host + " has a bad file.",
                                "A browser opens.",
                                "Mend it."))
                        .toList())
                .build();

        assertThat(TextReport.write(report, false, Invocation.PLAIN, false))
                .contains(hosts)
                .containsOnlyOnce("Mend it.")
                .containsOnlyOnce("has a bad file");
        assertThat(TextReport.write(report, false)).contains("d.example.com has a bad file.");
    }

    private static List<String> commands(String answer) {
        return COMMAND.matcher(answer).results().map(found -> found.group()).toList();
    }

    private Shell.Result paste(String command) {
        return whorl.run(WORD.matcher(command.replace("KEYSTORE_OR_SHA1", SHA1.toString()))
                .results()
                .skip(1)
                .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                .toArray());
    }
}

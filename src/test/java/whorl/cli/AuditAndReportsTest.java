package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static whorl.testing.Facts.APP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import whorl.io.JsonNode;
import whorl.model.Fingerprint;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;

class AuditAndReportsTest {
    private static final Fingerprint SHA1 =
            TestKey.named("release").certificate().sha1();
    private static final String HOSTILE = "<script>\"x\" & 'y' ]]> \033[31m";

    @TempDir
    Path folder;

    private Shell whorl;
    private Path apk;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
        apk = TestApk.of(APP)
                .label(HOSTILE)
                .string("default_web_client_id", HOSTILE)
                .writeTo(folder.resolve("my app.apk"));
    }

    private Path config(String name, int daysOld, Fingerprint... registered) throws IOException {
        return Files.setLastModifiedTime(
                whorl.file(name, Facts.googleServices(registered)),
                FileTime.from(Instant.now().minus(Duration.ofDays(daysOld))));
    }

    @Test
    void aClientThatANewerFileLacksIsShownKeptAndNoLongerCounts() throws IOException {
        whorl.ok("import", config("old.json", 9, SHA1));
        assertThat(whorl.ok("import", config("older.json", 20)).out()).doesNotContain("gone");
        assertThat(whorl.ok("import", config("new.json", 5)).out()).contains(SHA1 + " is gone");
        whorl.ok("import", folder.resolve("old.json"));
        assertThat(whorl.ok("client", "list").out()).contains(SHA1.toString());
        assertThat(whorl.run("check", apk, "--json").rules()).contains("fingerprint-not-registered");
        whorl.ok("import", config("newest.json", 1, SHA1));
        assertThat(whorl.run("check", apk, "--json").rules()).doesNotContain("fingerprint-not-registered");
    }

    @Test
    void anAcceptedFindingTravelsInTheExportAndFailsNoPipeline() throws IOException {
        whorl.ok("import", config("config.json", 0, SHA1));
        whorl.ok("client", "edit", Facts.WEB, "--origin", "http://example.com");
        JsonNode finding =
                whorl.run("audit", "--json").json().get("findings").items().get(0);
        assertThat(whorl.refused(
                        "accept", "origin-invalid", finding.get("subject").text()))
                .contains("reason");
        assertThat(whorl.refused("accept", "signature-invalid", APP, "--reason", "x"))
                .contains("cannot be accepted");
        assertThat(whorl.run("audit").out())
                .contains("whorl accept origin-invalid "
                        + Texts.shellWord(finding.get("subject").text()) + " --reason \"Known and intended\"");
        whorl.ok("accept", "origin-invalid", finding.get("subject").text(), "--reason", "Retired site");
        assertThat(whorl.ok(
                                "audit",
                                "--strict",
                                "--with",
                                whorl.file("export.json", whorl.ok("export").out()))
                        .out())
                .contains("Retired site", "1 accepted");
        whorl.ok("accept", "origin-invalid", finding.get("subject").text(), "--withdraw");
        assertThat(whorl.run("audit").exit()).isEqualTo(1);
    }

    @Test
    void everyFormatHoldsTheFindingAndKeepsTextAsText() throws Exception {
        whorl.ok("import", config("config.json", 0, SHA1));
        JsonNode result = whorl.run("check", apk, "--format", "sarif")
                .json()
                .get("runs")
                .items()
                .get(0)
                .get("results")
                .items()
                .get(0);
        assertThat(result.get("ruleId").text()).isEqualTo("web-client-wrong-type");
        assertThat(result.get("locations")
                        .items()
                        .get(0)
                        .get("physicalLocation")
                        .get("artifactLocation")
                        .get("uri")
                        .text())
                .endsWith("my%20app.apk");

        assertThat(whorl.run("check", apk, "--format", "junit", "--out", folder.resolve("junit.xml"))
                        .out())
                .startsWith("FAIL")
                .doesNotContain("\033");
        Element failure = (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getElementsByTagName("failure")
                .item(0);
        assertThat(failure.getAttribute("message")).contains("<script>\"x\" & 'y' ]]>");

        assertThat(whorl.run("check", apk, "--format", "html").out())
                .contains("web-client-wrong-type", Facts.WEB)
                .doesNotContain("<script", "\033", "src=");
    }

    @Test
    void theManualsRulesPageIsWhatExplainPrints() throws IOException {
        String page = Files.readString(Path.of("docs/rules.md"));
        assertThat(whorl.ok("explain", "--markdown").out()).isEqualTo(page);
        assertThat(page)
                .contains(whorl.ok("explain", "debug-key", "--json")
                        .json()
                        .get("text")
                        .text());
    }

    @Test
    void completionKnowsEveryCommand() {
        assertThat(whorl.ok("completion").out()).contains("audit", "api-key", "--channel");
    }

    @Test
    void pastedFingerprintsBecomeKeys() throws IOException {
        whorl.ok("import", config("config.json", 0));
        assertThat(whorl.input("SHA1: " + SHA1)
                        .ok("import", "-", "--role", "play")
                        .out())
                .contains("+ play key " + SHA1);
        assertThat(whorl.ok("why", "10").out()).startsWith("Shown").contains(SHA1.toString());
    }
}

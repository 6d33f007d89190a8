package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.JsonNode;
import whorl.testing.Facts;
import whorl.testing.Shell;

class WhyCommandTest {
    @TempDir
    Path folder;

    private Shell whorl;
    private Path config;

    @BeforeEach
    void start() {
        whorl = new Shell(folder);
        config = whorl.file("google-services.json", Facts.googleServices());
    }

    @Test
    void withNoFactsTheGeneralCausesAreGiven() {
        assertThat(whorl.ok("why", "DEVELOPER_ERROR").out())
                .startsWith("Possible")
                .contains("SHA-1", "Google Cloud", "Read as", "--with");
        assertThat(whorl.ok("why", "10", "--json").out()).contains("\"app\": null");
    }

    @Test
    void withOneAppItsRecordsLead() {
        JsonNode answer =
                whorl.ok("why", "ERROR:10", "--with", config, "--json").json();
        assertThat(answer.get("error").text()).isEqualTo("10");
        assertThat(answer.get("app").text()).isEqualTo(Facts.APP);
        assertThat(answer.get("causes").items().get(0).get("cause").text()).contains("no SHA-1 at all");
    }

    @Test
    void aKeyGivenForTheRunCounts() {
        String sha1 = Facts.certificate("play").sha1().toString();
        assertThat(whorl.ok("why", "10", "--with", config, "--key", "play=" + sha1)
                        .out())
                .contains(sha1);
    }

    @Test
    void withSeveralAppsTheAnswerIsGeneralUntilOneIsChosen() {
        whorl.ok("import", config);
        whorl.ok("app", "add", "com.example.other", "--project", "shop");
        assertThat(whorl.ok("why", "10").out())
                .contains("--app", "com.example.other")
                .doesNotContain("Shown");
        assertThat(whorl.ok("why", "10", "--app", Facts.APP).out())
                .startsWith("Shown")
                .doesNotContain("--app");
    }

    @Test
    void anAppOrProjectThatTheRegistryLacksIsRefused() {
        assertThat(whorl.refused("why", "10", "--app", "com.example.none")).contains("no such app");
        assertThat(whorl.refused("why", "10", "--project", "none")).contains("none");
    }

    @Test
    void anUnknownCodeInAWrapperIsNamedAndNotGuessed() {
        assertThat(whorl.refused("why", "PlatformException(sign_in_failed, ApiException: 99: , null)"))
                .contains("status code 99");
    }

    @Test
    void anUnknownOrOverlongTextIsRefusedAndNotRepeated() {
        assertThat(whorl.refused("why", "token ya29.secret\non Android 16"))
                .contains("paste the whole message")
                .doesNotContain("secret");
        assertThat(whorl.refused("why", "10: " + "x".repeat(100_000))).contains("100000 characters");
    }

    @Test
    void aWebClientsFileAloneIsEnoughToCompareARedirect() {
        Path web = whorl.file(
                "web.json",
                "{\"web\":{\"client_id\":\"" + Facts.WEB
                        + "\",\"project_id\":\"shop\",\"redirect_uris\":[\"https://shop.example/cb\"]}}");
        assertThat(whorl.ok("why", "redirect_uri_mismatch redirect_uri=http%3A%2F%2Flocalhost%2F", "--with", web)
                        .out())
                .startsWith("Shown")
                .contains("http://localhost/", "https://shop.example/cb")
                .doesNotContain("no record");
    }
}

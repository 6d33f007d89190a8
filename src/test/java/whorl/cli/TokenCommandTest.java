package whorl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Json;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestIssuer;

class TokenCommandTest {
    private static final String ANDROID = Facts.clientId("111", "android");
    private static final String WEB = Facts.clientId("111", "web");
    private static final String FOREIGN = Facts.clientId("222", "android");

    @TempDir
    Path folder;

    private Shell whorl;

    @BeforeEach
    void registry() {
        whorl = new Shell(folder);
        whorl.ok("project", "add", "shop", "--number", "111");
        whorl.ok("project", "add", "other", "--number", "222");
        whorl.ok("client", "add", WEB, "--project", "shop", "--type", "web");
        whorl.ok("client", "add", ANDROID, "--project", "shop", "--type", "android", "--app", Facts.APP);
        whorl.ok("client", "add", FOREIGN, "--project", "other", "--type", "android", "--app", Facts.APP);
    }

    private List<String> faults(String token, Object... options) {
        Shell.Result result = whorl.input(token)
                .run(Stream.concat(Stream.of("token", "--json"), Stream.of(options))
                        .toArray());
        List<String> faults = result.json().get("checks").items().stream()
                .filter(check -> !check.get("state").text().equals("ok"))
                .map(check -> check.get("name").text())
                .toList();
        assertThat(result.exit() == 0).isEqualTo(faults.isEmpty());
        return faults;
    }

    @Test
    void eachFaultOfAnIdTokenFailsItsOwnCheck() {
        try (TestIssuer issuer = TestIssuer.start()) {
            whorl.file("home/config.properties", issuer.config());
            String good = issuer.idToken(Map.of("aud", WEB, "azp", ANDROID));
            String wrongProject = issuer.idToken(Map.of("aud", WEB, "azp", FOREIGN));
            assertThat(faults(good)).isEmpty();
            assertThat(faults("Authorization: Bearer " + good.substring(0, 50) + "\r\n" + good.substring(50) + "\n"))
                    .isEmpty();
            assertThat(faults("{\"id_token\": \"" + good + "\"}")).isEmpty();
            assertThat(faults(wrongProject)).containsExactly("client");
            assertThat(faults(issuer.idToken(Map.of("aud", ANDROID, "azp", ANDROID))))
                    .containsExactly("audience");
            assertThat(faults(issuer.idToken(Map.of("aud", WEB, "azp", WEB, "exp", 1_000_000))))
                    .containsExactly("expiry");
            assertThat(faults(issuer.idToken(Map.of("aud", WEB, "azp", WEB, "iss", "https://example.com"))))
                    .containsExactly("issuer");
            String unsigned = good.substring(0, good.lastIndexOf('.'));
            assertThat(faults(unsigned + wrongProject.substring(wrongProject.lastIndexOf('.'))))
                    .containsExactly("signature");
            String none = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
            assertThat(faults(none + unsigned.substring(unsigned.indexOf('.')) + "."))
                    .containsExactly("signature");
        }
    }

    @Test
    void cachedKeysWorkOfflineAndWithoutThemNothingPasses() throws IOException {
        String token;
        try (TestIssuer issuer = TestIssuer.start()) {
            whorl.file("home/config.properties", issuer.config());
            token = issuer.idToken(Map.of("aud", WEB, "azp", ANDROID));
            whorl.input(token).ok("token");
        }
        whorl.ok("token");
        Files.delete(whorl.home().resolve("signing-keys.json"));
        assertThat(whorl.run("token").exit()).isEqualTo(3);
    }

    @Test
    void tokeninfoShowsTheRealClientInBothSpellingsAndSecretsAreNotSent() {
        WireMockServer google = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        google.start();
        try {
            whorl.file("home/config.properties", "api.tokenInfo=http://127.0.0.1:" + google.port() + "/tokeninfo");
            google.stubFor(WireMock.post("/tokeninfo").willReturn(WireMock.badRequest()));
            Map.of(
                            "ya29.new",
                            Json.object("azp", ANDROID, "expires_in", "3599"),
                            "ya29.old",
                            Json.object("issued_to", FOREIGN, "expires_in", 3599),
                            "ya29.none",
                            Json.object("azp", Facts.clientId("999", "x")))
                    .forEach((token, reply) -> google.stubFor(WireMock.post("/tokeninfo")
                            .withRequestBody(WireMock.containing(token))
                            .willReturn(WireMock.okJson(Json.compact(reply)))));
            assertThat(whorl.input("1//0gSecret").refused("token"))
                    .contains("refresh token")
                    .doesNotContain("0gSecret");
            assertThat(google.getAllServeEvents()).isEmpty();
            assertThat(faults("ya29.new", "--project", "shop")).isEmpty();
            assertThat(faults("ya29.old")).isEmpty();
            assertThat(faults("ya29.old", "--project", "shop")).containsExactly("client");
            assertThat(whorl.input("ya29.none").run("token").out()).contains("999");
            assertThat(faults("ya29.dead")).containsExactly("validity");
        } finally {
            google.stop();
        }
    }
}

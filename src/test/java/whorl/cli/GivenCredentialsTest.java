package whorl.cli;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static whorl.testing.TestCredentials.SECRET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.google.Permission;
import whorl.io.Json;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestCredentials;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;

class GivenCredentialsTest {
    private static final String TOKEN = SECRET + "-access";

    @TempDir
    Path folder;

    private final TestGoogle google = TestGoogle.start().project("shop", "111").androidApp("shop", Facts.APP);
    private final String tokenUri = google.address() + "/token";
    private Shell whorl;

    @BeforeEach
    void configure() {
        whorl = new Shell(folder);
        whorl.file("home/config.properties", google.config() + "oauth.issuer=" + google.address() + "\n");
    }

    @AfterEach
    void stop() {
        google.close();
    }

    private void issue(String token, int times) {
        google.fault("POST /token", times, TestGoogle.json("access_token", token, "expires_in", 3600));
    }

    private String failure(int exit, Object... arguments) {
        Shell.Result result = whorl.run(arguments);
        assertThat(result.exit()).as(result.err()).isEqualTo(exit);
        assertThat(result.out() + result.err())
                .doesNotContain(SECRET, TestCredentials.KEY.substring(40, 80), "Exception");
        return (result.out() + result.err()).replaceAll("\\s+", " ");
    }

    @Test
    void aTokenSyncsAndRegistersAndIsNotStored() throws IOException {
        whorl.env("WHORL_ACCESS_TOKEN", TOKEN + "\n");
        whorl.ok("sync", "--quota-project", "billing");
        whorl.ok("register", Facts.certificate("release").sha1(), "--app", Facts.APP, "--quota-project", "billing");
        assertThat(whorl.ok("registration", "list").out()).contains(Facts.APP);
        assertThat(google.authorizations()).containsOnly("Bearer " + TOKEN);
        assertThat(google.quotaProjects()).containsOnly("billing");
        try (Stream<Path> files = Files.walk(whorl.home())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(SECRET);
            }
        }
    }

    @Test
    void aServiceAccountAsksForTheNarrowScopeAndWinsOverTheToken() {
        issue(TOKEN, 1);
        whorl.env("WHORL_ACCESS_TOKEN", "other");
        whorl.ok("sync", "--credentials", whorl.file("key.json", TestCredentials.serviceAccount(tokenUri)));
        String claims =
                new String(Base64.getUrlDecoder().decode(google.bodies().get(0).split("\\.")[1]), UTF_8);
        assertThat(Json.parse(claims).get("scope").text()).isEqualTo(Permission.READ_FIREBASE.scope());
        assertThat(google.authorizations()).containsOnly("", "Bearer " + TOKEN);
        assertThat(google.quotaProjects()).containsOnly("");
    }

    @Test
    void aUsersFileGivesItsQuotaProjectUnlessOneIsNamed() {
        issue(TOKEN, 2);
        Path file = whorl.file("user.json", TestCredentials.user(tokenUri));
        whorl.ok("sync", "--credentials", file);
        assertThat(google.bodies().get(0)).contains("refresh_token=" + SECRET);
        assertThat(google.quotaProjects()).containsOnly("", "from-file");
        whorl.ok("sync", "--credentials", file, "--quota-project", "named");
        assertThat(google.quotaProjects()).endsWith("named");
    }

    @Test
    void aFileWithoutAnAddressUsesTheIssuers() {
        try (TestIssuer issuer = TestIssuer.start()) {
            whorl.file("home/config.properties", issuer.config() + "\n" + google.config());
            // It never issued this refresh token.
            assertThat(failure(3, "sync", "--credentials", whorl.file("user.json", TestCredentials.user(""))))
                    .contains("/google/token gives no token", "invalid_grant");
        }
    }

    @Test
    void aFilesRefusedTokenIsRenewed() {
        issue("stale", 1);
        issue(TOKEN, 1);
        google.fault("GET", 1, TestGoogle.error(401, "Expired.", ""));
        whorl.ok("sync", "--credentials", whorl.file("user.json", TestCredentials.user(tokenUri)));
        assertThat(google.authorizations()).contains("Bearer stale").endsWith("Bearer " + TOKEN);
    }

    @Test
    void aRefusedTokenDoesNotAskForASignIn() {
        whorl.env("WHORL_ACCESS_TOKEN", TOKEN);
        google.fault("GET", 1, TestGoogle.error(401, "Expired.", ""));
        assertThat(failure(3, "sync")).contains("get a new one").doesNotContain("Sign in");
        google.fault("GET", 1, TestGoogle.error(403, "Narrow.", "ACCESS_TOKEN_SCOPE_INSUFFICIENT"));
        assertThat(failure(3, "sync")).contains("firebase.readonly").doesNotContain("Sign in");
    }

    @Test
    void eachFaultOfTheQuotaProjectHasItsAdvice() {
        whorl.env("WHORL_ACCESS_TOKEN", TOKEN);
        google.fault("GET", 1, TestGoogle.error(403, "The API requires a quota project.", "SERVICE_DISABLED"));
        assertThat(failure(1, "sync")).contains("--quota-project").doesNotContain("999");
        google.fault("GET", 2, TestGoogle.error(403, "The API is disabled.", "SERVICE_DISABLED"));
        assertThat(failure(1, "sync")).contains("switched off in project 999, which the access token belongs to");
        assertThat(failure(1, "sync", "--quota-project", "billing")).contains("999, the quota project");
        google.fault("GET", 1, TestGoogle.error(403, "No.", "USER_PROJECT_DENIED"));
        assertThat(failure(1, "sync", "--quota-project", "billing"))
                .contains("quota project billing", "Service Usage Consumer");
    }

    @Test
    void theTokenEndpointIsNeitherQuotedNorFollowed() {
        Path file = whorl.file("user.json", TestCredentials.user(tokenUri));
        google.fault(
                "POST /token",
                1,
                TestGoogle.json("error", "invalid_grant", "error_description", SECRET)
                        .withStatus(400));
        assertThat(failure(3, "sync", "--credentials", file)).contains("invalid_grant", "user.json");
        google.fault("POST /token", 1, aResponse().withStatus(307).withHeader("Location", google.address() + "/moved"));
        assertThat(failure(3, "sync", "--credentials", file)).contains("307");
        for (String body : List.of(
                "",
                "[]",
                "null",
                SECRET,
                "{\"access_token\":\"" + SECRET,
                "{\"access_token\":\"hush\\n\",\"expires_in\":1}")) {
            google.fault("POST /token", 1, aResponse().withBody(body));
            assertThat(failure(3, "sync", "--credentials", file)).contains("no usable access token");
        }
        assertThat(google.requests("")).containsOnly("POST /token");
    }

    @Test
    void badCredentialsAreRefusedBeforeAnyRequest() {
        Map.of(
                        "{\"type\":\"external_account\"}",
                        "WHORL_ACCESS_TOKEN",
                        "{\"installed\":{}}",
                        "whorl login --client",
                        "{\"type\":\"authorized_user\"}",
                        "client_id is missing",
                        "{\"refresh_token\":" + SECRET,
                        "not a JSON object",
                        " ".repeat(70_000),
                        "limit of 64 KB",
                        TestCredentials.user("ftp://127.0.0.1/token"),
                        "token_uri",
                        TestCredentials.serviceAccount(tokenUri).replace("MII", "AAA"),
                        "private_key")
                .forEach((content, advice) -> assertThat(
                                failure(2, "sync", "--credentials", whorl.file("bad.json", content)))
                        .contains("bad.json", advice));
        assertThat(failure(2, "sync", "--quota-project", "a b")).contains("quota project");
        whorl.env("WHORL_ACCESS_TOKEN", SECRET + "\nmore");
        assertThat(failure(2, "sync")).contains("not an access token");
        assertThat(google.requests("")).isEmpty();
    }

    @Test
    void credentialsAreNeverSearchedFor() {
        whorl.env(
                "GOOGLE_APPLICATION_CREDENTIALS",
                whorl.file("user.json", TestCredentials.user(tokenUri)).toString());
        assertThat(failure(3, "sync")).contains("not signed in");
        assertThat(google.requests("")).isEmpty();
    }
}

package whorl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.Shell;

class BrandPagesCommandTest {
    private static final String POLICY = "<p>We keep the name of your Google account, and nothing else.";

    @TempDir
    Path folder;

    private Shell whorl;
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        whorl = new Shell(folder);
        whorl.ok("project", "add", "shop");
        whorl.ok(
                "branding",
                "--project",
                "shop",
                "--name",
                "Lantern",
                "--support-email",
                "help@example.com",
                "--domain",
                "example.com");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String home(String policy) {
        return "<h1>Lantern</h1><p>It keeps your notes on all your devices. <a href='" + policy + "'>Privacy</a>";
    }

    private void serve(String path, int status, String body) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Location", "/home");
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
    }

    private Shell.Result check(String home, String policy, Object... options) {
        return whorl.run(Stream.concat(
                        Stream.of(
                                "branding",
                                "--project",
                                "shop",
                                "--json",
                                "--home-page",
                                home,
                                "--privacy-policy",
                                policy),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aMirrorIsReadAsAStaticHostServesIt() {
        whorl.file("site/example.com/app/index.html", home("privacy"));
        whorl.file("site/example.com/app/privacy.html", POLICY);
        Object[] options = {"--mirror", folder.resolve("site"), "--strict"};
        assertThat(check("https://example.com/app", "https://example.com/app/privacy", options)
                        .exit())
                .isZero();
        Shell.Result missing = check("https://example.com/", "https://example.com/app/privacy", options);
        assertThat(missing.rules()).containsExactly("brand-page");
        assertThat(missing.exit()).isOne();
        assertThat(check("https://example.com/", "https://example.com/app/privacy")
                        .rules())
                .isEmpty();
    }

    @Test
    void eachKindOfReplyIsTold() {
        String site = "http://127.0.0.1:" + server.getAddress().getPort();
        serve("/home", 200, home("/privacy"));
        serve("/privacy", 200, POLICY);
        serve("/moved", 301, "");
        serve("/closed", 403, "");
        serve("/huge", 200, "a".repeat((4 << 20) + 1));
        assertThat(check(site + "/moved", site + "/privacy", "--online").rules())
                .containsOnly("brand-link");
        assertThat(check(site + "/closed", site + "/gone", "--online").out())
                .contains("is not public: it answers with status 403", "/gone answers with status 404");
        assertThat(check(site + "/huge", site + "/privacy", "--online").out())
                .contains("was not checked: it is larger than the limit");
    }

    @Test
    void aProxyThatGivesNoConnectionIsNoFinding() {
        whorl.env("HTTPS_PROXY", "http://127.0.0.1:" + server.getAddress().getPort());
        Shell.Result result = check("https://shop.invalid/", "https://shop.invalid/privacy", "--online");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.out() + result.err()).contains("proxy").doesNotContain("brand-page");
    }
}

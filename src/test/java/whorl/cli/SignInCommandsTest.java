package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.google.Permission;
import whorl.testing.Shell;
import whorl.testing.TestIssuer;
import whorl.ui.preview.FxPainter;

class SignInCommandsTest {
    @TempDir
    Path folder;

    private final TestIssuer issuer = TestIssuer.start();

    @AfterEach
    void stop() {
        issuer.close();
    }

    private Shell shell() {
        Shell shell = new Shell(folder);
        shell.file("home/config.properties", issuer.config());
        return shell;
    }
    /** Runs login, and opens the address when it is flushed alone on a line. */
    private Shell.Result login(String passphrase, String... options) {
        StringWriter out = watched();
        StringWriter err = watched();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), null);
        int exit = new Cli(new Context(
                        terminal,
                        Map.of("WHORL_HOME", shell().home().toString(), "WHORL_PASSPHRASE", passphrase),
                        Clock.systemUTC(),
                        (home, sample, files) -> Optional.empty(),
                        FxPainter::new))
                .run(Stream.concat(Stream.of("login", "--no-browser", "--timeout", "30"), Stream.of(options))
                        .toArray(String[]::new));
        return new Shell.Result(exit, out.toString(), err.toString());
    }

    private StringWriter watched() {
        return new StringWriter() {
            private boolean opened;

            @Override
            public void flush() {
                toString()
                        .lines()
                        .filter(line -> !opened && line.startsWith("http"))
                        .findFirst()
                        .ifPresent(address -> {
                            opened = true;
                            issuer.browse(address);
                        });
            }
        };
    }

    @Test
    void signsInAndOut() {
        Shell shell = shell().env("WHORL_PASSPHRASE", "phrase");
        assertThat(shell.run("whoami").exit()).isEqualTo(3);
        Shell.Result login = login("phrase");
        assertThat(login.exit()).as(login.err()).isZero();
        assertThat(login.out()).startsWith("http").contains("Signed in as " + TestIssuer.EMAIL);
        assertThat(shell.ok("whoami", "--json").json().get("email").text()).isEqualTo(TestIssuer.EMAIL);
        assertThat(shell.ok("logout", "--revoke").err()).contains("every client");
        assertThat(issuer.refreshTokens()).isEmpty();
        assertThat(shell.run("whoami").exit()).isEqualTo(3);
    }

    @Test
    void aWrongPassphraseLeavesTheFileAlone() throws IOException {
        login("phrase");
        Shell shell = shell().env("WHORL_PASSPHRASE", "other");
        Path file = shell.home().resolve("sign-in.sealed");
        byte[] before = Files.readAllBytes(file);
        assertThat(shell.run("whoami").err()).hasLineCount(1).contains("passphrase is wrong");
        assertThat(shell.refused("login", "--no-browser")).contains("passphrase is wrong");
        assertThat(file).hasBinaryContent(before);
        shell.ok("logout");
        assertThat(file).doesNotExist();
    }

    @Test
    void jsonStaysCleanAndMemoryOnlyIsAnnounced() {
        Shell.Result result = login("", "--json", "--permission", "read-play");
        assertThat(result.json().get("scopes").texts()).contains(Permission.READ_PLAY.scope());
        assertThat(result.err()).contains("ends with this command");
    }

    @Test
    void aMissingClientOrSecretIsExplained() {
        Shell shell = new Shell(folder);
        assertThat(shell.refused("login")).contains("Desktop app", "--client");
        shell.file("home/config.properties", "oauth.clientId=x");
        assertThat(shell.refused("login")).contains("oauth.clientSecret is not set");
    }

    @Test
    void onlyADesktopClientsFileIsTaken() {
        Shell shell = shell();
        Map.of(
                        "{\"web\":{}}",
                        "web client",
                        "{\"type\":\"service_account\"}",
                        "service account",
                        "{\"installed\":{\"client_id\":\"x\"}}",
                        "no secret",
                        "[]",
                        "no OAuth client")
                .forEach(
                        (text, words) -> assertThat(shell.refused("login", "--client", shell.file("client.json", text)))
                                .contains("client.json", words));
        Path config = shell.file(
                "home/config.properties",
                "# mine\noauth.clientId = old\\\n  er\ntokens.keychain=false\noauth.issuer=" + issuer.issuer());
        Path client = shell.file("client.json", "{\"installed\":{\"client_id\":\"new\",\"client_secret\":\"s$1\"}}");
        assertThat(shell.run("login", "--no-browser", "--timeout", 1, "--client", client)
                        .exit())
                .isEqualTo(3);
        assertThat(config)
                .hasContent("# mine\noauth.clientId=new\ntokens.keychain=false\noauth.issuer=" + issuer.issuer()
                        + "\noauth.clientSecret=s$1\n");
    }
}

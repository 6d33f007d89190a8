package whorl.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.cli.Cli;
import whorl.cli.Context;
import whorl.cli.Terminal;
import whorl.io.Json;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;
import whorl.testing.TestKey;
import whorl.ui.preview.FxPainter;

class SecretsTest {
    private static final String PASSWORD = "password-of-the-keystore";
    private static final String SECRET = "secret-of-the-web-client";

    @TempDir
    Path folder;

    @Test
    void noSecretReachesTheDataFolderOrTheOutput() throws IOException {
        Tour tour = new Tour(folder, "Plain");
        Shell shell = tour.shell().env("WHORL_KEYSTORE_PASSWORD", PASSWORD);
        List<String> secrets = new ArrayList<>(List.of(PASSWORD, SECRET));
        secrets.addAll(Tour.PASSPHRASE.values());
        try (TestIssuer issuer = TestIssuer.start();
                TestGoogle google = TestGoogle.start()) {
            secrets.add(tour.online(issuer, google));
            assertThat(issuer.refreshTokens()).isNotEmpty();
            assertThat(google.authorizations()).isNotEmpty();
            secrets.addAll(issuer.refreshTokens());
            google.authorizations().forEach(header -> secrets.add(header.replace("Bearer ", "")));
        }
        List<String> seen = new ArrayList<>(List.of(
                tour.results().toString(),
                shell.ok(
                                "import",
                                TestKey.named("release")
                                        .writeKeystore(folder.resolve("release.p12"), "PKCS12", PASSWORD),
                                "--app",
                                Facts.APP)
                        .toString(),
                shell.ok(
                                "import",
                                shell.file(
                                        "client_secret.json",
                                        Json.compact(Json.object(
                                                "web",
                                                Json.object(
                                                        "client_id",
                                                        Facts.clientId("111", "server"),
                                                        "project_id",
                                                        "shop",
                                                        "client_secret",
                                                        SECRET)))))
                        .toString()));
        shell.ok("backup");
        seen.add(failWith(String.join(" ", secrets), shell));
        try (Stream<Path> walk = Files.walk(shell.home())) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertThat(files)
                    .map(file -> file.getFileName().toString())
                    .contains("whorl.log", "registry.db", "sign-in.sealed")
                    .anyMatch(name -> name.endsWith("-manual.db"));
            for (Path file : files) {
                seen.add(Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", ""));
            }
        }
        // The end of a token is its signature, which would show even if the rest were stored decoded.
        assertThat(secrets)
                .noneMatch(secret -> seen.stream()
                        .anyMatch(text -> text.contains(secret.substring(Math.max(0, secret.length() - 24)))));
    }

    /** A fault that Whorl does not expect, with this message. */
    private static String failWith(String message, Shell shell) {
        StringWriter printed = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(printed), new PrintWriter(printed), null);
        new Cli(new Context(
                        terminal,
                        Map.of("WHORL_HOME", shell.home().toString()),
                        Facts.CLOCK,
                        (home, sample, files) -> {
                            throw new IllegalStateException(message, new IOException(message));
                        },
                        FxPainter::new))
                .run();
        return printed.toString();
    }
}

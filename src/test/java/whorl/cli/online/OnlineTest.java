package whorl.cli.online;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.Fingerprint;
import whorl.model.Texts;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestKey;
import whorl.testing.TestOnline;

/** A signed build whose files are in order, and a stand-in for Google that agrees with them. */
abstract class OnlineTest {
    static final Fingerprint SHA1 = TestKey.named("release").certificate().sha1();
    static final String ANDROID = Facts.clientId("111", Texts.lower(SHA1.hex().substring(0, 8)));

    @TempDir
    Path folder;

    TestOnline google;
    Shell whorl;
    Path apk;
    Path config;

    @BeforeEach
    void start() throws IOException {
        google = new TestOnline().app(Facts.APP, SHA1).client(Facts.WEB).client(ANDROID);
        whorl = new Shell(folder);
        Files.createDirectories(whorl.home());
        Files.writeString(whorl.home().resolve("config.properties"), google.settings());
        apk = build("111", "shop");
        config = whorl.file("google-services.json", Facts.googleServices(SHA1));
    }

    @AfterEach
    void stop() {
        google.close();
    }

    Path build(String firebaseNumber, String firebaseProject) {
        return TestApk.of(Facts.APP)
                .signedBy(TestKey.named("release"))
                .string("default_web_client_id", Facts.WEB)
                .string("google_api_key", TestOnline.API_KEY)
                .string("project_id", firebaseProject)
                .string("gcm_defaultSenderId", firebaseNumber)
                .writeTo(folder.resolve(firebaseProject + ".apk"));
    }

    /** The outcome of a run with --online, then the rule of each finding. The API key is in no output. */
    String online(Object... arguments) {
        Shell.Result result = whorl.run(Stream.concat(Stream.of(arguments), Stream.of("--online", "--json"))
                .toArray());
        assertThat(result.out() + result.err()).doesNotContain(TestOnline.API_KEY);
        return Stream.concat(Stream.of(result.json().get("outcome").text()), result.rules().stream())
                .collect(joining(", "));
    }

    String check() {
        return online("check", apk, "--with", config);
    }
}

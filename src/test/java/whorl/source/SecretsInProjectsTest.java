package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import whorl.model.internal.Secrets;
import whorl.testing.Shell;
import whorl.testing.TestProject;

class SecretsInProjectsTest extends ProjectTest {
    @Test
    void aSecretThatRanIntoItsNeighbourIsInNoFormat() {
        project.xcode("", "")
                .file("App/Info.plist", TestProject.plist("<key>GIDClientID</key><string>$(CLIENT)</string>"));
        for (String tail :
                List.of("CLIENT_SECRET=plainword", "GOCSPX-plainword", "plainword9Z\nSTORE_PASSWORD = plainword9Z")) {
            project.file("Release.xcconfig", "APP_ID = com.example.shop\nCLIENT = IOS_ID" + tail);
            for (String format : List.of("text", "json", "sarif", "junit", "html", "markdown")) {
                Shell.Result result = shell.run("check", project.folder(), "--format", format);
                assertThat(result.out() + result.err()).contains("hidden").doesNotContain("plainword");
            }
        }
    }

    @Test
    void aPasswordThatIsAnOrdinaryWordIsMaskedOnlyBesideItsName() {
        Secrets.learn("storePassword=example");
        assertThat(Secrets.mask("com.example.shop has \"a.jks storePassword=example\"."))
                .isEqualTo("com.example.shop has \"a.jks storePassword=[hidden]\".");
    }

    @Test
    void aPrivateKeyIsMaskedWhole() {
        assertThat(Secrets.mask("a -----BEGIN PRIVATE KEY-----\nMIIE\n-----END PRIVATE KEY----- b"))
                .isEqualTo("a [hidden] b");
    }
}

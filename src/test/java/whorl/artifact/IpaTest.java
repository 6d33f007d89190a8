package whorl.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.GoogleValues;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Progress;
import whorl.testing.TestIpa;

class IpaTest {
    private static final Map<String, Object> ENTITLEMENTS = Map.of(
            "application-identifier",
            "TEAM.a.b",
            "get-task-allow",
            true,
            "com.apple.developer.associated-domains",
            List.of("applinks:example.com"));

    @TempDir
    Path folder;

    private IosBuild read(TestIpa ipa) {
        return (IosBuild) new BuildReader(null, Progress.NONE)
                .read(ipa.writeTo(folder.resolve("file")))
                .orElseThrow();
    }

    @Test
    void readsTheAppsOwnPropertyLists() {
        TestIpa ipa = TestIpa.of("a.b")
                .urlSchemes("one", "two")
                .file("Watch/W.app/Info.plist", new byte[1])
                .firebase(Map.of(
                        "CLIENT_ID", "1-ios", "BUNDLE_ID", "a.c", "SERVER_CLIENT_ID", "1-web", "PROJECT_ID", "tiles"));
        IosBuild build = read(ipa);
        assertThat(build)
                .usingRecursiveComparison()
                .ignoringFields("code")
                .isEqualTo(IosBuild.builder()
                        .file(build.file())
                        .packageName("a.b")
                        .versionName("1.0")
                        .buildNumber("1")
                        .google(new GoogleValues("1-web", "tiles", null, null, null))
                        .clientId("1-ios")
                        .configBundleId("a.c")
                        .urlSchemes(List.of("one", "two"))
                        .build());
        assertThat(read(ipa.binary())).isEqualTo(build);

        IosBuild overridden = read(ipa.info("GIDClientID", "2-ios").info("GIDServerClientID", "2-web"));
        assertThat(overridden.clientId()).isEqualTo("2-ios");
        assertThat(overridden.google().webClientId()).isEqualTo("2-web");
        assertThat(overridden.configBundleId()).isNull();
    }

    @Test
    void readsEntitlementsFromEveryFormOfExecutable() {
        for (TestIpa.Executable form : TestIpa.Executable.values()) {
            assertThat(read(TestIpa.of("a.b").entitlements(form, ENTITLEMENTS)).entitlements())
                    .isEqualTo(new IosBuild.Entitlements("TEAM.a.b", List.of("applinks:example.com"), true));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 60, 9000, 158_270, 158_400})
    void refusesAnExecutableThatIsCutOff(int length) {
        byte[] cut = Arrays.copyOf(TestIpa.executable(TestIpa.Executable.FAT, ENTITLEMENTS), length);
        assertThatThrownBy(() -> read(TestIpa.of("a.b").file("App", cut)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut off");
    }
}

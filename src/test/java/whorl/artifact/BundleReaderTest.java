package whorl.artifact;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.AndroidBuild;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Signing;
import whorl.testing.TestAab;
import whorl.testing.TestElement;
import whorl.testing.TestKey;
import whorl.testing.TestZip;

class BundleReaderTest {
    @TempDir
    Path folder;

    private final TestAab bundle = TestAab.of("a.b")
            .label("", "Tiles")
            .label("pt-BR", "Peças")
            .string("default_web_client_id", "", "@string/client")
            .string("client", "", "1-web")
            .inApplication(TestElement.appLink(".Main", "example.com"))
            .feature("extra", TestElement.appLink(".Extra", "example.org"));

    private AndroidBuild read() {
        return (AndroidBuild) new BuildReader(1, Progress.NONE)
                .read(bundle.writeTo(folder.resolve("file")))
                .orElseThrow();
    }

    @Test
    void readsManifestResourcesAndSignerWhateverTheAndroidVersion() {
        AndroidBuild build = read();
        assertThat(List.of(build.kind(), build.packageName(), build.version()))
                .containsExactly("aab", "a.b", "1.0 (1)");
        assertThat(build.sdk()).isEqualTo(new AndroidBuild.Sdk(24, 35, null));
        assertThat(build.label()).isEqualTo("Tiles");
        assertThat(build.labels()).isEqualTo(Map.of("pt-BR", "Peças"));
        assertThat(build.google().webClientId()).isEqualTo("1-web");
        assertThat(build.signing().problems()).isEmpty();
        assertThat(build.signing().counting())
                .extracting(Signing.Signer::certificate)
                .containsExactly(TestKey.named("upload").certificate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"base/dex/classes.dex", "META-INF/services/extra", "BundleConfig.pb", "base/resources.pb"})
    void anEntryAddedOrChangedAfterSigningFails(String name) {
        bundle.lateEntry(name, new byte[] {-1});
        assertThat(read().signing().problems())
                .singleElement()
                .asString()
                .contains(name, "after the build was signed", "jarsigner");
    }

    @Test
    void anUnsignedBundleFails() {
        bundle.signedBy();
        assertThat(read().signing().problems()).singleElement().asString().contains("not signed");
    }

    @Test
    void damageIsReadOrRefusedWithAMessage() {
        Random random = new Random(1);
        Map<String, byte[]> sound = new TreeMap<>(Map.of(
                "base/manifest/AndroidManifest.xml",
                bundle.manifestBytes(),
                "base/resources.pb",
                bundle.resourceBytes()));
        for (int round = 0; round < 300; round++) {
            TestZip zip = new TestZip();
            sound.forEach((name, content) -> {
                byte[] damaged = content.clone();
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                zip.entry(name, damaged);
            });
            Path file = zip.writeTo(folder.resolve("damaged"));
            try {
                assertThat(new BuildReader(null, Progress.NONE).read(file)).isPresent();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }
}

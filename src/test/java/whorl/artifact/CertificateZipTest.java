package whorl.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.Progress;
import whorl.testing.TestKey;
import whorl.testing.TestZip;

class CertificateZipTest {
    @TempDir
    Path folder;

    private final BuildReader builds = new BuildReader(null, Progress.NONE);
    private final TestKey classical = TestKey.named("release");

    @Test
    void readsEachCertificateUnderItsFileName() throws IOException, NoSuchAlgorithmException {
        TestKey quantum = TestKey.named("quantum", "ML-DSA");
        Path file = new TestZip()
                .entry("keys/deployment_cert.der", classical.der())
                .entry("keys/hybrid_pqc_cert.der", quantum.der())
                .entry("__MACOSX/keys/._deployment_cert.der", new byte[9])
                .entry(".DS_Store", new byte[9])
                .entry("README.txt", new byte[] {'a'})
                .writeTo(folder.resolve("file"));
        assertThat(builds.read(file)).isEmpty();
        KeyFile keys = new KeyFileReader(Passwords.NONE)
                .read("file", Files.readAllBytes(file))
                .orElseThrow();
        assertThat(keys)
                .isEqualTo(new KeyFile(
                        "certificate",
                        "ZIP",
                        List.of(
                                new KeyFile.Entry("deployment_cert.der", classical.certificate()),
                                new KeyFile.Entry("hybrid_pqc_cert.der", quantum.certificate()))));
        assertThat(keys.entries().get(1).certificate().sha1().toString().replace(":", ""))
                .isEqualToIgnoringCase(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-1").digest(quantum.der())));
    }

    @Test
    void aDamagedCertificateIsNamed() {
        Path file = new TestZip()
                .entry("a.der", classical.der())
                .entry("b.der", Arrays.copyOf(classical.der(), 99))
                .writeTo(folder.resolve("file"));
        assertThatThrownBy(() -> builds.read(file)).hasMessageContaining("b.der");
    }

    @Test
    void anArchiveThatMerelyContainsACertificateIsRefused() {
        Path file = new TestZip()
                .entry("ca.der", classical.der())
                .entry("Main.class", new byte[9])
                .writeTo(folder.resolve("file"));
        assertThatThrownBy(() -> builds.read(file)).hasMessageContaining("Whorl reads an APK");
    }
}

package whorl.google.vault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Home;
import whorl.io.OperatingSystem;

class VaultTest {
    @TempDir
    Path folder;

    private final FakeKeychain keychain = new FakeKeychain();

    private static final class FakeKeychain implements Keychain {
        boolean available;
        Optional<String> entry = Optional.empty();
        int reads;

        @Override
        public boolean isAvailable() {
            return available;
        }

        @Override
        public Optional<String> read() {
            reads++;
            return entry.filter(secret -> available);
        }

        @Override
        public boolean write(String secret) {
            if (available) {
                entry = Optional.of(secret);
            }
            return available;
        }

        @Override
        public boolean delete() {
            if (available) {
                entry = Optional.empty();
            }
            return available;
        }
    }

    private Vault vault(String passphrase) {
        return new Vault(new Home(folder), Map.of(Vault.PASSPHRASE, passphrase), keychain);
    }

    @Test
    void theKeychainComesFirstAndIsNotAskedInVain() {
        vault("phrase").write("older");
        keychain.available = true;
        assertThat(vault("").read()).isEmpty();
        assertThat(keychain.reads).isZero();
        assertThat(vault("phrase").write("secret")).isTrue();
        assertThat(vault("").hasFile()).isFalse();
        assertThat(vault("").read()).contains("secret");
        assertThat(vault("").clear()).isTrue();
        assertThat(keychain.entry).isEmpty();
    }

    @Test
    void aKeychainThatWentAwayIsReported() {
        keychain.available = true;
        vault("").write("secret");
        keychain.available = false;
        assertThatThrownBy(() -> vault("").read()).hasMessageContaining("keychain did not give");
        assertThat(vault("").clear()).isFalse();
    }

    @Test
    void theFileIsPrivateSaltedAndSurvivesAWrongPassphrase() throws IOException {
        Path file = folder.resolve("sign-in.sealed");
        vault("pässword").write("secret");
        byte[] first = Files.readAllBytes(file);
        vault("pässword").write("secret");
        byte[] second = Files.readAllBytes(file);
        assertThat(second).isNotEqualTo(first);
        assertThat(new String(second, UTF_8)).doesNotContain("secret");
        if (OperatingSystem.current() != OperatingSystem.WINDOWS) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        Vault locked = vault("");
        assertThatThrownBy(() -> locked.unlock("other".toCharArray())).hasMessageContaining("passphrase is wrong");
        assertThat(locked.read()).isEmpty();
        assertThat(file).hasBinaryContent(second);
        locked.unlock("pässword".toCharArray());
        assertThat(locked.read()).contains("secret");
        Files.write(file, Arrays.copyOf(second, 20));
        assertThatThrownBy(locked::read).hasMessageContaining("damaged");
    }

    @Test
    void withNoSafePlaceNothingIsWritten() {
        assertThat(vault("").write("secret")).isFalse();
        assertThat(folder).isEmptyDirectory();
        assertThat(vault("").place()).contains("memory");
    }

    @Test
    void theSettingTurnsTheSystemKeychainOff() throws IOException {
        Home home = new Home(folder);
        Files.writeString(home.config(), "tokens.keychain=false");
        assertThat(new SystemKeychain(home, Map.of()).isAvailable()).isFalse();
    }
}

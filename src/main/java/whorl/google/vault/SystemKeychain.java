package whorl.google.vault;

import com.github.javakeyring.Keyring;
import com.github.javakeyring.KeyringStorageType;
import com.github.javakeyring.PasswordAccessException;
import java.util.Map;
import java.util.Optional;
import whorl.io.Config;
import whorl.io.Home;
import whorl.io.OperatingSystem;
import whorl.model.InputException;
import whorl.model.Texts;

/** The entry of one home folder in Keychain, Credential Manager or the Secret Service. */
public final class SystemKeychain implements Keychain {
    private static final String SERVICE = "Whorl";
    private final Home home;
    private final Map<String, String> environment;

    private interface Use {
        String apply(Keyring keyring, String account) throws PasswordAccessException;
    }

    public SystemKeychain(Home home, Map<String, String> environment) {
        this.home = home;
        this.environment = environment;
    }

    @Override
    public boolean isAvailable() {
        return use((keyring, account) -> account).isPresent();
    }

    @Override
    public Optional<String> read() {
        return use((keyring, account) -> keyring.getPassword(SERVICE, account));
    }

    @Override
    public boolean write(String secret) {
        // The Secret Service can drop a write without a fault, so it is read back.
        return use((keyring, account) -> {
                    keyring.setPassword(SERVICE, account, secret);
                    return keyring.getPassword(SERVICE, account);
                })
                .filter(secret::equals)
                .isPresent();
    }

    @Override
    public boolean delete() {
        return use((keyring, account) -> {
                    keyring.deletePassword(SERVICE, account);
                    return account;
                })
                .isPresent();
    }

    private Optional<String> use(Use use) {
        if (!isWanted()
                || (OperatingSystem.current() == OperatingSystem.LINUX
                        && environment
                                .getOrDefault("DBUS_SESSION_BUS_ADDRESS", "")
                                .isBlank())) {
            return Optional.empty();
        }
        try {
            // Never closed: on Linux that would end the one D-Bus connection which every later use shares.
            Keyring keyring = Keyring.create(
                    switch (OperatingSystem.current()) {
                        case MAC -> KeyringStorageType.OSX_KEYCHAIN;
                        case WINDOWS -> KeyringStorageType.WINDOWS_CREDENTIAL_STORE;
                        case LINUX -> KeyringStorageType.GNOME_KEYRING;
                    });
            return Optional.ofNullable(
                    use.apply(keyring, home.folder().normalize().toString()));
        } catch (Exception | LinkageError e) {
            return Optional.empty(); // no service, no native library, no entry, or a refusal
        }
    }

    private boolean isWanted() {
        return new Config(home.config())
                .value("tokens.keychain", text -> switch (Texts.lower(text)) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw new InputException(Texts.quote(text) + " is neither true nor false");
                })
                .orElse(true);
    }
}

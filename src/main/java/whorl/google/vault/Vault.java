package whorl.google.vault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.InputException;

/** Keeps one secret in the keychain or, failing that, in a file under a passphrase. */
public final class Vault {
    public static final String PASSPHRASE = "WHORL_PASSPHRASE";
    private final Keychain keychain;
    private final SealedFile sealed;
    /** Present while the keychain holds a secret. Asking a keychain can raise a dialog, so it is not asked in vain. */
    private final Path marker;

    private char[] passphrase;

    public Vault(Home home, Map<String, String> environment, Keychain keychain) {
        this.keychain = keychain;
        this.sealed = new SealedFile(home.folder().resolve("sign-in.sealed"));
        this.marker = home.folder().resolve("sign-in.keychain");
        this.passphrase = environment.getOrDefault(PASSPHRASE, "").toCharArray();
    }

    public boolean hasFile() {
        return Files.exists(sealed.file());
    }

    public synchronized boolean hasPassphrase() {
        return passphrase.length > 0;
    }
    /** Whether a secret could be kept without asking for a passphrase. */
    public boolean isReady() {
        return hasPassphrase() || keychain.isAvailable();
    }
    /** Empty if nothing is kept or the file is locked. Throws if the passphrase does not fit. */
    public synchronized Optional<String> read() {
        if (Files.exists(marker)) {
            return Optional.of(keychain.read()
                    .orElseThrow(() -> new InputException(
                            "the system's keychain did not give the saved sign-in. Unlock it, or sign in again")));
        }
        return hasFile() && hasPassphrase() ? Optional.of(sealed.read(passphrase)) : Optional.empty();
    }
    /** Takes the passphrase only if it opens the file. */
    public synchronized void unlock(char[] given) {
        sealed.read(given);
        choose(given);
    }
    /** Sets the passphrase for the next write. */
    public synchronized void choose(char[] given) {
        Arrays.fill(passphrase, ' ');
        passphrase = given.clone();
    }
    /** False if there is no safe place, in which case nothing was changed. */
    public synchronized boolean write(String secret) {
        if (keychain.write(secret)) {
            FileAccess.writePrivate(marker, new byte[0]);
            remove(sealed.file());
            return true;
        }
        if (!hasPassphrase()) {
            return false;
        }
        sealed.write(secret, passphrase);
        clearKeychain();
        return true;
    }
    /** Needs no passphrase. False if the keychain did not confirm that its entry is gone. */
    public synchronized boolean clear() {
        remove(sealed.file());
        return clearKeychain();
    }

    private boolean clearKeychain() {
        boolean gone = !Files.exists(marker) || keychain.delete();
        remove(marker);
        return gone;
    }
    /** A phrase that says where a secret would go. */
    public String place() {
        if (keychain.isAvailable()) {
            return "in the system's keychain";
        }
        return hasPassphrase() || hasFile()
                ? "encrypted in " + sealed.file()
                : "in memory only, unless a passphrase is given (" + PASSPHRASE + ")";
    }

    private static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }
}

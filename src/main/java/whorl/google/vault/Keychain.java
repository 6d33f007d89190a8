package whorl.google.vault;

import java.util.Optional;

/** One entry in a store of secrets. A store that is absent or refuses says so by its results, and throws nothing. */
public interface Keychain {
    boolean isAvailable();

    Optional<String> read();
    /** False if the secret was not kept. */
    boolean write(String secret);
    /** False if nothing was removed. */
    boolean delete();
}

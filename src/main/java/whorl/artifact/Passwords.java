package whorl.artifact;

import java.util.Optional;

/** Asks for a keystore's password, once it is clear that one is needed. */
@FunctionalInterface
public interface Passwords {
    Passwords NONE = (fileName, attempt) -> Optional.empty();

    /** The password for this attempt, counted from 1, or nothing to give up. The array stays the caller's to clear. */
    Optional<char[]> ask(String fileName, int attempt);
}

package whorl.testing;

import java.util.concurrent.Callable;

/** Spares tests the checked exceptions of building their inputs. */
final class Unchecked {
    private Unchecked() {}

    static <T> T get(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}

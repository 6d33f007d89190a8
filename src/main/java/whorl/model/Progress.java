package whorl.model;

import java.util.concurrent.CancellationException;

/** Told how far long work has come, from any thread. Work is cancelled by interrupting the thread that began it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(long done, long total);

    /** Ends the calling work with a {@link CancellationException} if it was cancelled. */
    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}

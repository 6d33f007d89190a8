package whorl.artifact.signing;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import whorl.model.Progress;

/** Shares numbered tasks among all cores. The calling thread works too, so a small job starts no thread. */
final class Workers {
    private static final int BYTES_PER_THREAD = 1 << 20;
    private static final int MOST_THREADS = 64;

    /** Does tasks on one thread, with buffers of its own. */
    interface Worker extends AutoCloseable {
        void run(int task);

        @Override
        default void close() {}
    }

    private final int tasks;
    private final Supplier<Worker> factory;
    private final AtomicInteger next = new AtomicInteger();
    private final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

    private Workers(int tasks, Supplier<Worker> factory) {
        this.tasks = tasks;
        this.factory = factory;
    }

    /** Throws what the lowest failing task threw, so that the outcome does not depend on timing. */
    static void run(int tasks, long bytes, Supplier<Worker> factory) {
        long wanted = Math.min(Math.min(tasks, MOST_THREADS), bytes / BYTES_PER_THREAD);
        new Workers(tasks, factory).run((int) Math.min(Runtime.getRuntime().availableProcessors(), wanted));
    }

    private void run(int threads) {
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(this::work, "whorl-hash-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        work();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            helpers.forEach(Thread::interrupt);
            Thread.currentThread().interrupt();
        }
        Progress.stopIfCancelled();
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    private void work() {
        int task = -1;
        try (Worker worker = factory.get()) {
            while (failures.isEmpty() && (task = next.getAndIncrement()) < tasks) {
                Progress.stopIfCancelled();
                worker.run(task);
            }
        } catch (RuntimeException | Error e) {
            failures.put(task, e);
        }
    }
}

package whorl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import whorl.model.Progress;

/** Work on a bounded number of threads. */
public final class Parallel {
    private Parallel() {}

    /** The results in the items' order. The first fault, or an interrupt, stops the rest. */
    public static <T, R> List<R> map(List<T> items, int threads, Progress progress, Function<T, R> work) {
        if (items.size() == 1) {
            R only = work.apply(items.get(0));
            progress.report(1, 1);
            return List.of(only);
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::daemon);
        try {
            List<Future<R>> started = items.stream()
                    .map(item -> pool.submit(() -> work.apply(item)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> future : started) {
                results.add(await(future));
                progress.report(results.size(), items.size());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    public static <R> Future<R> start(Callable<R> work) {
        FutureTask<R> task = new FutureTask<>(work);
        daemon(task).start();
        return task;
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "whorl-parallel");
        thread.setDaemon(true);
        return thread;
    }

    /** The result, or the fault as the work threw it. An interrupt counts as cancelling. */
    public static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}

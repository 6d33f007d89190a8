package whorl.ui.kit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ProgressBar;
import whorl.io.ErrorLog;
import whorl.model.InputException;
import whorl.model.Progress;

/** Runs work off the window's thread. It ends in one of three ways: a result, a message, or cancelled. */
public final class Tasks implements AutoCloseable {
    private static final int STEPS = 200;

    /** One at a time, so that results of the registry arrive in the order they were made. */
    private final ScheduledExecutorService inOrder = Executors.newSingleThreadScheduledExecutor(Tasks::daemon);

    private final ExecutorService pool = Executors.newCachedThreadPool(Tasks::daemon);
    private final Sheets sheets;
    private final StatusBar status;
    private final ErrorLog log;

    public Tasks(Sheets sheets, StatusBar status, ErrorLog log) {
        this.sheets = sheets;
        this.status = status;
        this.log = log;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "whorl-task");
        thread.setDaemon(true);
        return thread;
    }

    public <T> void run(Supplier<T> work, Consumer<T> done) {
        run(work, done, fault -> sheets.problem(fault.getMessage()));
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
        if (!inOrder.isShutdown()) {
            inOrder.execute(() -> attempt(work, done, failed));
        }
    }

    /** For work that only computes, and so need not wait for the registry. */
    public <T> void compute(Supplier<T> work, Consumer<T> done) {
        if (!pool.isShutdown()) {
            pool.execute(() -> attempt(work, done, fault -> sheets.problem(fault.getMessage())));
        }
    }

    /** The same for work that has no result. */
    public void perform(Runnable work, Runnable done) {
        compute(
                () -> {
                    work.run();
                    return true;
                },
                result -> done.run());
    }

    /** For work that may take long: it shows its progress and can be cancelled. */
    public <T> void runLong(String activity, Function<Progress, T> work, Consumer<T> done) {
        runLong(activity, work, done, fault -> sheets.problem(fault.getMessage()));
    }

    public <T> void runLong(
            String activity, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
        ProgressBar bar = new ProgressBar();
        AtomicLong shown = new AtomicLong(-1);
        Progress progress = (finished, total) -> {
            long step = total <= 0 ? 0 : finished * STEPS / total;
            if (shown.getAndSet(step) != step) {
                Platform.runLater(() -> bar.setProgress((double) step / STEPS));
            }
        };
        AtomicReference<Runnable> hide = new AtomicReference<>(() -> {});
        FutureTask<Boolean> task = new FutureTask<>(() -> attempt(() -> work.apply(progress), done, failed), true) {
            @Override
            protected void done() {
                Platform.runLater(requireNonNull(hide.get()));
            }
        };
        hide.set(status.working(activity, bar, () -> task.cancel(true)));
        pool.execute(task);
    }

    public Future<?> every(Duration period, Runnable work) {
        return inOrder.scheduleWithFixedDelay(work, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    private <T> void attempt(Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
        Runnable ending;
        try {
            T result = work.get();
            ending = () -> done.accept(result);
        } catch (CancellationException e) {
            return;
        } catch (InputException e) {
            ending = () -> failed.accept(e);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            ending = () -> unexpected(e);
        }
        if (!Thread.currentThread().isInterrupted()) {
            Platform.runLater(ending);
        }
    }

    /** Logs a fault of Whorl's own, and tells the person in a line. */
    public void unexpected(Throwable fault) {
        sheets.problemOnce(log.record(fault));
    }

    /** Lets a write that has begun finish. */
    @Override
    public void close() {
        pool.shutdownNow();
        inOrder.shutdown();
        try {
            inOrder.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

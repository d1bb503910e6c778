package org.displayhub.discovery.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Discovery's thread. Tasks that come after it is closed are dropped. */
final class Loop implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, task -> new Thread(task, "displayhub-discovery"), new ThreadPoolExecutor.DiscardPolicy());

    Loop() {
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    @Override
    public void execute(Runnable task) {
        after(Duration.ZERO, task);
    }

    void after(Duration delay, Runnable task) {
        var unused = thread.schedule(() -> run(task), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs a task now and then again, until the loop closes. */
    void every(Duration period, Runnable task) {
        var unused = thread.scheduleWithFixedDelay(() -> run(task), 0, period.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Hands a future's result to this thread, unless it was cancelled. */
    <T> void when(CompletableFuture<T> future, Consumer<T> then) {
        var unused = future.thenAccept(result -> execute(() -> then.accept(result)));
    }

    /** Returns a trigger for any thread: however often it is pulled within the delay, the task runs once. */
    Runnable soon(Duration delay, Runnable task) {
        AtomicBoolean due = new AtomicBoolean();
        return () -> {
            if (due.compareAndSet(false, true)) {
                after(delay, () -> {
                    due.set(false);
                    task.run();
                });
            }
        };
    }

    /** Waits for the tasks that are due. */
    void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(10, TimeUnit.SECONDS)) {
                thread.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.warn("A step of discovery failed", e);
        }
    }
}

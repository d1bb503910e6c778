package org.displayhub.api.support;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One thread, which logs what its tasks throw. Tasks that come after it is closed are dropped. */
public final class Worker implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final String name;
    private final ScheduledThreadPoolExecutor thread;

    public Worker(String name) {
        this.name = name;
        thread = new ScheduledThreadPoolExecutor(1, this::daemon, new ThreadPoolExecutor.DiscardPolicy());
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    @Override
    public void execute(Runnable task) {
        after(Duration.ZERO, task);
    }

    public void after(Duration delay, Runnable task) {
        var unused = thread.schedule(() -> run(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Runs a task after a delay, and then again after each pause. */
    public void repeat(Duration delay, Duration pause, Runnable task) {
        var unused =
                thread.scheduleWithFixedDelay(() -> run(task), delay.toNanos(), pause.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Hands a future's result to this thread, unless it was cancelled. */
    public <T> void when(CompletableFuture<T> future, Consumer<T> then) {
        var unused = future.thenAccept(result -> execute(() -> then.accept(result)));
    }

    /** Returns a trigger for any thread: however often it is pulled within the delay, the task runs once. */
    public Runnable soon(Duration delay, Runnable task) {
        return soon(() -> delay, task);
    }

    public Runnable soon(Supplier<Duration> delay, Runnable task) {
        AtomicBoolean due = new AtomicBoolean();
        return () -> {
            if (due.compareAndSet(false, true)) {
                after(delay.get(), () -> {
                    due.set(false);
                    task.run();
                });
            }
        };
    }

    /** Finishes the tasks that are due, and drops later ones. */
    public void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(10, TimeUnit.SECONDS)) {
                LOG.warn("A task on {} is still at work, and is interrupted", name);
                thread.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Thread daemon(Runnable task) {
        Thread created = new Thread(task, name);
        created.setDaemon(true);
        return created;
    }

    private void run(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.error("A task on {} failed", name, e);
        }
    }
}

package org.displayhub.alerts.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one task when asked, on a thread that exists only while a run is ahead. Many requests make one run. */
final class Alarm {
    private static final Logger LOG = LoggerFactory.getLogger(Alarm.class);

    private final Runnable task;
    private final ScheduledThreadPoolExecutor thread;
    private @Nullable ScheduledFuture<?> next;

    Alarm(String name, Runnable task) {
        this.task = task;
        thread = new ScheduledThreadPoolExecutor(1, work -> new Thread(work, name));
        thread.setKeepAliveTime(10, SECONDS);
        thread.allowCoreThreadTimeOut(true);
        thread.setRemoveOnCancelPolicy(true);
    }

    /** Has the task run after this delay, unless it will before. */
    synchronized void within(long delayMs) {
        if (thread.isShutdown() || (next != null && next.getDelay(MILLISECONDS) <= delayMs)) {
            return;
        } else if (next != null) {
            next.cancel(false);
        }
        next = thread.schedule(this::ring, delayMs, MILLISECONDS);
    }

    private void ring() {
        synchronized (this) {
            next = null;
        }
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.error("A task of the alerts failed", e);
        }
    }

    /** Lets a run under way end, and interrupts one that takes over two seconds. */
    void close() {
        synchronized (this) {
            thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
            thread.shutdown();
        }
        try {
            if (!thread.awaitTermination(2, SECONDS)) {
                thread.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

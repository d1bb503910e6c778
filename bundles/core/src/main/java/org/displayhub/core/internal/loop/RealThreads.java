package org.displayhub.core.internal.loop;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Daemon threads on the system's clock. */
public final class RealThreads implements Threads {
    private static final Logger LOG = LoggerFactory.getLogger(RealThreads.class);

    // This kind of pool adds a thread when a callback joins another command, so that cannot deadlock.
    private final ForkJoinPool callbacks = new ForkJoinPool(2, RealThreads::callbackThread, null, true);

    @Override
    public Loop loop(String name) {
        return RealLoop.start(task -> adopt(new Thread(task), name));
    }

    @Override
    public Executor callbacks() {
        return task -> {
            try {
                callbacks.execute(task);
            } catch (RejectedExecutionException stopped) {
                task.run();
            }
        };
    }

    @Override
    public void await(CompletableFuture<?> future, Duration limit) {
        try {
            future.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("Stopped waiting", e);
        }
    }

    @Override
    public Instant wallTime() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }

    @Override
    public long jitter(long millis) {
        return millis - ThreadLocalRandom.current().nextLong(millis / 2 + 1);
    }

    @Override
    public void close() {
        callbacks.shutdown();
    }

    private static ForkJoinWorkerThread callbackThread(ForkJoinPool pool) {
        return adopt(ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool), "callbacks");
    }

    private static <T extends Thread> T adopt(T thread, String name) {
        thread.setName("displayhub-" + name);
        thread.setDaemon(true);
        // An inherited loader would pin whichever bundle happened to start the thread.
        thread.setContextClassLoader(RealThreads.class.getClassLoader());
        return thread;
    }
}

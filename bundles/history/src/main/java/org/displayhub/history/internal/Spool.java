package org.displayhub.history.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import org.displayhub.api.HubException;
import org.displayhub.api.history.History;
import org.displayhub.api.spi.HistoryStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers facts and writes them in batches, on a thread that ends when idle. Adding never waits for the disk. */
final class Spool {
    static final int KEEP = 100_000;
    /** As many as can wait for 10,000 displays, which all end at once when the hub stops. */
    static final int MAX_WAITING = 50_000;
    /** Other users of the store wait for at most so many rows. */
    static final int BATCH = 5000;

    private static final long GATHER_MS = 500;
    private static final long RETRY_MS = 5000;
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);

    private final HistoryStore store;
    private final InstantSource clock;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, work -> new Thread(work, "displayhub-history"), new ThreadPoolExecutor.DiscardPolicy());
    private final Object writing = new Object();
    private final Deque<History.Fact> waiting = new ArrayDeque<>();
    private long lost;
    private boolean planned;
    private boolean failing;

    Spool(HistoryStore store, InstantSource clock) {
        this.store = store;
        this.clock = clock;
        thread.setKeepAliveTime(10, SECONDS);
        thread.allowCoreThreadTimeOut(true);
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    synchronized void add(History.Fact fact) {
        if (waiting.size() >= MAX_WAITING) {
            lost++;
            return;
        }
        waiting.add(fact);
        if (waiting.size() == BATCH) {
            thread.execute(this::flush);
        }
        plan(GATHER_MS);
    }

    /** Writes what waits now. If the store fails, that stays for another try. */
    void flush() {
        synchronized (writing) {
            try {
                // Bounded, or a reader would wait for as long as a flood lasts.
                for (int left = size(); left > 0; left -= BATCH) {
                    List<History.Fact> batch = peek();
                    store.append(batch, KEEP);
                    drop(batch.size());
                }
                failing = false;
            } catch (HubException e) {
                if (!failing) {
                    LOG.warn("The history cannot be written, and waits in memory: {}", e.getMessage());
                }
                failing = true;
                plan(RETRY_MS);
            }
        }
    }

    void close() {
        thread.shutdown();
        flush();
        flush(); // the gap that the first may have left
    }

    private synchronized void plan(long delayMs) {
        if (!planned) {
            planned = true;
            var unused = thread.schedule(this::writePlanned, delayMs, MILLISECONDS);
        }
    }

    private void writePlanned() {
        synchronized (this) {
            planned = false;
        }
        flush();
    }

    private synchronized int size() {
        return waiting.size();
    }

    private synchronized List<History.Fact> peek() {
        return waiting.stream().limit(BATCH).toList();
    }

    private synchronized void drop(int written) {
        for (int i = 0; i < written; i++) {
            waiting.remove();
        }
        if (lost > 0) {
            LOG.warn("The history lacks {} entries, since the store did not keep up", lost);
            waiting.add(new History.Gap(clock.instant(), lost));
            lost = 0;
        }
        if (!waiting.isEmpty()) {
            plan(waiting.size() >= BATCH ? 0 : GATHER_MS);
        }
    }
}

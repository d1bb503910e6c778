package org.displayhub.core.internal.loop;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** All that makes a run of core differ from the next: threads, the clock and chance. */
public interface Threads {
    Loop loop(String name);

    /** Returns where users' callbacks run. */
    Executor callbacks();

    /** Waits for the future, but no longer than the limit. */
    void await(CompletableFuture<?> future, Duration limit);

    Instant wallTime();

    /** Returns between half of the time and all of it, so that displays do not act in step. */
    long jitter(long millis);

    void close();
}

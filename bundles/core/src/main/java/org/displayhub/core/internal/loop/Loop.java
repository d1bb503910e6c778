package org.displayhub.core.internal.loop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** One thread that runs tasks in order, and its clock. Tasks given after {@link #close} are dropped. */
public interface Loop extends Executor {
    /** A time before any that {@link #now} gives, and safe to add to. */
    long LONG_AGO = Long.MIN_VALUE / 2;

    /** Returns monotonic milliseconds, the same on every loop. */
    long now();

    Timer after(long millis, Runnable task);

    /** Starts work on this loop; the result completes when the work's own future does. */
    default CompletableFuture<?> call(Supplier<CompletableFuture<?>> work) {
        return CompletableFuture.completedFuture(work).thenComposeAsync(Supplier::get, this);
    }

    /** Ends the thread once the tasks that are due have run. */
    void close();

    /** Closes at once: drops the tasks, and interrupts the one that runs. */
    void interrupt();

    /** A task that has yet to run. */
    interface Timer {
        Timer NONE = () -> {};

        void cancel();
    }
}

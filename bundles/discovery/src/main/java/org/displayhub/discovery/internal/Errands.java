package org.displayhub.discovery.internal;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Probes that are stopped together. Thread-safe. */
@SuppressWarnings("CollectionUndefinedEquality") // Each probe is only equal to itself.
final class Errands {
    private final Set<CompletableFuture<?>> open = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    /** Starts a probe, unless these are cancelled. */
    <T> CompletableFuture<T> start(Supplier<CompletableFuture<T>> probe) {
        CompletableFuture<T> future = cancelled ? new CompletableFuture<>() : probe.get();
        open.add(future);
        var unused = future.whenComplete((result, failure) -> open.remove(future));
        if (cancelled) {
            future.cancel(false);
        }
        return future;
    }

    boolean areCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
        open.forEach(future -> future.cancel(false));
    }
}

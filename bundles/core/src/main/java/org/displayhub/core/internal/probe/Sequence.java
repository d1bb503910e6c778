package org.displayhub.core.internal.probe;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs tasks on a pool, one after another. */
final class Sequence implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Sequence.class);

    private final Executor pool;
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);

    Sequence(Executor pool) {
        this.pool = pool;
    }

    @Override
    public synchronized void execute(Runnable task) {
        last = last.thenRunAsync(task, pool).exceptionally(failure -> {
            LOG.warn("A listener to a probe failed", failure);
            return null;
        });
    }
}

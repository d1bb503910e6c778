package org.displayhub.core.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.displayhub.api.Subscription;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Threads;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a driver's first code (activation, models and spec) on a thread of its own. The caller's thread is the one that
 * boots the hub or watches {@code deploy/}, and a driver that blocks must not keep it.
 */
public final class Starter implements Subscription {
    private static final Logger LOG = LoggerFactory.getLogger(Starter.class);
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private final Loop loop;
    private @Nullable Subscription installed;
    private boolean closed;

    private Starter(Loop loop) {
        this.loop = loop;
    }

    /** Waits for {@code install}. The version is listed as failed if that throws, and for as long as it is overdue. */
    public static Subscription start(
            Hub hub, Threads threads, String origin, Version version, Supplier<Subscription> install) {
        Starter starter = new Starter(threads.loop("start-" + origin));
        CompletableFuture<?> done = CompletableFuture.supplyAsync(install, starter.loop)
                .thenAccept(starter::keep)
                .exceptionally(thrown -> {
                    LOG.error("Driver {} {} cannot be activated", origin, version, thrown.getCause());
                    return null;
                });
        starter.loop.close();
        threads.await(done, LIMIT);
        if (!done.isDone()) {
            LOG.warn("Driver {} {} has been activating for {} s", origin, version, LIMIT.toSeconds());
        }
        starter.standIn(() -> hub.install(origin, version, null));
        return starter;
    }

    @Override
    public synchronized void close() {
        closed = true;
        loop.interrupt();
        if (installed != null) {
            installed.close();
        }
    }

    private synchronized void keep(Subscription started) {
        Subscription surplus = closed ? started : installed;
        installed = started;
        if (surplus != null) {
            surplus.close();
        }
    }

    private synchronized void standIn(Supplier<Subscription> failed) {
        if (installed == null) {
            installed = failed.get();
        }
    }
}

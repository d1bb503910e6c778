package org.displayhub.transport.internal;

import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.displayhub.api.Texts;

/** Looks up host names. The system's resolver blocks, so it gets threads of its own; IP addresses never wait for them. */
final class Names implements AutoCloseable {
    static final int THREADS = 8;
    private static final int MAX_WAITING = 20_000;

    /** Finds at least one address of a name, however long that takes. */
    interface Resolver {
        List<InetAddress> addressesOf(String host) throws UnknownHostException;
    }

    private final Resolver resolver;
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(MAX_WAITING),
            new DefaultThreadFactory("displayhub-names", true));

    /** Callers share a lookup, so that retries of one slow name cannot take every thread. */
    private final Map<String, CompletableFuture<List<InetAddress>>> underWay = new ConcurrentHashMap<>();

    Names(Resolver resolver) {
        this.resolver = resolver;
        pool.allowCoreThreadTimeOut(true);
    }

    CompletableFuture<List<InetAddress>> resolve(String host, Duration timeout) {
        if (NetUtil.isValidIpV4Address(host) || NetUtil.isValidIpV6Address(host)) {
            CompletableFuture<List<InetAddress>> parsed = new CompletableFuture<>();
            answer(parsed, host, literal -> List.of(InetAddress.getByName(literal)));
            return parsed;
        }
        return lookUp(host)
                .copy()
                .orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
                .exceptionallyCompose(failure -> CompletableFuture.failedFuture(
                        failure instanceof TimeoutException
                                ? new IOException("looking up " + Texts.quote(host) + " timed out")
                                : failure));
    }

    private CompletableFuture<List<InetAddress>> lookUp(String host) {
        CompletableFuture<List<InetAddress>> lookup = new CompletableFuture<>();
        CompletableFuture<List<InetAddress>> earlier = underWay.putIfAbsent(host, lookup);
        if (earlier != null) {
            return earlier;
        }
        try {
            pool.execute(() -> answer(lookup, host, name -> {
                try {
                    return resolver.addressesOf(name);
                } finally {
                    underWay.remove(name);
                }
            }));
        } catch (RejectedExecutionException full) {
            underWay.remove(host);
            lookup.completeExceptionally(new IOException("too many host names are waiting to be looked up"));
        }
        return lookup;
    }

    private static void answer(CompletableFuture<List<InetAddress>> lookup, String host, Resolver source) {
        try {
            lookup.complete(source.addressesOf(host));
        } catch (UnknownHostException | RuntimeException e) {
            lookup.completeExceptionally(new IOException("unknown host " + Texts.quote(host), e));
        }
    }

    @Override
    public void close() {
        underWay.values().forEach(lookup -> lookup.completeExceptionally(new IOException(Causes.STOPPED)));
        pool.shutdownNow();
    }
}

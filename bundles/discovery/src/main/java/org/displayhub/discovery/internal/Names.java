package org.displayhub.discovery.internal;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The IP addresses behind displays' host names, so that those displays are not found anew. Thread-safe. */
final class Names {
    private final Map<String, List<String>> known = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final Runnable changed;

    /** A lookup blocks, so it has a thread apart, which ends when idle. */
    private final ThreadPoolExecutor lookups = new ThreadPoolExecutor(
            0,
            1,
            5,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> new Thread(task, "displayhub-discovery-names"),
            new ThreadPoolExecutor.DiscardPolicy());

    Names(Runnable changed) {
        this.changed = changed;
    }

    /** Returns a host's addresses as last known. If it was never looked up, that begins now. */
    Optional<List<String>> addressesOf(String host) {
        Optional<InetAddress> literal = Range.literal(host);
        if (literal.isPresent()) {
            return Optional.of(List.of(literal.get().getHostAddress()));
        } else if (asked.add(host)) {
            lookups.execute(() -> lookUp(host));
        }
        return Optional.ofNullable(known.get(host));
    }

    /** Has each name looked up again when it is next needed. */
    void refresh() {
        if (lookups.getQueue().isEmpty()) {
            known.keySet().retainAll(asked);
            asked.clear();
        }
    }

    void close() {
        lookups.shutdownNow();
    }

    private void lookUp(String host) {
        try {
            known.put(
                    host,
                    Stream.of(InetAddress.getAllByName(host))
                            .map(InetAddress::getHostAddress)
                            .toList());
        } catch (UnknownHostException e) {
            known.putIfAbsent(host, List.of());
        }
        changed.run();
    }
}

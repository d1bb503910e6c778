package org.displayhub.discovery.internal;

import java.net.InetAddress;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;

/** Limits the datagrams that are read at all, so that a flood costs next to nothing. Thread-safe. */
final class Gate {
    static final int MAX_BYTES = 1024;
    static final int PER_SECOND = 2000;
    static final int PER_SENDER = 10;

    private final InstantSource clock;
    private final Map<InetAddress, Integer> counts = new HashMap<>();
    private long second;
    private int total;

    Gate(InstantSource clock) {
        this.clock = clock;
    }

    synchronized boolean admits(InetAddress sender, byte[] datagram) {
        long now = clock.instant().getEpochSecond();
        if (now != second) {
            second = now;
            total = 0;
            counts.clear();
        }
        boolean admitted = datagram.length <= MAX_BYTES
                && total < PER_SECOND
                && counts.merge(sender, 1, Integer::sum) <= PER_SENDER;
        total += admitted ? 1 : 0;
        return admitted;
    }
}

package org.displayhub.discovery.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.displayhub.api.support.Worker;

/** Lets all scans and announcements share one rate, and one limit of hosts under way. Used on the loop. */
final class Pacer {
    /** With four drivers that is 1,024 sockets, and it stays below the 1,024 neighbours that Linux keeps. */
    static final int MAX_HOSTS = 256;

    private static final int TICKS_PER_SECOND = 20;

    /** Hosts that wait to be examined. */
    interface Source {
        /** Begins on the next host, and returns when that is over; or nothing, to leave the pacer. */
        Optional<CompletableFuture<?>> next();
    }

    private final Worker loop;
    private final int hostsPerSecond;
    private final Runnable tickSoon;
    private final Deque<Source> sources = new ArrayDeque<>();
    private int underWay;

    /** Each host costs {@link #TICKS_PER_SECOND}. What is not spent is not saved up, so there are no bursts. */
    private int credit;

    Pacer(Worker loop, int hostsPerSecond) {
        this.loop = loop;
        this.hostsPerSecond = hostsPerSecond;
        tickSoon = loop.soon(Duration.ofSeconds(1).dividedBy(TICKS_PER_SECOND), this::tick);
    }

    void serve(Source source) {
        if (!sources.contains(source)) {
            sources.add(source);
        }
        tickSoon.run();
    }

    private void tick() {
        if (!sources.isEmpty()) {
            tickSoon.run();
        }
        credit = credit % TICKS_PER_SECOND + hostsPerSecond;
        while (credit >= TICKS_PER_SECOND && underWay < MAX_HOSTS && !sources.isEmpty()) {
            Source source = sources.remove();
            source.next().ifPresent(work -> {
                sources.add(source);
                credit -= TICKS_PER_SECOND;
                underWay++;
                loop.when(work.handle((result, cancelled) -> true), over -> underWay--);
            });
        }
    }
}

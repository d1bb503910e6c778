package org.displayhub.discovery.internal;

import java.net.SocketException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.displayhub.api.Texts;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.driver.Search;
import org.displayhub.api.spi.Probes.Ability;
import org.displayhub.api.spi.Transport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listens while a search runs, or all the time if the settings say so. Used on the loop. */
final class Searcher {
    private static final Logger LOG = LoggerFactory.getLogger(Searcher.class);
    private static final Duration SECOND = Duration.ofSeconds(1);

    /** Beacons need no driver's word, and many devices send one within this. */
    private static final Duration WITHOUT_CALLS = Duration.ofSeconds(60);

    /** How long a search waits beyond its time for hosts that are still to be examined. */
    private static final int OVERTIME_SECONDS = 120;

    private final Workshop shop;
    private final Transport transport;
    private @Nullable Listening listening;
    private volatile @Nullable Job search;

    /** Set if a port or group was refused, so that the next round tries afresh. */
    private volatile boolean troubled;

    Searcher(Workshop shop, Transport transport) {
        this.shop = shop;
        this.transport = transport;
    }

    void search(Job job, List<Ability> abilities) {
        Duration time = shop.settings().searchTime().isZero()
                ? abilities.stream()
                        .flatMap(ability -> ability.search().stream())
                        .map(Search::patience)
                        .max(Comparator.naturalOrder())
                        .orElse(WITHOUT_CALLS)
                : shop.settings().searchTime();
        int seconds = (int) time.toSeconds();
        job.expect(seconds);
        search = job;
        try {
            listen(abilities).call();
            count(job, seconds);
        } catch (SocketException e) {
            shop.fail(job, String.valueOf(e.getMessage()));
        }
    }

    /** Does a round of the background search, with the interfaces and drivers as they are now. */
    void round(List<Ability> abilities) {
        try {
            listen(abilities).call();
        } catch (SocketException e) {
            LOG.warn("Background search: {}", e.getMessage());
        }
    }

    /** Lets go of the ports, unless they are still needed. */
    void rest() {
        if (!shop.settings().background() && running().isEmpty()) {
            close();
        }
    }

    void close() {
        if (listening != null) {
            listening.close();
            listening = null;
        }
    }

    private Listening listen(List<Ability> abilities) throws SocketException {
        Reach reach = Reach.of(shop.settings());
        Listening current = listening;
        if (current == null || troubled || !current.serves(reach, abilities)) {
            troubled = false;
            current = new Listening(shop, transport, reach, abilities, this::running, this::trouble);
            // The old one closes last, so that the shared sockets stay open and lose nothing.
            current.open();
            close();
            listening = current;
        }
        current.callers().forgetQuietOnes();
        return current;
    }

    private void count(Job job, int left) {
        boolean idle = listening == null || listening.callers().isIdle();
        if (!job.goesOn() || (left <= 0 && idle) || left <= -OVERTIME_SECONDS) {
            shop.finish(job, Scan.State.DONE);
            rest();
            return;
        }
        shop.loop().after(SECOND, () -> {
            job.advance();
            count(job, left - 1);
        });
    }

    private Optional<Job> running() {
        return Optional.ofNullable(search).filter(Job::goesOn);
    }

    private void trouble(String what) {
        running().ifPresent(job -> job.note(what));
        if (!troubled) {
            troubled = true;
            LOG.warn("Search: {}", Texts.printable(what));
        }
    }
}

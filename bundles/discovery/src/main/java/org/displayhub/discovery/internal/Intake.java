package org.displayhub.discovery.internal;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.Probes.Ability;
import org.displayhub.api.support.Worker;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings sightings and the hub's changes to the inbox in batches, since each review reads all and writes to disk. */
final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final Duration BATCH = Duration.ofMillis(250);
    private static final Duration CALM = Duration.ofSeconds(1);
    private static final Duration EXPIRY_CHECK = Duration.ofMinutes(1);

    private final StoredInbox inbox;
    private final Names names;
    private final Runnable flushSoon;
    private final Runnable flushLater;
    private final Set<String> removed = ConcurrentHashMap.newKeySet();
    private volatile List<Ability> abilities = List.of();

    // These belong to the loop.
    private final List<Sighting> waiting = new ArrayList<>();
    private final Set<Job> owners = new HashSet<>();
    private String lastLoss = "";

    Intake(Displays displays, Documents documents, Events events, Settings settings, InstantSource clock, Worker loop) {
        flushSoon = loop.soon(BATCH, this::flush);
        // A review reads every display, so the larger the fleet, the less often.
        flushLater = loop.soon(() -> CALM.plusMillis(displays.ids().size()), this::flush);
        names = new Names(flushSoon);
        inbox = new StoredInbox(
                displays,
                documents,
                events,
                settings,
                clock,
                () -> new Roster(displays.list(), abilities, settings, names));
    }

    void start(Worker loop) {
        flushLater.run();
        loop.repeat(EXPIRY_CHECK, EXPIRY_CHECK, this::reviewEntries);
    }

    Inbox inbox() {
        return inbox;
    }

    /** Takes the drivers as a look begins, which is also the time to look host names up again. */
    void prepare(List<Ability> serving) {
        abilities = serving;
        names.refresh();
        flushSoon.run();
    }

    /** May be called on any thread. */
    void hubChanged(HubEvent event) {
        if (event instanceof HubEvent.DisplayChanged changed) {
            if (changed.change() == HubEvent.Change.REMOVED) {
                removed.add(changed.display());
            }
            flushLater.run();
        } else if (event instanceof HubEvent.StatusChanged) {
            reviewEntries();
        }
    }

    private void reviewEntries() {
        if (inbox.mayHaveEntries()) {
            flushLater.run();
        }
    }

    void add(Sighting sighting, @Nullable Job owner) {
        waiting.add(sighting);
        if (owner != null) {
            owner.found(sighting.id());
            owners.add(owner);
        }
        flushSoon.run();
    }

    void flush() {
        List<Sighting> batch = List.copyOf(waiting);
        waiting.clear();
        try {
            Set<String> gone = Set.copyOf(removed);
            removed.removeAll(gone);
            inbox.forgetDisplays(gone);
            if (!inbox.review(batch)) {
                lost("the inbox is full at " + StoredInbox.MAX_ENTRIES + " entries, so some devices are left out");
            }
        } catch (HubException e) {
            lost("the inbox could not be updated: " + e.getMessage());
        } finally {
            owners.clear();
        }
    }

    void close() {
        names.close();
    }

    private void lost(String why) {
        if (!why.equals(lastLoss)) {
            LOG.warn("Discovery: {}", why);
            lastLoss = why;
        }
        owners.forEach(job -> job.note(why));
    }
}

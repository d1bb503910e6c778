package org.displayhub.discovery.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubEvent.Change;
import org.displayhub.api.HubException;
import org.displayhub.api.HubException.Reason;
import org.displayhub.api.Status;
import org.displayhub.api.Texts;
import org.displayhub.api.discovery.Inbox;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.InboxEntry.Offer;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.spi.Events;
import org.displayhub.api.support.Shelf;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The inbox, and all that it does by itself: expiry, following a display that moved, and automatic approval. */
final class StoredInbox implements Inbox {
    static final int MAX_ENTRIES = 10_000;

    private static final Logger LOG = LoggerFactory.getLogger(StoredInbox.class);

    /** A display goes offline some time after it moved, but an old claim must not lie in wait for that. */
    private static final Duration FOLLOW_WITHIN = Duration.ofMinutes(15);

    private final Displays displays;
    private final Events events;
    private final Settings settings;
    private final InstantSource clock;
    private final Supplier<Roster> rosters;
    private final Shelf<InboxEntry> shelf;
    private final Hardware hardware;
    private volatile boolean knownEmpty;

    StoredInbox(
            Displays displays,
            Documents documents,
            Events events,
            Settings settings,
            InstantSource clock,
            Supplier<Roster> rosters) {
        this.displays = displays;
        this.events = events;
        this.settings = settings;
        this.clock = clock;
        this.rosters = rosters;
        shelf = StoredJson.shelf(documents, "inbox", EntryJson::read, EntryJson::write);
        hardware = new Hardware(documents);
    }

    @Override
    public synchronized List<InboxEntry> list() {
        return List.copyOf(shelf.items().values());
    }

    @Override
    public synchronized InboxEntry get(String id) {
        return Optional.ofNullable(shelf.items().get(id))
                .orElseThrow(() -> new HubException(Reason.NOT_FOUND, "the inbox has no entry " + Texts.quote(id)));
    }

    @Override
    public DisplayConfig propose(String id, String display, String driver) {
        InboxEntry entry = get(id);
        Optional<Display> moved =
                displays.find(entry.movedDisplay()).filter(old -> display.isEmpty() || display.equals(old.id()));
        if (display.isEmpty() && moved.filter(Display::hasPassword).isPresent()) {
            throw new HubException(
                    Reason.CONFLICT,
                    "this device claims to be the display " + entry.movedDisplay()
                            + ", and would be sent its password. To agree, give that id; for a new display, give another");
        }
        String chosen = driver.isEmpty()
                ? moved.map(old -> old.config().driver())
                        .orElse(entry.proposed().driver())
                : driver;
        Offer offer = Proposals.offer(entry, chosen).orElseGet(() -> Proposals.unanswered(entry, chosen));
        return moved.map(old -> Proposals.moved(old.config(), offer))
                .orElseGet(() -> Proposals.added(
                        entry, offer, display.isEmpty() ? Proposals.freeId(entry, this::exists) : display));
    }

    @Override
    public synchronized boolean approve(String id, DisplayConfig display) {
        InboxEntry entry = get(id);
        boolean added = !exists(display.id());
        if (display.id().equals(entry.movedDisplay())) {
            displays.putAll(List.of(display));
        } else if (!displays.add(display)) {
            throw new HubException(Reason.CONFLICT, "display " + display.id() + " already exists; choose another id");
        }
        // The review finds the display at the entry's address, and so learns its identity.
        review(List.of());
        if (shelf.items().containsKey(id)) {
            remove(id);
        }
        return added;
    }

    @Override
    public synchronized InboxEntry ignore(String id, boolean ignored) {
        InboxEntry entry = get(id);
        // One that was ignored for long would otherwise expire as it comes back.
        Instant lastSeen = !ignored && isOld(entry) ? clock.instant().minus(FOLLOW_WITHIN) : entry.lastSeen();
        Map<String, InboxEntry> next = new HashMap<>(shelf.items());
        next.put(id, Entries.flagged(entry, ignored, entry.movedDisplay(), lastSeen));
        store(next);
        return get(id);
    }

    @Override
    public synchronized void remove(String id) {
        Map<String, InboxEntry> next = new HashMap<>(shelf.items());
        next.remove(get(id).id());
        store(next);
    }

    /** May be called on any thread, and does not wait for the store. */
    boolean mayHaveEntries() {
        return !knownEmpty;
    }

    synchronized void forgetDisplays(Set<String> ids) {
        hardware.forget(ids);
    }

    /** Takes sightings in, and holds every entry against the displays. Returns whether there was room for all. */
    synchronized boolean review(List<Sighting> sightings) {
        knownEmpty &= sightings.isEmpty();
        Entries draft = new Entries(shelf.items().values());
        sightings.forEach(sighting -> draft.add(sighting, clock.instant()));
        Map<String, InboxEntry> next = draft.byId();
        next.values().removeIf(entry -> !entry.ignored() && isOld(entry));

        Roster roster = settle(next);
        if (roster.isComplete() && actOn(next.values())) {
            settle(next);
        }
        List<String> surplus = next.keySet().stream()
                .filter(id -> !shelf.items().containsKey(id))
                .limit(Math.max(0, next.size() - MAX_ENTRIES))
                .toList();
        surplus.forEach(next::remove);
        store(next);
        return surplus.isEmpty();
    }

    /** Drops the entries that are displays, and marks those that a display may have moved to. */
    private Roster settle(Map<String, InboxEntry> entries) {
        Roster roster = rosters.get();
        Map<String, Identity> seen = new HashMap<>();
        entries.values().removeIf(entry -> {
            List<Display> there = roster.at(entry);
            there.forEach(display -> seen.put(display.id(), Identity.of(entry.properties())));
            return !there.isEmpty();
        });
        hardware.learn(roster.all(), seen);
        entries.replaceAll(
                (id, entry) -> Entries.flagged(entry, entry.ignored(), movedDisplay(entry), entry.lastSeen()));
        return roster;
    }

    /** A display that answers where it is has not moved, whatever another device claims. */
    private String movedDisplay(InboxEntry entry) {
        return hardware.claimedBy(entry).stream()
                .filter(display -> display.status().state() == Status.State.OFFLINE)
                .filter(display ->
                        Proposals.offer(entry, display.config().driver()).isPresent())
                .map(Display::id)
                .findFirst()
                .orElse("");
    }

    /** Stores the displays that need no consent, and returns whether there were any. */
    private boolean actOn(Collection<InboxEntry> entries) {
        Map<String, Long> claims =
                entries.stream().collect(Collectors.groupingBy(InboxEntry::movedDisplay, Collectors.counting()));
        Map<String, DisplayConfig> changes = new LinkedHashMap<>();
        for (InboxEntry entry :
                entries.stream().filter(entry -> !entry.ignored()).toList()) {
            List<Display> claimed = hardware.claimedBy(entry);
            Optional<DisplayConfig> change = Optional.empty();
            if (claimed.isEmpty() && settings.autoApprove() && !entry.proposed().needsPassword()) {
                change = Optional.of(Proposals.added(
                        entry, entry.proposed(), Proposals.freeId(entry, id -> exists(id) || changes.containsKey(id))));
            } else if (claimed.size() == 1 && claims.getOrDefault(claimed.get(0).id(), 0L) == 1) {
                change = followed(claimed.get(0), entry);
            }
            change.filter(this::isSound).ifPresent(config -> changes.put(config.id(), config));
        }
        if (changes.isEmpty()) {
            return false;
        }
        displays.putAll(List.copyOf(changes.values()));
        changes.values()
                .forEach(config ->
                        LOG.info("Discovery put display {} at {}", config.id(), Texts.printable(config.address())));
        return true;
    }

    /** Anyone can claim an identity, so a password never follows by itself. Nor is a host name given up. */
    private Optional<DisplayConfig> followed(Display claimed, InboxEntry entry) {
        boolean wanted = settings.follow()
                && claimed.id().equals(entry.movedDisplay())
                && !entry.line()
                && entry.lastSeen().plus(FOLLOW_WITHIN).isAfter(clock.instant());
        return displays.find(claimed.id())
                .filter(display -> wanted && !display.hasPassword() && display.source() == Display.Source.STORE)
                .filter(display -> display.status().detail() == Status.Detail.COMMUNICATION_ERROR)
                .map(Display::config)
                .filter(config -> Spot.parse(config.address(), Spot.NO_PORT)
                        .flatMap(Spot::server)
                        .flatMap(tcp -> Range.literal(tcp.host()))
                        .isPresent())
                // The empty password is spelt out, lest one that was stored this instant goes along.
                .flatMap(config -> Proposals.offer(entry, config.driver())
                        .map(offer -> Proposals.moved(config, offer).withPassword("")));
    }

    private boolean isSound(DisplayConfig config) {
        try {
            displays.check(config);
            return true;
        } catch (HubException e) {
            LOG.debug("Left {} in the inbox: {}", config.id(), e.getMessage());
            return false;
        }
    }

    private boolean isOld(InboxEntry entry) {
        return !settings.expiry().isZero()
                && entry.lastSeen().plus(settings.expiry()).isBefore(clock.instant());
    }

    private boolean exists(String display) {
        return displays.find(display).isPresent();
    }

    private void store(Map<String, InboxEntry> next) {
        Map<String, InboxEntry> before = shelf.items();
        shelf.replace(next);
        knownEmpty = next.isEmpty();
        before.keySet().stream()
                .filter(id -> !next.containsKey(id))
                .forEach(id -> events.publish(new HubEvent.InboxChanged(id, Change.REMOVED)));
        next.forEach((id, entry) -> {
            InboxEntry old = before.get(id);
            if (old == null
                    || !entry.equals(Entries.flagged(old, old.ignored(), old.movedDisplay(), entry.lastSeen()))) {
                events.publish(new HubEvent.InboxChanged(id, old == null ? Change.ADDED : Change.UPDATED));
            }
        });
    }
}

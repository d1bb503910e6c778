package org.displayhub.discovery.internal;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.displayhub.api.discovery.InboxEntry;
import org.displayhub.api.discovery.InboxEntry.Offer;

/** A draft of the inbox, which keeps one entry for each device as sightings come in. */
final class Entries {
    private final Map<String, InboxEntry> byId = new TreeMap<>();

    /** The ids that have or had a {@link Spot} or a key of an {@link Identity}. */
    private final Map<Object, Set<String>> index = new HashMap<>();

    Entries(Collection<InboxEntry> entries) {
        entries.forEach(this::put);
    }

    Map<String, InboxEntry> byId() {
        return byId;
    }

    void add(Sighting seen, Instant now) {
        Identity identity = Identity.of(seen.properties());
        List<InboxEntry> here = Stream.concat(
                        Stream.ofNullable(byId.get(seen.id())),
                        find(seen.offers().stream().map(Spot::of)))
                .distinct()
                .toList();
        if (seen.line() && here.stream().anyMatch(entry -> !entry.line())) {
            return; // The entry of its host has this offer, and perhaps more.
        }
        List<InboxEntry> alike = find(identity.keys())
                .filter(entry -> entry.lastSeen().isBefore(seen.since())
                        && Identity.of(entry.properties()).same(identity))
                .distinct()
                .toList();
        // Where several entries have the identity, this one's included, it is not unique and proves no move.
        List<InboxEntry> elsewhere = alike.size() == 1
                        && here.stream()
                                .noneMatch(
                                        entry -> Identity.of(entry.properties()).same(identity))
                ? alike
                : List.of();
        List<InboxEntry> earlier = Stream.concat(
                        elsewhere.stream(),
                        here.stream()
                                .filter(entry ->
                                        !Identity.of(entry.properties()).contradicts(identity)))
                .toList();
        Stream.concat(here.stream(), elsewhere.stream()).forEach(entry -> byId.remove(entry.id()));

        Map<String, String> properties = new HashMap<>();
        earlier.forEach(entry -> properties.putAll(entry.properties()));
        properties.putAll(seen.properties());
        put(new InboxEntry(
                seen.id(),
                seen.host(),
                seen.line(),
                seen.offers().stream()
                        .map(offer -> withKnownModel(offer, earlier))
                        .toList(),
                properties,
                earlier.stream().anyMatch(InboxEntry::ignored),
                "",
                earlier.stream()
                        .map(InboxEntry::firstSeen)
                        .min(Comparator.naturalOrder())
                        .orElse(now),
                now));
    }

    static InboxEntry flagged(InboxEntry entry, boolean ignored, String movedDisplay, Instant lastSeen) {
        return new InboxEntry(
                entry.id(),
                entry.host(),
                entry.line(),
                entry.offers(),
                entry.properties(),
                ignored,
                movedDisplay,
                entry.firstSeen(),
                lastSeen);
    }

    /** Only a beacon may have told it, or the set while it was on. */
    private static Offer withKnownModel(Offer offer, List<InboxEntry> earlier) {
        String model = Stream.concat(Stream.of(offer), earlier.stream().flatMap(entry -> entry.offers().stream()))
                .filter(other ->
                        other.driver().equals(offer.driver()) && !other.model().isEmpty())
                .map(Offer::model)
                .findFirst()
                .orElse("");
        return new Offer(offer.driver(), offer.address(), model, offer.options(), offer.needsPassword());
    }

    private Stream<InboxEntry> find(Stream<?> keys) {
        return keys.flatMap(key -> index.getOrDefault(key, Set.of()).stream())
                .flatMap(id -> Stream.ofNullable(byId.get(id)));
    }

    private void put(InboxEntry entry) {
        byId.put(entry.id(), entry);
        Stream.<Object>concat(
                        entry.offers().stream().map(Spot::of),
                        Identity.of(entry.properties()).keys())
                .forEach(key ->
                        index.computeIfAbsent(key, absent -> new TreeSet<>()).add(entry.id()));
    }
}

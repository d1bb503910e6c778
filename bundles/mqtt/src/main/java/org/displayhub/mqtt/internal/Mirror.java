package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings the broker's retained topics in line with the catalog. One thread uses it, except for {@link #forget}. */
final class Mirror {
    private static final Logger LOG = LoggerFactory.getLogger(Mirror.class);

    private final Settings settings;
    private final Catalog catalog;
    private final Ledger ledger;
    private final Agenda agenda;
    private final Duration grace;
    private final Map<Key, Sent> sent = new HashMap<>();
    private final Set<Key> overwritten = ConcurrentHashMap.newKeySet();
    private final Set<Key> seen = ConcurrentHashMap.newKeySet();
    private final Map<Key, Long> doubts = new HashMap<>();

    /** What the broker was last told of a thing. */
    private record Sent(UUID configs, Map<String, String> states) {}

    /**
     * Makes a mirror.
     *
     * @param grace how long to wait before removing what may only be late: Home Assistant forgets what the user made
     *     of an entity that goes
     */
    Mirror(Settings settings, Catalog catalog, Ledger ledger, Agenda agenda, Duration grace) {
        this.settings = settings;
        this.catalog = catalog;
        this.ledger = ledger;
        this.agenda = agenda;
        this.grace = grace;
    }

    /** Queues everything that is or was published, to be sent in full. */
    void survey() {
        sent.clear();
        agenda.backlog(catalog.survey());
        agenda.backlog(ledger.keys());
    }

    /** Has a thing sent again in full, since somebody else wrote to its topics. */
    void forget(Key key) {
        overwritten.add(key);
        agenda.changed(key);
    }

    /** Notes that a thing was there, so its absence will mean that it was removed. */
    void saw(Key key) {
        if (ledger.find(key).isPresent()) {
            seen.add(key);
        }
    }

    /** The ledger drops a topic only once the broker has, and gains one before the broker does. */
    void update(List<Key> keys, Neighbours neighbours, Outlet out) throws MqttException {
        List<Key> removed = new ArrayList<>();
        Map<Thing, Footprint> present = new LinkedHashMap<>();
        for (Key key : keys) {
            Optional<Thing> thing = catalog.find(key);
            if (thing.isPresent()) {
                seen.add(key);
                present.put(thing.get(), tidy(thing.get(), neighbours, out));
            } else if (remove(key, neighbours, out)) {
                removed.add(key);
            }
        }
        out.flush();
        removed.forEach(ledger::remove);
        present.forEach((thing, footprint) -> ledger.put(thing.key(), footprint));
        ledger.save();
        for (Map.Entry<Thing, Footprint> entry : present.entrySet()) {
            publish(entry.getKey(), entry.getValue().place(), out);
        }
    }

    private boolean remove(Key key, Neighbours neighbours, Outlet out) throws MqttException {
        Footprint old = ledger.find(key).orElse(null);
        if (old == null || !((seen.contains(key) && !catalog.isHidden(key)) || isOverdue(key))) {
            seen.remove(key);
            return false;
        }
        retainAll(old.configTopics(key), "", out);
        vacate(key, old, neighbours, out);
        sent.remove(key);
        seen.remove(key);
        overwritten.remove(key);
        doubts.remove(key);
        return true;
    }

    /** Clears what a thing no longer has, and returns its new footprint. */
    private Footprint tidy(Thing thing, Neighbours neighbours, Outlet out) throws MqttException {
        Key key = thing.key();
        Place place = neighbours.place(key);
        Footprint wanted = new Footprint(
                place,
                settings.discovery(),
                thing.leaves(),
                thing.entities().stream().map(Entity::slot).toList());
        Footprint old = ledger.find(key).orElse(null);
        if (place.aside() && (old == null || !old.place().aside())) {
            LOG.warn(
                    "Another hub has {} on the broker, so this one's is at {}. Give each hub an mqtt.prefix of its own",
                    key.level(),
                    place.topic(key, ""));
        }
        if (old == null) {
            return wanted;
        }
        if (!old.place().topic(key, "").equals(place.topic(key, ""))) {
            vacate(key, old, neighbours, out);
            sent.remove(key);
        }
        if (!old.discovery().equals(wanted.discovery()) || !old.place().hub().equals(place.hub())) {
            migrate(thing, old, place, out);
            return wanted.plus(old.leaves(), List.of());
        }
        return shrink(thing, old, wanted, out);
    }

    /** Drops the channels that a thing has lost, once that is certain. */
    private Footprint shrink(Thing thing, Footprint old, Footprint wanted, Outlet out) throws MqttException {
        Key key = thing.key();
        List<String> leaves = without(old.leaves(), wanted.leaves());
        List<Entity.Slot> slots = without(old.slots(), wanted.slots());
        boolean inDoubt = thing.complete() && !(leaves.isEmpty() && slots.isEmpty());
        boolean certain = inDoubt && isOverdue(key);
        if (certain || !inDoubt) {
            doubts.remove(key);
        }
        Predicate<String> lost =
                channel -> certain || (key.kind() == Key.Kind.DISPLAY && !settings.wants(key.name(), channel));
        List<String> lostLeaves = leaves.stream().filter(lost).toList();
        List<Entity.Slot> lostSlots =
                slots.stream().filter(slot -> lost.test(slot.channel())).toList();
        if (!lostSlots.isEmpty()) {
            retainAll(wanted.discovery().retract(thing, wanted.place(), lostSlots), out);
            sent.remove(key);
        }
        retainAll(
                lostLeaves.stream().map(leaf -> wanted.place().topic(key, leaf)).toList(), "", out);
        return wanted.plus(without(leaves, lostLeaves), without(slots, lostSlots));
    }

    private void migrate(Thing thing, Footprint old, Place place, Outlet out) throws MqttException {
        Discovery next = settings.discovery();
        List<String> topics = old.configTopics(thing.key());
        if (old.place().hub().equals(place.hub())
                && old.discovery().prefix().equals(next.prefix())
                && next.form() != Discovery.Form.OFF) {
            retainAll(topics, Discovery.MIGRATE, out);
            retainAll(next.announce(thing, place), out);
        }
        retainAll(topics, "", out);
    }

    private static void vacate(Key key, Footprint old, Neighbours neighbours, Outlet out) throws MqttException {
        if (!neighbours.tookOver(key, old.place())) {
            retainAll(
                    old.leaves().stream()
                            .map(leaf -> old.place().topic(key, leaf))
                            .toList(),
                    "",
                    out);
            out.retain(old.place().topic(key, Place.CLAIM), "");
        }
    }

    private void publish(Thing thing, Place place, Outlet out) throws MqttException {
        Key key = thing.key();
        Map<String, String> configs = settings.discovery().announce(thing, place);
        Sent now = new Sent(UUID.nameUUIDFromBytes(configs.toString().getBytes(UTF_8)), Map.copyOf(thing.states()));
        Sent last = sent.put(key, now);
        if (overwritten.remove(key) || last == null) {
            last = new Sent(new UUID(0, 0), Map.of());
            out.retain(place.topic(key, Place.CLAIM), place.claim());
        }
        if (!last.configs().equals(now.configs())) {
            retainAll(configs, out);
        }
        for (String leaf : thing.leaves()) {
            String state = now.states().get(leaf);
            if (!Objects.equals(state, last.states().get(leaf))) {
                out.retain(place.topic(key, leaf), Objects.toString(state, ""));
            }
        }
    }

    /** Returns whether the grace for a thing has run out. The first call starts it. */
    private boolean isOverdue(Key key) {
        long left = doubts.computeIfAbsent(key, first -> Agenda.now() + grace.toMillis()) - Agenda.now();
        if (left > 0) {
            agenda.changedIn(key, Duration.ofMillis(left));
        }
        return left <= 0;
    }

    private static void retainAll(List<String> topics, String payload, Outlet out) throws MqttException {
        for (String topic : topics) {
            out.retain(topic, payload);
        }
    }

    private static void retainAll(Map<String, String> messages, Outlet out) throws MqttException {
        for (Map.Entry<String, String> message : messages.entrySet()) {
            out.retain(message.getKey(), message.getValue());
        }
    }

    private static <T> List<T> without(List<T> items, List<T> others) {
        Set<T> unwanted = new HashSet<>(others);
        return items.stream().filter(item -> !unwanted.contains(item)).toList();
    }
}

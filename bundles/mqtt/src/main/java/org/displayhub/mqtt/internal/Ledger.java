package org.displayhub.mqtt.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.Documents;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers what was published, so that it can be cleared even if its thing went while the hub or the broker was down.
 * One thread writes, and any may read.
 */
final class Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);
    private static final String FOOTPRINTS = "mqtt-topics";
    private static final String IDENTITY = "mqtt";
    private static final int VERSION = 1;
    private static final int MAX_SHARED = 1000;

    private final Documents documents;
    private final Map<Key, Footprint> footprints = new ConcurrentHashMap<>();
    private final Set<Key> unsaved = new HashSet<>();
    /** Displays of one model share their lists. */
    private final Map<List<String>, List<String>> leaves = new HashMap<>();

    private final Map<List<Entity.Slot>, List<Entity.Slot>> slots = new HashMap<>();
    private boolean failing;

    Ledger(Documents documents) {
        this.documents = documents;
        try {
            documents.load(FOOTPRINTS).forEach(this::load);
        } catch (HubException e) {
            complain(e);
        }
    }

    /**
     * Returns the name that this hub made up for itself at its first use of MQTT.
     *
     * @throws HubException if the store cannot keep one
     */
    static String hubName(Documents documents) {
        try {
            String stored = documents.load(IDENTITY).get("hub");
            if (stored != null) {
                return Json.MAPPER.readTree(stored).required("name").asText();
            }
            String name = UUID.randomUUID().toString().substring(0, 8);
            documents.save(
                    IDENTITY,
                    "hub",
                    Json.object().put("version", VERSION).put("name", name).toString());
            return name;
        } catch (HubException | JsonProcessingException | IllegalArgumentException e) {
            throw HubException.invalid("mqtt.hub", "must be set, as the store cannot keep a name: " + e.getMessage());
        }
    }

    Set<Key> keys() {
        return Set.copyOf(footprints.keySet());
    }

    Optional<Footprint> find(Key key) {
        return Optional.ofNullable(footprints.get(key));
    }

    void put(Key key, Footprint footprint) {
        if (!footprint.equals(footprints.put(key, compact(footprint)))) {
            unsaved.add(key);
        }
    }

    void remove(Key key) {
        footprints.remove(key);
        unsaved.add(key);
    }

    /** Stores the changes. If that fails, they stay for the next time. */
    void save() {
        if (unsaved.isEmpty()) {
            return;
        }
        Map<String, String> saved = new HashMap<>();
        List<String> deleted = new ArrayList<>();
        for (Key key : unsaved) {
            find(key)
                    .ifPresentOrElse(
                            footprint -> saved.put(key.level(), write(footprint)), () -> deleted.add(key.level()));
        }
        try {
            documents.update(FOOTPRINTS, saved, deleted);
            unsaved.clear();
            failing = false;
        } catch (HubException e) {
            complain(e);
        }
    }

    private static String write(Footprint footprint) {
        Place place = footprint.place();
        ObjectNode json = Json.object()
                .put("version", VERSION)
                .put("prefix", place.prefix())
                .put("hub", place.hub())
                .put("aside", place.aside())
                .put("since", place.since())
                .put("form", footprint.discovery().form().name())
                .put("discoveryPrefix", footprint.discovery().prefix());
        footprint.leaves().forEach(json.putArray("leaves")::add);
        ArrayNode entities = json.putArray("entities");
        footprint
                .slots()
                .forEach(slot -> entities.addArray().add(slot.platform()).add(slot.id()));
        return json.toString();
    }

    private void load(String level, String text) {
        try {
            JsonNode json = Json.MAPPER.readTree(text);
            if (json.path("version").asInt() != VERSION) {
                throw new IllegalArgumentException("its version is not " + VERSION);
            }
            Footprint footprint = new Footprint(
                    new Place(
                            json.required("prefix").asText(),
                            json.required("hub").asText(),
                            json.path("aside").asBoolean(),
                            json.path("since").asLong()),
                    new Discovery(
                            Discovery.Form.valueOf(json.path("form").asText()),
                            json.required("discoveryPrefix").asText()),
                    json.path("leaves").valueStream().map(JsonNode::asText).toList(),
                    json.path("entities")
                            .valueStream()
                            .map(slot -> new Entity.Slot(
                                    slot.required(0).asText(), slot.required(1).asText()))
                            .toList());
            footprints.put(Key.parse(level), compact(footprint));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            LOG.warn("Cannot read which MQTT topics {} had: {}", Texts.quote(level), e.getMessage());
        }
    }

    private Footprint compact(Footprint footprint) {
        return new Footprint(
                footprint.place(),
                footprint.discovery(),
                share(leaves, footprint.leaves()),
                share(slots, footprint.slots()));
    }

    private static <T> T share(Map<T, T> pool, T value) {
        if (pool.size() > MAX_SHARED) {
            pool.clear();
        }
        return pool.computeIfAbsent(value, Function.identity());
    }

    private void complain(HubException e) {
        if (!failing) {
            LOG.warn("MQTT topics may outlive their displays, as the store fails: {}", e.getMessage());
        }
        failing = true;
    }
}

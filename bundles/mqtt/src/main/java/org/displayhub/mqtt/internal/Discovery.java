package org.displayhub.mqtt.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes Home Assistant's discovery messages, which openHAB reads too. */
record Discovery(Form form, String prefix) {
    /** Tells Home Assistant that a topic's entities are about to move, so that it keeps their history. */
    static final String MIGRATE = "{\"migrate_discovery\":true}";

    enum Form {
        /** A message for each entity. */
        COMPONENT,
        /** A message for each thing. */
        DEVICE,
        OFF
    }

    String birthTopic() {
        return prefix + "/status";
    }

    List<String> topics(String node, List<Entity.Slot> slots) {
        return form == Form.OFF
                ? List.of()
                : slots.stream().map(slot -> topic(node, slot)).distinct().toList();
    }

    /** Returns the messages that announce a thing, by topic. */
    Map<String, String> announce(Thing thing, Place place) {
        String node = thing.key().node(place.hub());
        Map<String, String> messages = new LinkedHashMap<>();
        if (form == Form.DEVICE && !thing.entities().isEmpty()) {
            messages.put(deviceTopic(node), device(thing, place, List.of()));
        } else if (form == Form.COMPONENT) {
            ObjectNode shared = shared(thing, place);
            for (Entity entity : thing.entities()) {
                messages.put(
                        topic(node, entity.slot()),
                        component(thing, place, entity).setAll(shared).toString());
            }
        }
        return messages;
    }

    /** Returns the messages that take some entities from a thing that stays; {@link #announce} must follow. */
    Map<String, String> retract(Thing thing, Place place, List<Entity.Slot> dropped) {
        String node = thing.key().node(place.hub());
        boolean othersStay = form == Form.DEVICE && !thing.entities().isEmpty();
        Map<String, String> messages = new LinkedHashMap<>();
        topics(node, dropped).forEach(topic -> messages.put(topic, othersStay ? device(thing, place, dropped) : ""));
        return messages;
    }

    private String topic(String node, Entity.Slot slot) {
        return form == Form.DEVICE
                ? deviceTopic(node)
                : String.join("/", prefix, slot.platform(), node, slot.id(), "config");
    }

    private String deviceTopic(String node) {
        return prefix + "/device/" + node + "/config";
    }

    private static String device(Thing thing, Place place, List<Entity.Slot> dropped) {
        ObjectNode json = shared(thing, place);
        ObjectNode components = json.putObject("components");
        for (Entity.Slot slot : dropped) {
            components.putObject(slot.id()).put("platform", slot.platform());
        }
        for (Entity entity : thing.entities()) {
            components.set(entity.id(), component(thing, place, entity).put("platform", entity.platform()));
        }
        return json.toString();
    }

    private static ObjectNode shared(Thing thing, Place place) {
        ObjectNode json = Json.object();
        ObjectNode device = json.putObject("device");
        device.putArray("identifiers").add(thing.key().node(place.hub()));
        thing.device().forEach(device::put);
        json.putObject("origin").put("name", "DisplayHub");
        ArrayNode availability = json.putArray("availability");
        availability.addObject().put("topic", Place.will(place.prefix(), place.hub()));
        availability.addObject().put("topic", place.topic(thing.key(), Thing.AVAILABILITY));
        return json.put("availability_mode", "all");
    }

    private static ObjectNode component(Thing thing, Place place, Entity entity) {
        String topic = place.topic(thing.key(), entity.slot().channel());
        ObjectNode json = Json.object()
                .put("name", entity.name())
                .put("unique_id", thing.key().node(place.hub()) + "_" + entity.id());
        if (entity.reads()) {
            json.put("state_topic", topic);
        }
        if (entity.writes()) {
            json.put("command_topic", topic + "/set").put("qos", 1);
        }
        entity.keys().forEach(json::putPOJO);
        return json;
    }
}

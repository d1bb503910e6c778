package org.displayhub.mqtt.internal;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The retained topics that a thing may have on the broker. */
record Footprint(Place place, Discovery discovery, List<String> leaves, List<Entity.Slot> slots) {
    /** Returns this with the leaves and slots of both. */
    Footprint plus(Collection<String> moreLeaves, Collection<Entity.Slot> moreSlots) {
        return new Footprint(
                place,
                discovery,
                Stream.concat(leaves.stream(), moreLeaves.stream()).distinct().toList(),
                Stream.concat(slots.stream(), moreSlots.stream()).distinct().toList());
    }

    List<String> configTopics(Key key) {
        return discovery.topics(key.node(place.hub()), slots);
    }
}

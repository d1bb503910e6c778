package org.displayhub.mqtt.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One control or sensor in Home Assistant, and one channel in openHAB.
 *
 * @param id its channel's, with {@code --} and a word added where the channel has several entities
 * @param keys those of its platform
 */
record Entity(String platform, String id, String name, boolean reads, boolean writes, Map<String, Object> keys) {
    /** Returns what the ledger keeps of it. */
    Slot slot() {
        return new Slot(platform, id);
    }

    Entity with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(keys);
        more.put(key, value);
        return new Entity(platform, id, name, reads, writes, more);
    }

    /** Enough of an entity to remove it. */
    record Slot(String platform, String id) {
        String channel() {
            int suffix = id.indexOf("--");
            return suffix < 0 ? id : id.substring(0, suffix);
        }
    }
}

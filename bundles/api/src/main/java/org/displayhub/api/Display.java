package org.displayhub.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A display at one moment.
 *
 * @param config without its password
 * @param properties what the device says of itself: {@code name}, {@code vendor}, {@code modelId}, {@code serialNumber},
 *     {@code firmwareVersion}, {@code macAddress}; absent where it says nothing
 * @param state by channel id; only values that the device reported or acknowledged
 */
public record Display(
        DisplayConfig config,
        Source source,
        boolean hasPassword,
        Status status,
        Map<String, String> properties,
        Map<String, Reading> state) {
    public Display {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
        state = Collections.unmodifiableMap(new LinkedHashMap<>(state));
    }

    public String id() {
        return config.id();
    }

    /** Returns the last known value of a channel, stale or not. */
    public Optional<Value> value(String channel) {
        return Optional.ofNullable(state.get(channel)).map(Reading::value);
    }

    /** Where a display is defined. */
    public enum Source {
        /** In the store: {@link Displays#put} and {@link Displays#remove} change it. */
        STORE,
        /** In a factory configuration, and changed only there. */
        CONFIG
    }
}
